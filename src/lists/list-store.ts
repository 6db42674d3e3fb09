// The latest lists of each workspace: one text for each. They are in the global storage, since a window that is
// reloaded can get another workspace storage.
import { userError } from '../base/errors';
import { hashOf } from '../base/hash';
import type { Task } from '../base/task';
import type { Ports } from '../interaction/ports';
import { listOfText, type NamedContents, textOfList } from './stored-list';

const FOLDER = 'lists';
const MOST_KEPT = 10;
/** Those of other workspaces go after this long, since such a workspace may never be opened again. */
const LONGEST_KEPT_MILLISECONDS = 30 * 24 * 3600_000;
/** Typing in a list changes it at each key. */
const SAVE_MILLISECONDS = 500;
const POLL_MILLISECONDS = 10;
/** When the list was made, some chance to tell two windows apart, and a hash of the workspace's first folder. */
const ID = /^[\da-z]{9}-\w*-\w+$/;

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
    return [this.lastTime.toString(36).padStart(9, '0'), Math.random().toString(36).slice(2, 6), this.workspace].join(
      '-',
    );
  }

  /** Without `list`, it is removed. */
  save(id: string, list?: NamedContents): void {
    this.pending.set(id, list);
    if (!this.isWriting) this.ports.background.start(this.writePending());
  }

  *load(id: string): Task<NamedContents | undefined> {
    if (this.pending.has(id)) return this.pending.get(id);
    // An id comes from a tab's URI, which anybody can make up.
    const text = ID.test(id) ? yield* this.ports.storage.global.read(pathOf(id)) : undefined;
    return text === undefined ? undefined : listOfText(this.ports, text);
  }

  /** Those of this workspace, the newest first. */
  *latestIds(): Task<string[]> {
    return (yield* this.ids()).filter((id) => this.isOwn(id)).slice(0, MOST_KEPT);
  }

  /** Like the history, for all workspaces. */
  *clear(): Task {
    this.pending.clear();
    while (this.isWriting) yield* this.ports.background.sleep(POLL_MILLISECONDS);
    yield* this.ports.storage.global.remove(FOLDER);
  }

  private get workspace(): string {
    return hashOf(this.ports.project.folders()[0]?.uri ?? '').toString(36);
  }

  private isOwn(id: string): boolean {
    return id.endsWith(`-${this.workspace}`);
  }

  private *ids(): Task<string[]> {
    const { pending } = this;
    const stored = (yield* this.ports.storage.global.list(FOLDER)).map((name) => name.replace(/\.json$/, ''));
    const ids = [...new Set([...stored, ...pending.keys()])].filter(
      (id) => ID.test(id) && (!pending.has(id) || pending.get(id)),
    );
    return ids.sort().reverse();
  }

  private *writePending(): Task {
    const { pending } = this;
    this.isWriting = true;
    try {
      while (pending.size > 0) {
        yield* this.ports.background.sleep(SAVE_MILLISECONDS);
        for (const id of [...pending.keys()]) yield* this.write(id);
        yield* this.removeOld();
      }
    } catch (error) {
      pending.clear();
      throw userError(`The list will not outlast a reload: ${(error as Error).message}`);
    } finally {
      this.isWriting = false;
    }
  }

  private *write(id: string): Task {
    const { global } = this.ports.storage;
    const list = this.pending.get(id);
    const text = list && textOfList(list);
    yield* text ? global.write(pathOf(id), text) : global.remove(pathOf(id));
    if (this.pending.get(id) === list) this.pending.delete(id);
  }

  private *removeOld(): Task {
    let own = 0;
    for (const id of yield* this.ids()) {
      const isOld = this.isOwn(id) ? ++own > MOST_KEPT : Date.now() - parseInt(id, 36) > LONGEST_KEPT_MILLISECONDS;
      if (isOld && !this.hasTab(id)) yield* this.ports.storage.global.remove(pathOf(id));
    }
  }
}

function pathOf(id: string): string {
  return `${FOLDER}/${id}.json`;
}
