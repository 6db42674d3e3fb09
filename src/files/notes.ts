// Files that a project command passes over, and why.
import { EmacsError } from '../base/errors';
import type { Task } from '../base/task';
import { counted } from '../base/wording';
import type { Ports } from '../interaction/ports';
import { FileError } from '../interaction/ports/files';
import { INVALID } from './encodings/encodings';

export interface Note {
  name: string;
  reason: string;
}

export class LeftAlone extends EmacsError {
  constructor(
    file: { name: string },
    readonly reason: string,
  ) {
    super('user-error', `${file.name} is left alone: ${reason}`);
  }
}

export function reasonFor({ kind, message }: FileError, action: 'read' | 'write' = 'read'): string {
  if (kind === 'missing') return 'it no longer exists';
  return kind === 'forbidden'
    ? `there is no permission to ${action} it`
    : `it cannot be ${action === 'read' ? 'read' : 'written'}: ${message}`;
}

/** The note for an error that concerns one file alone. Any other error is thrown on. */
export function noteFor({ name }: { name: string }, error: unknown): Note {
  if (error instanceof LeftAlone) return { name, reason: error.reason };
  if (error instanceof FileError) {
    // Such a name reaches us with its invalid bytes replaced, and so leads to no file.
    const isMisspelt = error.kind === 'missing' && name.includes(INVALID);
    return { name, reason: isMisspelt ? 'its name is not valid UTF-8' : reasonFor(error) };
  }
  if (error instanceof EmacsError && error.symbol === 'buffer-read-only') return { name, reason: 'it is read-only' };
  throw error;
}

/** Throws `LeftAlone` if the file system refuses. */
export function* aboutFile<T>(file: { name: string }, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    throw error instanceof FileError ? new LeftAlone(file, noteFor(file, error).reason) : error;
  }
}

/** Undefined if the file system refuses. */
export function* attempt<T>(task: Task<T>): Task<T | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** `fate` is such as `left alone`. */
export function showNotes({ workbench }: Ports, notes: readonly Note[], fate: string): void {
  if (notes.length === 0) return;
  const heading = `${counted(notes.length, 'file')} ${notes.length === 1 ? 'was' : 'were'} ${fate}.`;
  workbench.warn(
    heading,
    notes.map(({ name, reason }) => `${name}: ${reason}.`),
  );
}
