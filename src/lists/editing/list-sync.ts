// Keeps a list that is being edited and its sources alike, in both directions.
import { EmacsError, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { differences } from '../../engine/buffer/diff';
import { editBetween } from '../../engine/buffer/span';
import type { Background } from '../../interaction/ports/background';
import type { ListView } from '../../interaction/ports/lists';
import type { Listing } from '../listing';
import type { Section } from '../rows/section';
import { type ListEdits, readEdits } from './read-edits';
import { writeBack } from './write-back';

const POLL_MILLISECONDS = 2;

export class ListSync {
  /** One of the two has changed since they were last compared. */
  private isBehind = false;
  private wasUndo = false;
  /** The sections whose sources have changed since their rows were compared with them. */
  private readonly changed = new Set<Section>();
  private isRunning = false;

  constructor(
    private readonly listing: Listing,
    private readonly view: ListView,
    private readonly background: Background,
    private readonly onSynced: () => void,
  ) {}

  noteListEdit(isUndo: boolean): void {
    this.wasUndo ||= isUndo;
    this.start();
  }

  noteSourceEdits(sections: readonly Section[]): void {
    for (const section of sections) this.changed.add(section);
    this.start();
  }

  /** Ends when the two agree, whatever is typed meanwhile. */
  *finish(): Task {
    while (this.isRunning) yield* this.background.sleep(POLL_MILLISECONDS);
    this.isBehind = true;
    yield* this.catchUp();
  }

  /** Makes a command's edits in the sources and in the list, or throws. */
  *make(edits: ListEdits): Task {
    const { listing, view } = this;
    yield* this.finish();
    const { text } = listing;
    this.isRunning = true;
    try {
      yield* writeBack(edits, view, this.background);
    } finally {
      listing.layOut();
      if (text !== listing.text) yield* view.edit(text, [editBetween(text, listing.text)], false);
      this.isRunning = false;
      this.start();
    }
  }

  private start(): void {
    this.isBehind = true;
    this.background.start(this.catchUp());
  }

  private *catchUp(): Task {
    if (this.isRunning || !this.isBehind) return;
    let refusal: string | undefined;
    this.isRunning = true;
    try {
      while (this.isBehind) refusal = (yield* this.syncOnce()) ?? refusal;
    } finally {
      this.isRunning = false;
    }
    this.onSynced();
    if (refusal) this.background.message(refusal, true);
  }

  /** Gives the reason if it refuses the user's edit. */
  private *syncOnce(): Task<string | undefined> {
    const { listing, view } = this;
    const text = yield* view.text();
    const { wasUndo } = this;
    this.isBehind = this.wasUndo = false;
    const refusal = text === listing.text ? undefined : yield* this.writeBack(text, wasUndo);
    // Taking back a refused edit joins it, so that undo passes both.
    if (text !== listing.text) yield* view.edit(text, [editBetween(text, listing.text)], true);
    else yield* this.showOutsideEdits();
    // If the list still has a refused undo, the next round must know it for one.
    this.wasUndo ||= wasUndo && (yield* view.text()) !== listing.text && refusal !== undefined;
    if (!this.isBehind) yield* view.markSaved();
    return refusal;
  }

  private *writeBack(text: string, wasUndo: boolean): Task<string | undefined> {
    let edits: ListEdits | undefined;
    try {
      edits = yield* readEdits(this.listing, text, wasUndo);
      if (wasUndo) checkUndo(edits);
      yield* writeBack(edits, this.view, this.background);
      return undefined;
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      // The row that was refused may have a new text to show.
      for (const section of edits?.keys() ?? []) this.changed.add(section);
      return error.message;
    } finally {
      this.listing.layOut();
    }
  }

  /** The rows take the new texts only once the list shows them, or its old texts would pass for the user's edits. */
  private *showOutsideEdits(): Task {
    const { listing, changed } = this;
    const outside = new Map([...changed].map((section) => [section, section.outsideEdits()]));
    changed.clear();
    const texts = new Map(
      [...outside].flatMap(([{ rows }, edits]) => edits.map(({ index, text }) => [rows[index], text!] as const)),
    );
    if (texts.size === 0) return;
    const edits = listing.items.flatMap(({ row }, at) => {
      if (!row || !texts.has(row)) return [];
      const offset = listing.rowSpanOf(at).start;
      const own = differences(row.text, texts.get(row)!);
      return own.map(({ start, end, text }) => ({ start: offset + start, end: offset + end, text }));
    });
    const isShown = yield* this.view.edit(listing.text, edits, false);
    for (const [section, own] of outside) {
      if (isShown) section.acceptOutsideEdits(own);
      else changed.add(section);
    }
    listing.layOut();
  }
}

/** The list's undo steps include those that showed somebody else's edits, which are not ours to take back. */
function checkUndo(edits: ListEdits): void {
  for (const [{ rows, origin }, own] of edits) {
    for (const { index, text } of own) {
      const { undoable, line } = rows[index];
      if (text === undefined || !undoable || undoable.has(text)) continue;
      throw userError(`Undo stops here: line ${line} of ${origin.name} was changed from outside`);
    }
  }
}
