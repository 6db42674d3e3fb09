// The files of a replace, and which of their matches it is for.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { type ProjectFile, projectFiles } from '../../files/file-modes';
import { ByFile } from '../../files/identity';
import { copyOf, editsFor } from '../in-buffer/text-edits';
import type { ReplaceJob, Replacements } from '../job';
import type { FileSupply } from './file-loop';

export interface ReplaceTarget extends Pick<ProjectFile, 'uri' | 'name' | 'isDocumentOnly'> {
  /** The parts of it that the user has been shown, as they are in `buffer`. Without this, all of it counts. */
  shownIn?(buffer: Buffer): Shown;
}

export interface Shown {
  /** In order. */
  spans: Span[];
  /** The spans are the matches themselves. Otherwise each match has to lie within one. */
  areMatches: boolean;
  /** How many more were shown, and have changed since. */
  changed: number;
}

export type Target = ReplaceTarget & ProjectFile;

/** A file that is given under several paths comes under the first. */
export function supplyOf(ports: Ports, targets: readonly ReplaceTarget[]): FileSupply<Target> {
  const files = projectFiles(ports, targets).reverse();
  const taken = new ByFile<Target>(ports.files);
  return {
    notes: [],
    *next() {
      for (let file; (file = files.at(-1));) {
        const isNew = (yield* taken.find(file.uri)).length === 0;
        if (isNew) yield* taken.add(file);
        files.pop();
        if (isNew) return file;
      }
      return undefined;
    },
  };
}

/** The job for one file from `from` on. Undefined if none of its matches is wanted there. */
export function jobIn(job: ReplaceJob, file: Target, buffer: Buffer, from: number): ReplaceJob | undefined {
  const shown = file.shownIn?.(buffer);
  if (!shown) return job;
  const ahead = shown.spans.filter(({ start, end }) => start >= from || (end > from && !shown.areMatches));
  const spans = ahead.map(({ start, end }) => ({ start: Math.max(start, from), end }));
  return spans.length > 0 ? { ...job, [shown.areMatches ? 'only' : 'regions']: spans } : undefined;
}

/** What the job would do to the context's buffer, which has the file's text. */
export function* editsIn(context: Context, job: ReplaceJob, file: Target, from = 0): Task<Replacements> {
  const own = jobIn(job, file, context.buffer, from);
  const buffer = copyOf(context.buffer);
  buffer.point = from;
  return own ? yield* editsFor(context, own, buffer) : { edits: [], count: 0, starts: [] };
}
