// A tab of the window: a document in one group of editors, with its cursors.
import type { Edit } from '../../../src/engine/buffer/span';
import type { Selection, SelectionChange } from '../../../src/interaction/window/port';
import type { Reports } from './reports';
import type { TextModel } from './text-model';

type Cause = SelectionChange['cause'];

export class TextEditor {
  /** The primary one first. Keys act on that one alone. */
  selections: readonly Selection[] = [{ anchor: 0, active: 0 }];
  /** Where the bracket is that the editor has closed by itself. Typing it there replaces it. */
  private autoClosed?: number;
  private readonly following;

  constructor(
    readonly model: TextModel,
    readonly group: number,
    private readonly reports: Reports,
  ) {
    this.following = model.changed.listen(({ edits, typist }) => typist === this || this.followWithCursors(edits));
  }

  get text() {
    return this.model.text;
  }

  get selection() {
    return this.selections[0];
  }

  get selected() {
    const { anchor, active } = this.selection;
    return { start: Math.min(anchor, active), end: Math.max(anchor, active) };
  }

  type(text: string, closesBrackets = false) {
    if (this.model.isReadOnly) return;
    const { start } = this.selected;
    const end = text === ')' && this.autoClosed === start ? start + 1 : this.selected.end;
    const closes = closesBrackets && text === '(' && start === end && /^\s?$/.test(this.text.charAt(end));
    const autoClosed = closes ? start + 1 : this.autoClosed && this.autoClosed + text.length;
    this.model.type({ start, end, text: closes ? '()' : text }, this);
    this.moveTo(start + text.length, 'keyboard');
    this.autoClosed = autoClosed;
  }

  /** Deletes the selection, or else from the cursor to `offset`. */
  deleteTo(offset = this.selection.active) {
    const { start, end } = this.selected;
    const span = start < end ? { start, end } : { start: Math.min(start, offset), end: Math.max(end, offset) };
    if (!this.model.isReadOnly) this.model.edit([{ ...span, text: '' }]);
  }

  moveTo(active: number, cause: Cause, anchor = active) {
    this.select([{ anchor, active }], cause);
  }

  select(wanted: readonly Selection[], cause: Cause) {
    const clamp = (offset: number) => Math.max(0, Math.min(offset, this.text.length));
    const selections = wanted.map(({ anchor, active }) => ({ anchor: clamp(anchor), active: clamp(active) }));
    if (JSON.stringify(selections) === JSON.stringify(this.selections)) return;
    [this.selections, this.autoClosed] = [selections, undefined];
    this.reports.selected.fire({ editor: this, selections, cause });
  }

  dispose() {
    this.following.dispose();
  }

  private followWithCursors(edits: readonly Edit[]) {
    const moved = (from: number) =>
      edits.reduce(
        (at, { start, end, text }) => (at < start ? at : Math.max(at, end) + text.length - end + start),
        from,
      );
    this.autoClosed = undefined;
    this.select(
      this.selections.map(({ anchor, active }) => ({ anchor: moved(anchor), active: moved(active) })),
      'edit',
    );
  }
}
