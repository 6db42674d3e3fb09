// A document as the window has it: its text, with LF line ends, and its undo steps.
import { Emitter } from '../../../src/base/events';
import { type Edit, editBetween } from '../../../src/engine/buffer/span';
import type { Reports } from './reports';

export const applied = (text: string, edit: Edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

/** A document takes a bare CR for a line end too. */
export const withLf = (text: string) => text.replace(/\r\n?/g, '\n');

export class TextModel {
  version = 1;
  language?: string;
  encoding = 'utf8';
  hasCrlf = false;
  isDirty = false;
  isReadOnly = false;
  isClosed = false;
  /** For its editors, whose cursors follow. `typist` is the one that has made the edits by typing. */
  readonly changed = new Emitter<{ edits: readonly Edit[]; typist?: object }>();
  /** For each undo step, the edits that take it back. */
  private readonly inverses: Edit[][] = [];
  private isStepOpen = false;

  constructor(
    readonly uri: string,
    public text: string,
    private readonly reports: Reports,
  ) {}

  /** The text at first and after each undo step. */
  get undoSteps() {
    const texts = [this.text];
    for (const edits of this.inverses.toReversed()) texts.unshift(edits.reduce(applied, texts[0]));
    return texts;
  }

  /** The edits are in order and apart. */
  edit(edits: readonly Edit[], joinsUndoStep = false) {
    const lastFirst = edits.flatMap((edit) => (edit.start < edit.end || edit.text ? [edit] : [])).reverse();
    this.change(lastFirst, { joinsUndoStep });
  }

  /** One edit, from the first difference to the last. */
  setText(text: string) {
    this.edit([editBetween(this.text, text)]);
  }

  /** Takes the text that its file has now. */
  reload(text: string) {
    if (text !== this.text) this.change([editBetween(this.text, text)], { isDirty: false });
    else if (this.isDirty) this.markSaved();
  }

  type(edit: Edit, typist: object) {
    this.change([edit], { joinsUndoStep: true, typist });
    this.isStepOpen = true;
  }

  undo() {
    const edits = this.inverses.pop();
    if (!edits) return;
    this.change(edits, { isUndo: true });
    this.inverses.pop();
  }

  markSaved() {
    this.isDirty = false;
    this.reports.saved.fire(this);
  }

  private change(given: Edit[], how: { joinsUndoStep?: boolean; typist?: object; isDirty?: false; isUndo?: true }) {
    if (given.length === 0) return;
    const { isDirty = true, isUndo = false, typist } = how;
    const edits = given.map(({ start, end, text }) => ({ start, end, text: withLf(text) }));
    if (!how.joinsUndoStep || !this.isStepOpen) this.inverses.push([]);
    for (const edit of edits) {
      const { start, end, text } = edit;
      this.inverses.at(-1)!.unshift({ start, end: start + text.length, text: this.text.slice(start, end) });
      this.text = applied(this.text, edit);
    }
    [this.isStepOpen, this.isDirty] = [false, isDirty];
    this.reports.edited.fire({ model: this, edits, version: ++this.version, isDirty, isUndo });
    this.changed.fire({ edits, typist });
  }
}
