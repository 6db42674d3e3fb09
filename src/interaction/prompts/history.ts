// The search rings and the prompts' histories, and the form in which they outlast a restart.

/** Each list is under its Emacs name, such as `search-ring`, and has its newest entry first. */
export interface StoredHistory {
  version: 1;
  lists: Record<string, string[]>;
}

export interface HistoryStore {
  load(): unknown;
  save(history: StoredHistory): void;
}

/** A longer entry is kept until the window closes: the store is rewritten whole at every search. */
const LONGEST_STORED = 10_000;

function listsOf(stored: unknown): StoredHistory['lists'] | undefined {
  if (stored === undefined) return {};
  const { version, lists } = Object(stored) as Partial<StoredHistory>;
  const isList = (list: unknown): boolean => Array.isArray(list) && list.every((entry) => typeof entry === 'string');
  return version === 1 && lists && Object.values(lists).every(isList) ? lists : undefined;
}

export class History {
  /** The lists that the store does not hold as they are. */
  private readonly unstored = new Map<string, string[]>();

  constructor(private readonly store?: HistoryStore) {}

  get(name: string): readonly string[] {
    return this.unstored.get(name) ?? listsOf(this.store?.load())?.[name] ?? [];
  }

  /** The entries of a list that holds JSON. One that is not JSON is left out. */
  parsed(name: string): unknown[] {
    return this.get(name).flatMap((entry) => {
      try {
        return [JSON.parse(entry)];
      } catch {
        return [];
      }
    });
  }

  /** Adds an entry, unless it is the newest already. */
  add(name: string, entry: string, most: number): void {
    const entries = this.get(name);
    if (entries[0] !== entry) this.set(name, [entry, ...entries].slice(0, most));
  }

  /** Keeps a list until the window closes, and out of the store. */
  setUnstored(name: string, entries: string[]): void {
    this.unstored.set(name, entries);
  }

  /** Forgets every list, even in a store that a later release has written. */
  clear(): void {
    this.unstored.clear();
    this.store?.save({ version: 1, lists: {} });
  }

  set(name: string, entries: string[]): void {
    // Read afresh, for what other windows have added. A store from a later release is left as it is.
    const lists = this.store && listsOf(this.store.load());
    const short = entries.filter((entry) => entry.length <= LONGEST_STORED);
    if (lists) this.store?.save({ version: 1, lists: { ...lists, [name]: short } });
    if (lists && short.length === entries.length) this.unstored.delete(name);
    else this.unstored.set(name, entries);
  }
}
