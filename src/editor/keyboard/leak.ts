// Text typed before the window knows that we hold `type` lands in the document. Here it is read and taken back out.
import * as vscode from 'vscode';
import { editBetween } from '../../engine/buffer/span';
import { type Input, key, keysFor } from '../../interaction/input';
import { run } from '../workbench';

/** What one typed character becomes through auto-closing, with a Python string prefix or a comment's end. */
const AUTO_CLOSED = /^(?:\(\)|\[\]|\{\}|<>|(["'`])\1+|\* \*\/)$/;

/** The text that was typed, given what the editor made of it. */
function typedText(inserted: string): string {
  if (AUTO_CLOSED.test(inserted)) return inserted[0];
  // A closing bracket can indent its line anew.
  return /^[ \t]+\S$/.test(inserted) ? inserted.slice(-1) : inserted;
}

export class Leak {
  private readonly document: vscode.TextDocument;
  private readonly selections: readonly vscode.Selection[];
  private readonly before: string;
  private readonly wasDirty: boolean;
  private readonly watch: vscode.Disposable;
  /** Where the first cursor's typing starts, and where it has got to. */
  private readonly start: number;
  private caret: number;
  private changes = 0;
  /** Something other than typing has changed the document, and an undo would take that along. */
  private isMixed = false;

  constructor(
    private readonly editor: vscode.TextEditor,
    deliver: (inputs: Input[]) => void,
  ) {
    ({ document: this.document, selections: this.selections } = editor);
    this.before = this.document.getText();
    this.wasDirty = this.document.isDirty;
    this.start = this.selections.reduce((first, { start }) => Math.min(first, this.document.offsetAt(start)), Infinity);
    this.caret = this.start;
    this.watch = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document === this.document && event.contentChanges.length > 0) deliver(this.keysOf(event));
    });
  }

  /** `hasUndoStop`: the keybinding closed the undo step of what was typed before it. */
  async takeBack(hasUndoStop: boolean): Promise<void> {
    this.watch.dispose();
    if (this.changes === 0 || this.isMixed) return;
    const isRestored = (): boolean => this.document.getText() === this.before;
    // An undo goes to whichever editor is active.
    if ((hasUndoStop || !this.wasDirty) && this.editor === vscode.window.activeTextEditor) {
      // Typing makes an undo step of each word.
      for (let left = this.changes; left > 0 && !isRestored(); left--) await run('undo');
    }
    if (!isRestored()) await replaceDifference(this.editor, this.before);
    this.editor.selections = this.selections;
    await Promise.all([run('hideSuggestWidget'), run('closeParameterHints')]);
  }

  private keysOf({ contentChanges, reason }: vscode.TextDocumentChangeEvent): Input[] {
    const { rangeOffset, rangeLength, text } = contentChanges.reduce((a, b) => (b.rangeOffset < a.rangeOffset ? b : a));
    const isAtCaret = rangeOffset <= this.caret + 1 && this.caret <= rangeOffset + rangeLength + 1;
    this.isMixed ||= reason !== undefined || !isAtCaret;
    if (this.isMixed) return [];
    this.changes++;
    const typed = typedText(text);
    // An input method replaces the end of what it has typed so far.
    const retyped = rangeOffset >= this.start && typed === text ? Math.min(rangeLength, this.caret - rangeOffset) : 0;
    this.caret = rangeOffset + text.indexOf(typed) + typed.length;
    return [...Array.from({ length: retyped }, () => key('DEL')), ...keysFor(typed.replaceAll('\r\n', '\n'))];
  }
}

async function replaceDifference(editor: vscode.TextEditor, wanted: string): Promise<void> {
  const { document } = editor;
  const { start, end, text } = editBetween(document.getText(), wanted);
  const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
  await editor.edit((builder) => builder.replace(range, text));
}
