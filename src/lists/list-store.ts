// The latest lists, in the workspace's storage: one text for each, under its id.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Ports } from '../interaction/ports';
import { listOfText, type NamedContents, textOfList } from './stored-list';

const FOLDER = 'lists';
const MOST_KEPT = 10;
/** Typing in a list changes it at each key. */
const SAVE_MILLISECONDS = 1000;

export class ListStore {
  /** By id, what is still to be written, or with none, removed. */
  private readonly pending = new Map<string, NamedContents | undefined>();
  private isWriting = false;
  private lastTime = 0;

  constructor(
    private readonly ports: Ports,
    /** Such a list is kept however old it is. */
    private readonly hasTab: (id: string) => boolean,
  ) {}

  newId(): string {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return this.lastTime.toString(36).padStart(9, '0');
  }

  /** Without `list`, it is removed. */
  save(id: string, list?: NamedContents): void {
    this.pending.set(id, list);
    if (!this.isWriting) this.ports.background.start(this.writePending());
  }

  *load(id: string): Task<NamedContents | undefined> {
    if (this.pending.has(id)) return this.pending.get(id);
    // An id comes from a tab's URI, which anybody can make up.
    const text = /^\w+$/.test(id) ? yield* this.ports.storage.workspace.read(pathOf(id)) : undefined;
    return text === undefined ? undefined : listOfText(this.ports, text);
  }

  /** The newest first. */
  *latestIds(): Task<string[]> {
    return (yield* this.ids()).slice(0, MOST_KEPT);
  }

  *clear(): Task {
    this.pending.clear();
    while (this.isWriting) yield* this.ports.background.sleep(10);
    yield* this.ports.storage.workspace.remove(FOLDER);
  }

  private *ids(): Task<string[]> {
    const names = yield* this.ports.storage.workspace.list(FOLDER);
    const ids = new Set([...names.flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []), ...this.pending.keys()]);
    return [...ids]
      .filter((id) => !this.pending.has(id) || this.pending.get(id))
      .sort()
      .reverse();
  }

  private *writePending(): Task {
    const { pending } = this;
    const { workspace } = this.ports.storage;
    this.isWriting = true;
    try {
      while (pending.size > 0) {
        for (let left = 10; left > 0 && pending.size > 0; left--)
          yield* this.ports.background.sleep(SAVE_MILLISECONDS / 10);
        for (const id of [...pending.keys()]) yield* this.write(id);
        for (const id of (yield* this.ids()).slice(MOST_KEPT))
          if (!this.hasTab(id)) yield* workspace.remove(pathOf(id));
      }
    } catch (error) {
      pending.clear();
      throw userError(`The list will not outlast a reload: ${(error as Error).message}`);
    } finally {
      this.isWriting = false;
    }
  }

  private *write(id: string): Task {
    const { workspace } = this.ports.storage;
    const list = this.pending.get(id);
    const text = list && textOfList(list);
    yield* text ? workspace.write(pathOf(id), text) : workspace.remove(pathOf(id));
    if (this.pending.get(id) === list) this.pending.delete(id);
  }
}

function pathOf(id: string): string {
  return `${FOLDER}/${id}.json`;
}
