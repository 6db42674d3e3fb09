// A preview runs Lisp for real and then takes back all that it changed. Whatever changes Lisp's data says so here first.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';

/** Exchanges what is stored in a place with what the swap holds. */
type Swap = () => void;

export class Journal {
  private readonly swaps: Swap[] = [];

  /** Buffers and syntax tables made during the preview, which it may therefore change. */
  readonly own = new WeakSet<object>();

  add(swap: Swap): void {
    this.swaps.push(swap);
  }

  /** Runs `task` with this journal. Whenever it pauses, and once it has ended, Lisp's data are as they were. */
  *withRollback<T>(task: Task<T>): Task<T> {
    let resume = (): IteratorResult<Promise<unknown> | undefined, T> => task.next();
    for (;;) {
      const step = this.during(resume);
      if (step.done) return step.value;
      try {
        const answer = yield step.value;
        resume = () => task.next(answer);
      } catch (error) {
        resume = () => task.throw(error);
      }
    }
  }

  private during<T>(work: () => T): T {
    for (const swap of this.swaps) swap();
    const outer = useJournal(this);
    try {
      return work();
    } finally {
      useJournal(outer);
      for (let i = this.swaps.length - 1; i >= 0; i--) this.swaps[i]();
    }
  }
}

let journal: Journal | undefined;

function useJournal(next: Journal | undefined): Journal | undefined {
  const previous = journal;
  journal = next;
  return previous;
}

/** Call it before setting `object[key]`, so that a preview can put the old value back. */
export function remember<T extends object>(object: T, key: keyof T): void {
  if (!journal) return;
  let held = object[key];
  journal.add(() => ([held, object[key]] = [object[key], held]));
}

/** Sets an entry, or deletes it for undefined. */
export function setEntry<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
  if (journal) journal.add(entrySwap(map, key));
  store(map, key, value);
}

function entrySwap<K, V>(map: Map<K, V>, key: K): Swap {
  let held = map.get(key);
  return () => {
    const current = map.get(key);
    store(map, key, held);
    held = current;
  };
}

function store<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}

export function isPreview(): boolean {
  return journal !== undefined;
}

/** Call it for a new buffer or syntax table, which a preview may then change. */
export function created<T extends object>(object: T): T {
  journal?.own.add(object);
  return object;
}

/** Call it before what cannot be taken back: a question to the user, or a change to `object`. */
export function forbidInPreview(object?: object): void {
  if (journal && !(object && journal.own.has(object))) throw userError('No preview of Lisp that edits or asks');
}
