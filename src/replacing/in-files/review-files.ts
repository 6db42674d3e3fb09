// A review of many files.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { bufferOf, type ProjectFile } from '../../files/file-modes';
import { type Note, noteFor, showNotes } from '../../files/notes';
import { readFile } from '../../files/read-file';
import type { Replacements } from '../job';
import { applyToFiles } from './apply-to-files';
import { ProjectEdit } from './project-edit';
import { type FileChange, startReview } from './review';

export type FindReplacements<F> = (context: Context, file: F) => Task<Replacements>;

export function* changeIn<F extends ProjectFile>(
  context: Context,
  file: F,
  find: FindReplacements<F>,
): Task<FileChange> {
  const { buffer } = context;
  const { uri, name } = file;
  return { uri, name, language: buffer.language, before: buffer.text(), ...(yield* find(context, file)) };
}

/** The changes in files that a scan has found earlier. Those that cannot be read now are added to `notes`. */
export function* changesIn<F extends ProjectFile>(
  context: Context,
  files: readonly F[],
  find: FindReplacements<F>,
  notes: Note[],
): Task<FileChange[]> {
  const { documents, files: disk } = context.ports;
  const changes: FileChange[] = [];
  for (const file of files) {
    try {
      const text = documents.find(file.uri)?.buffer.text() ?? (yield* readFile(disk, file))?.text;
      if (text === undefined) continue;
      const there = { ...context, buffer: bufferOf(file, text), settings: file.mode.settings };
      changes.push(yield* changeIn(there, file, find));
    } catch (error) {
      notes.push(noteFor(file, error));
    }
  }
  return changes;
}

/** All that is applied from one review shares `edit`, so `project-undo-replace` takes it back as one. */
export function reviewInFiles(
  first: Context,
  title: string,
  changes: FileChange[],
  edit = new ProjectEdit(first.ports, first.settings['project-replace-write']),
): Task {
  const { tally } = edit;
  return startReview(first, {
    title,
    changes,
    *apply(context, chosen, applied) {
      const counts = new Map(tally.counts);
      try {
        yield* applyToFiles(context, chosen, edit);
        return tally.summary('Replaced');
      } finally {
        for (const change of chosen) if (tally.counts.get(change.name) !== counts.get(change.name)) applied(change);
        showNotes(context.ports, tally.notes.splice(0), 'left alone');
      }
    },
  });
}
