// The line commands, occur and highlighting, as functions.
import { type Span, spanBetween } from '../../engine/buffer/span';
import {
  copyMatchingLines,
  flushLines,
  fromPoint,
  howMany,
  keepLines,
  killMatchingLines,
} from '../../engine/lines/matching-lines';
import type { Regexp } from '../../engine/regexp/types';
import { hasUpperCase } from '../../engine/search/query';
import type { CommandArguments } from '../../interaction/keys/input';
import { type Eval, t } from '../data/values';
import { showCurrentBuffer } from '../editing/buffers';
import { here, offsetNear, writable } from '../editing/current-buffer';
import { killNew } from '../editing/killing/kill-ring';
import { defun } from '../eval/define';
import { any, designator, fixnum, maybe, optional, position, string, unsupported } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet } from '../eval/variables';
import { compile } from './compile';

function defineOnLines(names: string, command: (regexp: Regexp, range: Span) => Eval): void {
  defun(names, [string, optional(position), optional(position), maybe], (source, start, end) => {
    const caseFold =
      isSet('case-fold-search') &&
      !(isSet('search-upper-case') && hasUpperCase(source, true, now.context.settings['named-regexps']));
    const range =
      start === undefined
        ? fromPoint(here())
        : spanBetween(offsetNear(start), offsetNear(end ?? Number.MAX_SAFE_INTEGER));
    return command(compile(source, { caseFold }), range);
  });
}

defineOnLines('how-many count-matches', (regexp, range) => howMany(here(), regexp, range));
defineOnLines('keep-lines delete-non-matching-lines', (regexp, range) => keepLines(writable(), regexp, range));
defineOnLines('flush-lines delete-matching-lines', (regexp, range) => flushLines(writable(), regexp, range));
for (const [name, collect] of [
  ['kill-matching-lines', killMatchingLines],
  ['copy-matching-lines', copyMatchingLines],
] as const) {
  defineOnLines(name, function* (regexp, range) {
    const { count, text } = yield* collect(writable(), regexp, range);
    if (count > 0) yield* killNew(text);
    return count;
  });
}

function* runCommand(name: string, args: CommandArguments): Eval<void> {
  yield* showCurrentBuffer();
  yield* now.context.frontend.call(name, args);
}

defun(
  'occur list-matching-lines',
  [string, optional(fixnum), unsupported('the REGION of occur')],
  (regexp, contextLines) => runCommand('occur', { regexp, contextLines }),
);
defun(
  'highlight-regexp',
  [string, optional(designator), unsupported('the SUBEXP of highlight-regexp'), maybe],
  (regexp, face = 'hi-yellow') => runCommand('highlight-regexp', { regexp, face }),
);
for (const name of ['highlight-phrase', 'highlight-lines-matching-regexp']) {
  defun(name, [string, optional(designator)], (regexp, face = 'hi-yellow') => runCommand(name, { regexp, face }));
}
defun('unhighlight-regexp', [any], (which) =>
  runCommand('unhighlight-regexp', which === t ? { all: true } : { regexp: string(which) }),
);
