// What `project-undo-replace` needs to take the last replace back. It is stored, and so outlasts the window.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { applyEdits, type Edit } from '../../engine/buffer/span';
import type { Project } from '../../interaction/ports/project';
import { encode } from '../encodings/encodings';
import type { ByteEdit } from './splice';

const NAME = 'project-replace.json';
const FORMAT = 1;
/** In characters. A replace leaves alone the files that come after its record is full. */
export const LARGEST_RECORD = 2 ** 24;

export interface UndoEntry {
  uri: string;
  name: string;
  /** That of the document that was edited. Without it, the file was edited on disk. */
  encoding?: string;
  /** How many replacements it had. */
  count: number;
  /** The checksums of its text, or on disk of its bytes. */
  before: string;
  after: string;
  /** What turns the one back into the other: start, end and old text. On disk, each character is a byte. */
  edits: [number, number, string][];
}

export function checksum(contents: string | Uint8Array): string {
  return bytesToHex(sha256(typeof contents === 'string' ? encode(contents, 'utf8') : contents)).slice(0, 32);
}

/** `text` is what the document has now, and `undoing` the edits that take the replacements back. */
export function documentChange(text: string, undoing: readonly Edit[]): Pick<UndoEntry, 'before' | 'after' | 'edits'> {
  const edits = undoing.map((edit): UndoEntry['edits'][0] => [edit.start, edit.end, edit.text]);
  return { before: checksum(applyEdits(text, undoing)), after: checksum(text), edits };
}

/** A character for each byte. */
function charactersOf(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

export function diskChange(
  before: Uint8Array,
  after: Uint8Array,
  made: readonly ByteEdit[],
): ReturnType<typeof documentChange> {
  let shift = 0;
  const edits = made.map(({ start, end, bytes }): UndoEntry['edits'][0] => {
    const at = start + shift;
    shift += bytes.length - (end - start);
    return [at, at + bytes.length, charactersOf(before.subarray(start, end))];
  });
  return { before: checksum(before), after: checksum(after), edits };
}

export class UndoRecord {
  /** With each entry as it is stored. */
  private readonly entries = new Map<UndoEntry, string>();
  private size = 0;
  private isStored = true;

  constructor(private readonly project: Project) {}

  get isFull(): boolean {
    return this.size >= LARGEST_RECORD;
  }

  add(entry: UndoEntry): void {
    const json = JSON.stringify(entry);
    // Unlike the entry's strings, these do not keep the whole text of the file alive.
    entry.edits = [];
    this.entries.set(entry, json);
    this.size += json.length;
    this.isStored = false;
  }

  remove(entry: UndoEntry): void {
    this.size -= this.entries.get(entry)?.length ?? 0;
    if (this.entries.delete(entry)) this.isStored = false;
  }

  /** Until something is added, the record of the replace before this one stays. */
  *store(): Task {
    if (!this.isStored) yield* storeEntries(this.project, [...this.entries.values()]);
    this.isStored = true;
  }
}

/** Each entry is given as JSON. */
export function* storeEntries(project: Project, entries: readonly string[]): Task {
  try {
    yield* project.store(NAME, `{"format":${FORMAT},"entries":[${entries.join(',\n')}]}`);
  } catch (error) {
    throw userError(`The record for undoing cannot be stored: ${(error as Error).message}`);
  }
}

function isEntry(value: unknown): value is UndoEntry {
  const { uri, name, count, before, after, edits } = Object(value);
  const isEdit = (edit: unknown): boolean =>
    Array.isArray(edit) && edit.map((part) => typeof part).join() === 'number,number,string';
  const areStrings = [uri, name, before, after].every((field) => typeof field === 'string');
  return areStrings && typeof count === 'number' && Array.isArray(edits) && edits.every(isEdit);
}

export function* loadEntries(project: Project): Task<UndoEntry[]> {
  let stored;
  try {
    stored = Object(JSON.parse((yield* project.load(NAME)) ?? `{"format":${FORMAT},"entries":[]}`));
  } catch (error) {
    throw userError(`The record of the last replace cannot be read: ${(error as Error).message}`);
  }
  if (stored.format > FORMAT) throw userError('The record of the last replace is from a newer release of Emacs Search');
  if (Array.isArray(stored.entries) && stored.entries.every(isEntry)) return stored.entries;
  throw userError('The record of the last replace is damaged');
}
