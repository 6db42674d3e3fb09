// Format 1 was one file in the workspace's storage, with the entries of the last replace alone.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import { checksum } from '../checksum';
import { type Entry, isEntry, packEdits } from './entry';
import { foldersOf, FORMAT, Journal, type Logged, readJson, storing } from './journal';

const FILE = 'project-replace.json';

function entryOf(old: unknown): Entry | undefined {
  const { edits, ...rest } = Object(old);
  if (!Array.isArray(edits) || !edits.every(Array.isArray)) return undefined;
  const packed = packEdits(edits.map(([start, end, text]) => ({ start, end, text })));
  const entry = { ...rest, isOfBytes: !rest.encoding, edits: packed };
  return isEntry(entry) ? entry : undefined;
}

/** Moves such a record into the journal, as its oldest. One that cannot be understood stays where it is. */
export function* migrateFormat1(ports: Ports): Task {
  const { workspace } = ports.storage;
  const stored = yield* readJson(workspace, FILE);
  if (stored === null) return;
  const { format, entries: old } = Object(stored);
  const entries = format === 1 && Array.isArray(old) ? old.map(entryOf) : [undefined];
  if (entries.includes(undefined)) throw userError('The record of a replace by an earlier release is damaged');
  if (entries.length > 0) {
    const journal = new Journal(ports);
    const items = entries.map((entry, id) => JSON.stringify({ id, version: 1, entries: [entry!] } satisfies Logged));
    // Should this be cut short, it makes the same record again.
    const name = `${'0'.repeat(15)}-${yield* checksum(items.join())}`;
    const size = items.reduce((sum, { length }) => sum + length, 0);
    yield* journal.writePart(name, 'batch-1', items);
    yield* journal.writeHead({ name, format: FORMAT, title: '', folders: yield* foldersOf(ports), size });
  }
  yield* storing(workspace.remove(FILE));
}
