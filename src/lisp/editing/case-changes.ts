// Changing the case of text, or its characters one for one.
import type { Span } from '../../engine/buffer/span';
import type { Eval } from '../data/values';
import { defun } from '../eval/define';
import { character, fixnum, flag, maybe, position } from '../eval/parameters';
import { now } from '../eval/state';
import { CASE_CHANGES, changeCase } from '../library/strings';
import { here } from './current-buffer';
import { fromPointTo, transform } from './insertion';
import { activeRegions } from './mark';
import { afterWords } from './motion';

for (const [name, change] of Object.entries(CASE_CHANGES)) {
  function* convert(spans: Span[]): Eval<void> {
    for (const span of spans.toReversed()) {
      const changed = yield* changeCase(here().substring(span.start, span.end), change);
      transform(span, () => changed);
    }
  }

  function* convertWords(count: number): Eval<void> {
    const span = fromPointTo((yield* afterWords(count))[0]);
    here().point = span.end;
    yield* convert([span]);
  }

  defun(`${name}-region`, [position, position, flag], (from, to, isNoncontiguous) =>
    convert(isNoncontiguous ? here().regions() : [now.buffer.span(from, to)]),
  );
  if (name === 'upcase-initials') continue;
  defun(`${name}-word`, [fixnum], convertWords);
  defun(`${name}-dwim`, [fixnum], (count) =>
    activeRegions().length > 0 ? convert(activeRegions()) : convertWords(count),
  );
}

defun('subst-char-in-region', [position, position, character, character, maybe], (from, to, old, replacement) =>
  transform(now.buffer.span(from, to), (text) =>
    text.split(String.fromCodePoint(old)).join(String.fromCodePoint(replacement)),
  ),
);
