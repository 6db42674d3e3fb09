// Inserting and deleting text.
import { editBetween, type Span, spanBetween } from '../../engine/buffer/span';
import { scanned } from '../data/limits';
import { withoutRawBytes } from '../data/raw-bytes';
import { notSupported, signal, wrongType } from '../data/signals';
import { isCharacter, Str, type Value } from '../data/values';
import { defspecial, defun } from '../eval/define';
import { progn } from '../eval/evaluate';
import { any, character, fixnum, maybe, natural, optional, position, rest } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet } from '../eval/variables';
import { joinTexts } from '../library/sequences';
import { repeated } from '../library/strings';
import { existing } from './buffers';
import { here, textBetween, writable } from './current-buffer';
import { nextLine } from './lines';

export function insert(text: string, target = now.buffer): void {
  writable(text.length, target).insert(withoutRawBytes(text));
}

/** Inserts with point and the markers at `offset` left before the text. */
export function insertAt(offset: number, text: string): void {
  const point = here().marker();
  here().point = offset;
  insert(text);
  here().point = point.position;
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

/** As `replaceSpan`, but point and markers at the span's end go to its start too. */
export function deleteAndInsert(span: Span, text: string): void {
  remove(span);
  insertAt(span.start, text);
}

/** Does nothing if the span has that text already. */
export function replaceSpan({ start, end }: Span, text: string): void {
  if (here().substring(start, end) !== text) writable(text.length).replace(start, end, withoutRawBytes(text));
}

function insertable(part: Value): string {
  if (isCharacter(part)) return String.fromCodePoint(part);
  if (part instanceof Str) return part.text;
  throw wrongType('char-or-string-p', part);
}

defun('insert insert-and-inherit insert-string', [rest(insertable)], (texts) => insert(joinTexts(texts)));
defun('insert-before-markers', [rest(insertable)], (texts) => {
  const text = withoutRawBytes(joinTexts(texts));
  writable(text.length).replace(here().point, here().point, text);
});
defun('self-insert-command', [natural, optional(character)], (count, code) => {
  if (code === undefined) throw notSupported('self-insert-command without its character');
  insert(repeated(code, count));
});
defun('insert-char', [character, optional(fixnum), maybe], (code, count = 1) => insert(repeated(code, count)));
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

export const fromPointTo = (offset: number): Span => spanBetween(here().point, offset);

defun('delete-region', [position, position], (from, to) => void remove(now.buffer.span(from, to)));
defun('delete-and-extract-region', [position, position], (from, to) => remove(now.buffer.span(from, to)));
defun('erase-buffer', [], () => {
  here().widen();
  writable().replace(0, here().size, '');
});

defun('delete-line', [], () => void remove({ start: here().lineStart(), end: nextLine(here().point) }));
defun('barf-if-buffer-read-only', [maybe], () => {
  if (isSet('buffer-read-only') && !isSet('inhibit-read-only')) throw signal('buffer-read-only', now.buffer);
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
