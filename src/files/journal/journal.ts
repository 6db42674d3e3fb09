// The journal of replaces across files, which all windows share. Each replace has a record: a folder with a head, and
// with parts that are added one by one, so that no window rewrites what another has written.
import { EmacsError, userError } from '../../base/errors';
import { concurrently } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import type { Store } from '../../interaction/ports/storage';
import { identityOf } from '../identity';
import { type Entry, isEntry } from './entry';

export const FORMAT = 2;
/** In characters. A replace pauses when its record is full. */
export const LARGEST_RECORD = 2 ** 24;
const MOST_FOR_A_FOLDER = 10;
const LARGEST_FOR_A_FOLDER = 4 * LARGEST_RECORD;
const MOST_IN_ALL = 100;

const TOP = 'journal';
const HEAD = 'head.json';

export interface Head {
  format: number;
  /** Such as `kiwi → plum`. */
  title: string;
  /** The real URIs of its window's folders. */
  folders: string[];
  /** Of its parts, as of the last time that the replace paused or ended. */
  size: number;
  /** `partly` means that some files were left alone. */
  undone?: 'partly' | 'wholly';
}

/** Names sort as their records were begun. */
export interface JournalRecord extends Head {
  name: string;
}

/** One change to one file. It takes the place of any with the same id and a lower version. */
export interface Logged {
  id: number;
  version: number;
  /** For each text that the file may have been left with, the likeliest first. With none, it has not been changed. */
  entries: Entry[];
}

function* explained<T>(task: Task<T>, verb: string): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof EmacsError) throw error;
    throw userError(`The journal for undoing cannot be ${verb}: ${(error as Error).message}`);
  }
}

export function storing<T>(task: Task<T>): Task<T> {
  return explained(task, 'stored');
}

export function* readJson(store: Store, path: string): Task<unknown> {
  function* read(): Task<unknown> {
    return JSON.parse((yield* store.read(path)) ?? 'null');
  }
  return yield* explained(read(), 'read');
}

export function* foldersOf({ project, files }: Ports): Task<string[]> {
  const folders: string[] = [];
  for (const { uri } of project.folders()) folders.push((yield* identityOf(files, uri)).real);
  // All windows with no folder count as one.
  return folders.length > 0 ? folders : [''];
}

export class Journal {
  private readonly store: Store;

  constructor(private readonly ports: Ports) {
    this.store = ports.storage.global;
  }

  /** Those that were made in any of this window's folders, the newest first. */
  *records(): Task<JournalRecord[]> {
    const folders = yield* foldersOf(this.ports);
    return (yield* this.all()).filter((record) => record.folders.some((folder) => folders.includes(folder)));
  }

  /** It sorts after every other, whatever has become of the clock. */
  *newName(): Task<string> {
    const times = (yield* storing(this.store.list(TOP))).map((name) => parseInt(name, 10) + 1 || 0);
    return `${String(Math.max(Date.now(), ...times)).padStart(15, '0')}-${this.ports.files.hostId}`;
  }

  writeHead({ name, ...head }: JournalRecord): Task {
    return storing(this.store.write(`${TOP}/${name}/${HEAD}`, JSON.stringify(head)));
  }

  /** Each of `items` is the JSON of a `Logged`. A part with the same name is written over. */
  writePart(record: string, part: string, items: readonly string[]): Task {
    return storing(this.store.write(`${TOP}/${record}/${part}.json`, `[${items.join(',\n')}]`));
  }

  /** In the order in which they were made. */
  *read({ name, format }: JournalRecord): Task<Logged[]> {
    if (format > FORMAT) throw userError('The journal of that replace is from a newer release of Emacs Search');
    const byId = new Map<number, Logged>();
    for (const part of yield* this.partsOf(name)) {
      const items = (yield* readJson(this.store, part)) ?? [];
      if (!Array.isArray(items) || !items.every(isLogged)) throw userError('The journal of that replace is damaged');
      for (const item of items) if (item.version > (byId.get(item.id)?.version ?? 0)) byId.set(item.id, item);
      yield;
    }
    return [...byId.values()].filter(({ entries }) => entries.length > 0).sort((a, b) => a.id - b.id);
  }

  /** The head stays, so that the next undo knows that it goes further back. */
  *markUndone(record: JournalRecord, undone: readonly Logged[], isWhole: boolean): Task {
    const cancelled = undone.map(({ id, version }) => JSON.stringify({ id, version: version + 1, entries: [] }));
    if (!isWhole && undone.length > 0) yield* this.writePart(record.name, `undone-${undone[0].id}`, cancelled);
    yield* this.writeHead(isWhole ? { ...record, size: 0, undone: 'wholly' } : { ...record, undone: 'partly' });
    for (const part of isWhole ? yield* this.partsOf(record.name) : []) yield* storing(this.store.remove(part));
  }

  remove(record: string): Task {
    return storing(this.store.remove(`${TOP}/${record}`));
  }

  /** Drops the oldest records beyond the limits. */
  *prune(): Task {
    const [newest, ...others] = yield* this.records();
    let [count, size] = [1, newest?.size ?? 0];
    for (const record of others) {
      const isKept =
        record.undone !== 'wholly' && ++count <= MOST_FOR_A_FOLDER && (size += record.size) <= LARGEST_FOR_A_FOLDER;
      if (!isKept) yield* this.remove(record.name);
    }
    for (const name of (yield* this.names()).slice(MOST_IN_ALL)) yield* this.remove(name);
  }

  private *names(): Task<string[]> {
    return (yield* explained(this.store.list(TOP), 'read')).sort().reverse();
  }

  /** A record whose head cannot be read belongs to no folder that we know, and goes when it is among the oldest. */
  private *all(): Task<JournalRecord[]> {
    const names = yield* this.names();
    const heads = yield* concurrently(names.map((name) => this.headOf(name)));
    return names.flatMap((name, index) => (Array.isArray(heads[index]?.folders) ? { ...heads[index]!, name } : []));
  }

  private *headOf(name: string): Task<Head | undefined> {
    try {
      return (yield* readJson(this.store, `${TOP}/${name}/${HEAD}`)) as Head;
    } catch {
      return undefined;
    }
  }

  private *partsOf(record: string): Task<string[]> {
    const names = yield* explained(this.store.list(`${TOP}/${record}`), 'read');
    return names.filter((name) => name !== HEAD).map((name) => `${TOP}/${record}/${name}`);
  }
}

function isLogged(value: unknown): value is Logged {
  const { id, version, entries } = Object(value);
  return Number.isInteger(id) && Number.isInteger(version) && Array.isArray(entries) && entries.every(isEntry);
}
