// Writes the record of one replace into the journal, as the replace goes.
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import type { Entry } from './entry';
import { foldersOf, FORMAT, Journal, type JournalRecord, LARGEST_RECORD, type Logged } from './journal';

export class Recorder {
  private readonly journal: Journal;
  /** Missing until there is something to store. */
  private head?: JournalRecord;
  /** By id: the last version, and the size of its entry. */
  private readonly latest: { version: number; size: number }[] = [];
  /** By id, the JSON of the items that have yet to be stored. */
  private readonly waiting = new Map<number, string>();
  private size = 0;
  private batches = 0;

  constructor(
    private readonly ports: Ports,
    private readonly title: string,
  ) {
    this.journal = new Journal(ports);
  }

  get isFull(): boolean {
    return this.size >= LARGEST_RECORD;
  }

  newId(): number {
    return this.latest.push({ version: 0, size: 0 }) - 1;
  }

  /** Takes the place of the last entries with this id. None says that the change has not been made after all. */
  put(id: number, entries: Entry[]): void {
    const { version, size } = this.latest[id];
    if (entries.length === 0 && size === 0) return;
    const json = JSON.stringify({ id, version: version + 1, entries } satisfies Logged);
    this.latest[id] = { version: version + 1, size: entries.length > 0 ? json.length : 0 };
    this.size += this.latest[id].size - size;
    this.waiting.set(id, json);
  }

  /** Must come before the files change. */
  *store(): Task {
    const { journal, waiting, ports, title } = this;
    if (waiting.size === 0) return;
    if (!this.head) {
      const head = { name: yield* journal.newName(), format: FORMAT, title, folders: yield* foldersOf(ports), size: 0 };
      yield* journal.writeHead(head);
      this.head = head;
    }
    // An entry that is renewed at each answer has a part of its own, which is written over.
    const [id] = waiting.keys();
    const part = waiting.size === 1 ? `file-${id}` : `batch-${++this.batches}`;
    yield* journal.writePart(this.head.name, part, [...waiting.values()]);
    waiting.clear();
  }

  /** For when the replace pauses or ends. One that has changed nothing leaves no record. */
  *settle(): Task {
    if (this.size > 0) yield* this.store();
    const { journal, head, size } = this;
    if (size === 0) {
      if (head) yield* journal.remove(head.name);
      this.head = undefined;
      this.waiting.clear();
    } else if (head && head.size !== size) {
      yield* journal.writeHead((this.head = { ...head, size }));
      yield* journal.prune();
    }
  }

  /** What has become of the record while the replace has paused. Only the newest may grow. */
  *standing(): Task<'newest' | 'older' | 'undone'> {
    if (!this.head) return 'newest';
    const records = yield* this.journal.records();
    const own = records.find(({ name }) => name === this.head!.name);
    return !own || own.undone ? 'undone' : own === records[0] ? 'newest' : 'older';
  }
}
