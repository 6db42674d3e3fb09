// The quick way through a run of plain replacements, which `!` on a large file mostly is.
import { spend, type Task } from '../../base/task';
import type { Edit } from '../../engine/buffer/span';
import { searchText } from '../../engine/regexp/search-text';
import type { CompiledJob } from '../compiled-job';
import { findEscape } from '../template';

const BATCH = 1000;

/** Whether each match depends on no text around it, and its replacement on nothing but the match. */
export function isFixed({ job, rules, excerpts }: CompiledJob): boolean {
  const [{ filter, toggles }] = rules;
  if (rules.length > 1 || job.only || job.log || excerpts) return false;
  const { query, replacement, literal, backward } = job;
  const isPlain = query.mode === 'literal' && !query.laxWhitespace && query.text !== '' && !toggles.identifierStyle;
  return (
    isPlain && !filter && !backward && typeof replacement === 'string' && (literal || findEscape(replacement, '?') < 0)
  );
}

/** Replaces every match from point to `bound`, in batches, and tells `counted` of each just before it is made. */
export function* replaceFixedRun(
  compiled: CompiledJob,
  bound: number,
  counted: (edits: readonly Edit[]) => void,
): Task {
  const { buffer, job } = compiled;
  const [rule] = compiled.rules;
  const regexp = rule.regexpIn(buffer);
  const text = buffer.substring(buffer.point, bound);
  for (let from = 0, isOver = false; !isOver;) {
    const shift = buffer.point - from;
    const edits: Edit[] = [];
    const textFor = new Map<string, string>();
    while (edits.length < BATCH) {
      const match = yield* searchText(regexp, text, from);
      isOver = !match;
      if (!match) break;
      from = match[1];
      const [matched, start, end] = [text.slice(match[0], from), match[0] + shift, from + shift];
      if (!textFor.has(matched)) textFor.set(matched, rule.textFor([start, end], job.replacement as string));
      edits.push({ start, end, text: textFor.get(matched)! });
    }
    if (edits.length === 0) return;
    buffer.point = edits.at(-1)!.end;
    buffer.checkWritable();
    counted(edits);
    buffer.replaceEach(edits);
    if (spend(50 * edits.length)) yield;
  }
}
