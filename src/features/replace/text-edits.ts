// Replacing in a copy of a buffer, to learn what a replace would do.
import { userError } from '../../base/errors';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import type { Edit } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { ReplaceJob } from './job';
import { Replacer } from './replacer';

export interface Replacements {
  /** In order, apart, and in offsets of the text as it was. Replacements that touch share an edit. */
  edits: Edit[];
  count: number;
}

export function copyOf(buffer: Buffer): Buffer {
  const copy = new Buffer(buffer.text(), buffer.name, buffer.language);
  copy.syntaxTable = buffer.syntaxTable;
  copy.narrow(buffer.pointMin, buffer.pointMax);
  copy.point = buffer.point;
  return copy;
}

/** Works in a copy of the context's buffer. The user cannot see that copy, so it asks nothing. */
export class CopyReplacer extends Replacer {
  constructor(context: Context, job: ReplaceJob) {
    super({ ...context, buffer: copyOf(context.buffer) }, job);
  }

  override readReplacement(): Task<string> {
    throw userError('\\? asks at each match, so it cannot be used here');
  }
}

/** What has been edited in `copy` since it was made. */
export function takeEdits(copy: Buffer): Edit[] {
  let shift = 0;
  return copy.takeChanges().map(({ start, end, length }) => {
    const text = copy.substring(start + shift, start + shift + length);
    shift += length - (end - start);
    return { start, end, text };
  });
}

/** What `job` would do in `buffer`, which stays as it is. */
export function* editsFor(
  context: Context,
  job: ReplaceJob,
  buffer = context.buffer,
  settings: Settings = context.settings,
): Task<Replacements> {
  const replacer = new CopyReplacer({ ...context, buffer, settings }, job);
  yield* replacer.replaceRest();
  return { edits: takeEdits(replacer.context.buffer), count: replacer.count };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const edited = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return edited.join('') + text.slice(edits.at(-1)?.end ?? 0);
}
