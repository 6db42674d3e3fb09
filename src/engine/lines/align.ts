// Lining up the matches of a regexp in a column.
import { userError } from '../../base/errors';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import { blanksBetween, columnAfter, type Tabs } from '../buffer/columns';
import { matchSpan, searchForward } from '../buffer/search';
import type { Edit, Span } from '../buffer/span';
import { widthOf } from '../characters/code-points';
import type { Regexp } from '../regexp/types';

export interface AlignRule {
  regexp: Regexp;
  /** The group that grows or shrinks. If negative, its text is kept and moves to the right. */
  group: number;
  /** How many columns or tab stops to leave at least, or if negative the column to go to. */
  spacing: number;
  /** Whether each line's later matches form further columns. */
  repeats: boolean;
  toTabStop: boolean;
  tabs: Tabs;
}

/** What the rule's group matches, by column: first each line's first match, then each line's second, and so on. */
function* findGaps(buffer: Buffer, span: Span, { regexp, group, repeats }: AlignRule): Task<Span[][]> {
  const columns: Span[][] = [];
  let lineEnd = -1;
  let index = 0;
  for (let at = span.start, match; at < span.end && (match = yield* searchForward(buffer, regexp, at, span.end));) {
    if (!(match[2 * Math.abs(group)] >= 0)) throw userError(`No match for subexpression ${Math.abs(group)}`);
    // A match that ends with a newline belongs to the line before it.
    const end: number = match[1] - Number(match[1] > at && buffer.charBefore(match[1]) === 10);
    index = end > lineEnd ? 0 : index + 1;
    if (end > lineEnd) lineEnd = buffer.lineEnd(end);
    (columns[index] ??= []).push(matchSpan(match, Math.abs(group)));
    at = !repeats ? lineEnd + 1 : end > at ? end : at + widthOf(buffer.charAfter(at));
  }
  return columns;
}

/** Tells the columns that offsets will have after the edits so far. In each line these go from left to right. */
class Layout {
  readonly edits: Edit[] = [];
  /** For each line's start, the end of its latest edit and the column there. */
  private readonly edited = new Map<number, { offset: number; column: number }>();

  constructor(
    private readonly buffer: Buffer,
    private readonly tabs: Tabs,
  ) {}

  columnAt(offset: number): number {
    const known = this.lastEditBefore(offset);
    return columnAfter(this.buffer.substring(known.offset, offset), known.column, this.tabs);
  }

  private lastEditBefore(offset: number): { offset: number; column: number } {
    const line = this.buffer.lineStart(offset);
    const known = this.edited.get(line);
    return known && known.offset <= offset ? known : { offset: line, column: 0 };
  }

  /** Pads a gap at its end, or cuts it short, so that it ends at `goal`. */
  resize({ start: gapStart, end }: Span, goal: number): void {
    const oldEnd = this.columnAt(end);
    if (oldEnd === goal) return;
    // To grow, all the blanks before the gap's end are written anew, since a tab may now fit.
    let start = oldEnd < goal ? this.lastEditBefore(end).offset : gapStart;
    let column = this.columnAt(start);
    const text = this.buffer.substring(start, end);
    for (const character of oldEnd < goal ? text.trimEnd() : text) {
      const next = columnAfter(character, column, this.tabs);
      if (next > goal) break;
      [start, column] = [start + character.length, next];
    }
    this.edits.push({ start, end, text: blanksBetween(column, goal, this.tabs) });
    this.edited.set(this.buffer.lineStart(end), { offset: end, column: Math.max(column, goal) });
  }
}

function* alignColumn(buffer: Buffer, layout: Layout, gaps: Span[], rule: AlignRule): Task {
  const { group, spacing, toTabStop, tabs } = rule;
  const cells: { blanks: Span; width: number }[] = [];
  let [rightmost, widest] = [0, 0];
  for (const { start, end } of gaps) {
    const kept = group < 0 ? buffer.substring(start, end).trimStart() : '';
    const blanksEnd = end - kept.length;
    const width = columnAfter(kept, 0, tabs);
    cells.push({ blanks: { start: buffer.lineStart(blanksEnd, start), end: blanksEnd }, width });
    [rightmost, widest] = [Math.max(rightmost, layout.columnAt(start)), Math.max(widest, width)];
    if (spend(100)) yield;
  }
  // A fixed column that some line has already passed gives way to the usual spacing.
  const padded = columnAfter((toTabStop ? '\t' : ' ').repeat(spacing < 0 ? 1 : spacing), rightmost, tabs) + widest;
  const goal = spacing < 0 && rightmost <= -spacing ? -spacing : padded;
  for (const { blanks, width } of cells.reverse()) {
    layout.resize(blanks, goal - width);
    if (spend(100)) yield;
  }
}

/** The edits that align the lines of a span, in order. The buffer is left as it is. */
export function* alignmentEdits(buffer: Buffer, span: Span, rule: AlignRule): Task<Edit[]> {
  const layout = new Layout(buffer, rule.tabs);
  for (const gaps of yield* findGaps(buffer, span, rule)) yield* alignColumn(buffer, layout, gaps, rule);
  // A gap with a newline in it can share blanks with a gap of the next line.
  return layout.edits
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .filter((edit, i, all) => i === 0 || all[i - 1].end <= edit.start);
}
