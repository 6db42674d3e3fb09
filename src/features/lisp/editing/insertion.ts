// Inserting, deleting and changing text.
import { editBetween, type Span, spanBetween } from '../../../engine/buffer/span';
import { forbidInPreview } from '../data/journal';
import { scanned } from '../data/limits';
import { error, signal, wrongType } from '../data/signals';
import { type Eval, isCharacter, Str, type Value } from '../data/values';
import { defspecial, defun } from '../eval/define';
import { progn } from '../eval/evaluate';
import { any, character, fixnum, maybe, optional, position, rest, string } from '../eval/parameters';
import { now } from '../eval/state';
import { joinTexts } from '../library/sequences';
import { CASE_CHANGES, changeCase, repeated } from '../library/strings';
import { existing } from './buffers';
import { here, textBetween, writable } from './current-buffer';
import { lineAhead } from './lines';
import { afterWords, DIRECTIONS, offsetAhead } from './motion';

export function insert(text: string, target = now.buffer): void {
  writable(text.length, target).insert(text);
}

/** Gives the text that was there. */
export function remove({ start, end }: Span): string {
  const text = here().substring(start, end);
  writable().replace(start, end, '');
  return text;
}

/** Puts what `change` makes of a span in its place. Point and markers keep their distance from its start. */
export function transform({ start, end }: Span, change: (text: string) => string): void {
  const old = here().substring(start, end);
  const text = change(old);
  scanned(old.length);
  const edit = editBetween(old, text);
  writable(edit.text.length).overwrite(start + edit.start, start + edit.end, edit.text);
}

function insertable(part: Value): string {
  if (isCharacter(part)) return String.fromCodePoint(part);
  if (part instanceof Str) return part.text;
  throw wrongType('char-or-string-p', part);
}

defun('insert insert-and-inherit insert-string', [rest(insertable)], (texts) => insert(joinTexts(texts)));
defun('insert-before-markers', [rest(insertable)], (texts) => {
  const text = joinTexts(texts);
  writable(text.length).replace(here().point, here().point, text);
});
defun('insert-char', [character, optional(fixnum), maybe], (code, count = 1) => insert(repeated(code, count)));
defun('open-line', [fixnum], (count) => {
  const { point } = here();
  insert(repeated(10, count));
  here().point = point;
});
defun('newline', [optional(fixnum), maybe], (count = 1) => insert(repeated(10, count)));
defun(
  'insert-buffer-substring insert-buffer-substring-no-properties',
  [any, optional(position), optional(position)],
  function* (name, from, to) {
    const source = yield* existing(name);
    insert(
      textBetween(
        from ?? source.positionOf(source.buffer.pointMin),
        to ?? source.positionOf(source.buffer.pointMax),
        source,
      ),
    );
  },
);

const fromPointTo = (offset: number): Span => spanBetween(here().point, offset);

defun('delete-region', [position, position], (from, to) => void remove(now.buffer.span(from, to)));
defun('delete-and-extract-region', [position, position], (from, to) => remove(now.buffer.span(from, to)));
defun('delete-char delete-forward-char', [fixnum, maybe], (count) => void remove(fromPointTo(offsetAhead(count))));
defun(
  'delete-backward-char backward-delete-char',
  [fixnum, maybe],
  (count) => void remove(fromPointTo(offsetAhead(-count))),
);
defun('erase-buffer', [], () => {
  here().widen();
  writable().replace(0, here().size, '');
});

function* wholeLines(count: number): Eval<Span> {
  return { start: here().lineStart(), end: (yield* lineAhead(Math.max(1, count)))[0] };
}

defun('delete-line', [], function* () {
  remove(yield* wholeLines(1));
});

// The clipboard stands for the kill ring.
export function* kill(text: string): Eval<void> {
  forbidInPreview();
  yield* now.context.frontend.writeClipboard(text);
}

defun('kill-new', [string, maybe], kill);
defun('kill-region', [position, position, maybe], (from, to) => kill(remove(now.buffer.span(from, to))));
defun('kill-ring-save copy-region-as-kill', [position, position, maybe], (from, to) => kill(textBetween(from, to)));
defun('kill-whole-line', [optional(fixnum)], function* (count = 1) {
  yield* kill(remove(yield* wholeLines(count)));
});
defun('kill-line', [optional(fixnum)], function* (count) {
  const buffer = here();
  if (count === undefined && buffer.point === buffer.pointMax) throw signal('end-of-buffer');
  const stopsAtEnd = count === undefined && buffer.lineEnd() > buffer.point;
  yield* kill(remove(fromPointTo(stopsAtEnd ? buffer.lineEnd() : (yield* lineAhead(count ?? 1))[0])));
});
for (const [direction, sign] of DIRECTIONS) {
  defun(direction === 'forward' ? 'kill-word' : 'backward-kill-word', [fixnum], function* (count) {
    yield* kill(remove(fromPointTo((yield* afterWords(sign * count))[0])));
  });
}
defun('current-kill', [fixnum, maybe], () => now.context.frontend.readClipboard());
defun('yank', [maybe], function* () {
  insert(yield* now.context.frontend.readClipboard());
});

for (const [name, change] of Object.entries(CASE_CHANGES)) {
  function* convert(span: Span): Eval<void> {
    const changed = yield* changeCase(here().substring(span.start, span.end), change);
    transform(span, () => changed);
  }
  defun(`${name}-region`, [position, position, maybe], (from, to) => convert(now.buffer.span(from, to)));
  if (name === 'upcase-initials') continue;
  defun(`${name}-word`, [fixnum], function* (count) {
    const span = fromPointTo((yield* afterWords(count))[0]);
    here().point = span.end;
    yield* convert(span);
  });
}
defun('subst-char-in-region', [position, position, character, character, maybe], (from, to, old, replacement) =>
  transform(now.buffer.span(from, to), (text) =>
    text.split(String.fromCodePoint(old)).join(String.fromCodePoint(replacement)),
  ),
);

defun('transpose-regions', [position, position, position, position, maybe], (a, b, c, d) => {
  const [first, second] = [now.buffer.span(a, b), now.buffer.span(c, d)].sort((x, y) => x.start - y.start);
  if (first.end > second.start) throw error('Transposed regions overlap');
  const [gapStart, gapEnd] = [first.end - first.start, second.start - first.start];
  transform(
    { start: first.start, end: second.end },
    (text) => text.slice(gapEnd) + text.slice(gapStart, gapEnd) + text.slice(0, gapStart),
  );
});

// A command's edits are one undo step in any case.
defun('undo-boundary', [], () => undefined);
defspecial('atomic-change-group', 0, function* (body, scope) {
  const buffer = here();
  const before = buffer.text();
  scanned(before.length >> 4);
  try {
    return yield progn(body, scope);
  } catch (thrown) {
    const { start, end, text } = editBetween(buffer.text(), before);
    if (start < end || text) buffer.replace(start, end, text);
    throw thrown;
  }
});
