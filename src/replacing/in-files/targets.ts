// The files of a replace, and which of their matches it is for.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { type ProjectFile, projectFiles } from '../../files/file-modes';
import { attempt } from '../../files/notes';
import { copyOf, editsFor } from '../in-buffer/text-edits';
import type { ReplaceJob, Replacements } from '../job';
import type { FileSupply } from './file-loop';

export interface ReplaceTarget {
  uri: string;
  name: string;
  /** Only the matches that start in these count. */
  spans?(buffer: Buffer): Span[];
  /** Only the matches that lie within these count. */
  regions?(buffer: Buffer): Span[];
}

export type Target = ReplaceTarget & ProjectFile;

/** A file that is given under several paths comes under the first. */
export function supplyOf(ports: Ports, targets: readonly ReplaceTarget[]): FileSupply<Target> {
  const files = projectFiles(ports, targets).reverse();
  const ids = new Set<string>();
  return {
    notes: [],
    *next() {
      for (let file; (file = files.at(-1));) {
        const id = (yield* attempt(ports.files.stat(file.uri)))?.id;
        files.pop();
        if (id && ids.has(id)) continue;
        if (id) ids.add(id);
        return file;
      }
      return undefined;
    },
  };
}

/** The job for one file from `from` on. Undefined if none of its matches is wanted there. */
export function jobIn(job: ReplaceJob, file: Target, buffer: Buffer, from: number): ReplaceJob | undefined {
  const ahead = (spans?: Span[]): Span[] | undefined =>
    spans
      ?.filter(({ start, end }) => end > from || start >= from)
      .map(({ start, end }) => ({ start: Math.max(start, from), end }));
  const [only, regions] = [ahead(file.spans?.(buffer)), ahead(file.regions?.(buffer))];
  return only?.length === 0 || regions?.length === 0 ? undefined : { ...job, only, regions };
}

/** What the job would do to the context's buffer, which has the file's text. */
export function* editsIn(context: Context, job: ReplaceJob, file: Target, from = 0): Task<Replacements> {
  const own = jobIn(job, file, context.buffer, from);
  const buffer = copyOf(context.buffer);
  buffer.point = from;
  return own ? yield* editsFor(context, own, buffer) : { edits: [], count: 0 };
}
