// Opening and copying lines.
import { checkLength } from '../data/limits';
import { error } from '../data/signals';
import type { Eval } from '../data/values';
import { defun } from '../eval/define';
import { fixnum, maybe, natural, optional, prefixNumber } from '../eval/parameters';
import { setNamed } from '../eval/variables';
import { repeated } from '../library/strings';
import { blanks, columnAt } from './columns';
import { here } from './current-buffer';
import { insert, insertAt } from './insertion';
import { isBlank } from './lines';
import { activeRegions, region } from './mark';
import { endOfRun } from './motion';

function newlines(count: number): string {
  if (count < 0) throw error('Repetition argument has to be non-negative');
  return repeated(10, count);
}

defun('newline', [optional(prefixNumber), maybe], (count = 1) => {
  insert(newlines(count));
  here().point = here().lineStart();
});
defun('open-line', [fixnum], (count) => {
  insertAt(here().point, newlines(count));
  here().point = here().lineEnd();
});
defun('split-line', [maybe], function* (): Eval<void> {
  here().point = yield* endOfRun(1, isBlank);
  insertAt(here().point, `\n${blanks(0, yield* columnAt(here().point))}`);
});

function copies(text: string, count: number): string {
  checkLength(text.length * count);
  return text.repeat(count);
}

function duplicateLine(count = 1): void {
  const buffer = here();
  const end = buffer.lineEnd();
  const lines = copies(`${buffer.substring(buffer.lineStart(), end)}\n`, count);
  const lacksNewline = end === buffer.pointMax && end > buffer.lineStart();
  insertAt(buffer.clamp(end + 1), lacksNewline ? `\n${lines}` : lines);
}

defun('duplicate-line', [optional(natural)], duplicateLine);
defun('duplicate-dwim', [optional(natural)], (count = 1) => {
  if (count === 0) return;
  if (activeRegions().length === 0) return duplicateLine(count);
  const { start, end } = region();
  insertAt(end, copies(here().substring(start, end), count));
  setNamed('deactivate-mark', false);
});
