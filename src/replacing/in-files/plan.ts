// Working out what a replace would do in a file. A plan asks nothing and writes nothing.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { type CurrentText, currentText } from '../../files/current-text';
import { bufferOf, type ProjectFile } from '../../files/file-modes';
import { LeftAlone } from '../../files/notes';
import { CHANGED } from '../../files/writing/checks';
import type { FilePlan } from '../../files/writing/writer';
import type { Replacements } from '../job';

/** Says what to replace in the context's buffer, and leaves that as it is. */
export type FindReplacements = (context: Context) => Task<Replacements>;

/** The context's buffer has the file's text. */
export function* planIn(context: Context, file: ProjectFile, find: FindReplacements): Task<FilePlan> {
  return { file, before: context.buffer.text(), ...(yield* find(context)) };
}

/** For the text that the file has now, which it gives too. */
export function* planFor(context: Context, file: ProjectFile, find: FindReplacements): Task<[FilePlan, CurrentText]> {
  const [there, current] = yield* inFile(context, file);
  return [yield* planIn(there, file, find), current];
}

/** A context whose buffer has the text that the file has now. */
export function* inFile(context: Context, file: ProjectFile): Task<[Context, CurrentText]> {
  const current = yield* currentText(context.ports, file);
  if (!current) throw new LeftAlone(file, CHANGED);
  const { buffer, settings } = current.document ?? {
    buffer: bufferOf(file, current.text),
    settings: file.mode.settings,
  };
  return [{ ...context, buffer, settings }, current];
}
