// The window's one editor: its text, its cursor and its undo steps.
import type { Edit } from '../../../src/engine/buffer/span';
import type { Selection, SelectionChange } from '../../../src/interaction/window/port';

type Cause = SelectionChange['cause'];

export interface EditorListener {
  onEdits(edits: Edit[], version: number): void;
  onSelection(selection: Selection, cause: Cause): void;
}

export const applied = (text: string, edit: Edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

export class TextEditor {
  version = 1;
  selection: Selection = { anchor: 0, active: 0 };
  /** For each undo step, the edits that take it back. */
  private readonly undoSteps: Edit[][] = [];
  private isStepOpen = false;
  /** Where the bracket is that the editor has closed by itself. Typing it there replaces it. */
  private autoClosed?: number;

  constructor(
    public text: string,
    private readonly listener: EditorListener,
  ) {}

  get selected() {
    const { anchor, active } = this.selection;
    return { start: Math.min(anchor, active), end: Math.max(anchor, active) };
  }

  type(text: string) {
    const { start } = this.selected;
    const end = text === ')' && this.autoClosed === start ? start + 1 : this.selected.end;
    const closes = text === '(' && start === end && /^\s?$/.test(this.text.charAt(end));
    const autoClosed = closes ? start + 1 : this.autoClosed && this.autoClosed + text.length;
    this.change([{ start, end, text: closes ? '()' : text }], this.isStepOpen);
    this.moveTo(start + text.length, 'keyboard');
    [this.isStepOpen, this.autoClosed] = [true, autoClosed];
  }

  deleteLeft() {
    const { start, end } = this.selected;
    if (end > 0) this.edit([{ start: start < end ? start : start - 1, end, text: '' }]);
  }

  /** The edits are in order and apart. The cursor moves with the text around it. */
  edit(edits: readonly Edit[], joinsUndoStep = false) {
    const lastFirst = edits.filter(({ start, end, text }) => start < end || text).reverse();
    if (lastFirst.length === 0) return;
    this.change(lastFirst, joinsUndoStep && this.isStepOpen);
    this.followWithCursor(lastFirst);
  }

  undo() {
    const edits = this.undoSteps.pop();
    if (!edits) return;
    this.change(edits, false);
    this.undoSteps.pop();
    this.followWithCursor(edits);
  }

  moveTo(active: number, cause: Cause, anchor = active) {
    const clamp = (offset: number) => Math.max(0, Math.min(offset, this.text.length));
    const selection = { anchor: clamp(anchor), active: clamp(active) };
    if (selection.anchor === this.selection.anchor && selection.active === this.selection.active) return;
    [this.selection, this.autoClosed] = [selection, undefined];
    this.listener.onSelection(selection, cause);
  }

  private change(edits: Edit[], joinsUndoStep: boolean) {
    if (!joinsUndoStep) this.undoSteps.push([]);
    for (const edit of edits) {
      const { start, end, text } = edit;
      this.undoSteps.at(-1)!.unshift({ start, end: start + text.length, text: this.text.slice(start, end) });
      this.text = applied(this.text, edit);
    }
    [this.isStepOpen, this.autoClosed] = [false, undefined];
    this.listener.onEdits(edits, ++this.version);
  }

  private followWithCursor(edits: Edit[]) {
    const moved = (from: number) =>
      edits.reduce(
        (at, { start, end, text }) => (at < start ? at : Math.max(at, end) + text.length - end + start),
        from,
      );
    this.moveTo(moved(this.selection.active), 'edit', moved(this.selection.anchor));
  }
}
