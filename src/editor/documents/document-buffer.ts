// One document and its buffer, kept alike. The only place that maps offsets to positions, CRLF included.
import * as vscode from 'vscode';
import { EmacsError, userError } from '../../base/errors';
import { Buffer } from '../../engine/buffer/buffer';
import { type Change, joinChanges } from '../../engine/buffer/change-set';
import { editBetween, type Span } from '../../engine/buffer/span';
import { findSubstitution, type Substitution } from '../../engine/buffer/substitution';
import { applyEdits, applySubstitution, canSubstitute } from './apply-edits';

/** VS Code merges an edit of more ranges into one, which moves every breakpoint and fold between them. */
const MOST_RANGES = 999;
/** From this many units on, sending an edit takes long enough to look for a shorter way to tell it. */
const BULKY = 1_000_000;

type Outcome = 'made' | 'altered' | 'refused';

/** A substitution is one range, which is no loss if the changes cover most of that anyway. */
function isBulky(changes: Change[]): boolean {
  const bulk = changes.reduce((sum, { length }) => sum + length, 0);
  return bulk >= Math.max(BULKY, (changes.at(-1)!.end - changes[0].start) / 2);
}

export function nameOf({ uri }: vscode.TextDocument): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export class DocumentBuffer {
  readonly buffer: Buffer;
  /** The buffer's edits rest on text that has changed since, so they must not reach the document. */
  conflicted = false;
  private isCrlf: boolean;
  /** While above zero, the document's changes are ours, and the buffer does not follow them. */
  private ownWork = 0;
  private flushing: Promise<unknown> = Promise.resolve();

  constructor(readonly document: vscode.TextDocument) {
    this.isCrlf = document.eol === vscode.EndOfLine.CRLF;
    this.buffer = new Buffer(this.withLf(document.getText()), nameOf(document), document.languageId);
  }

  offsetAt(position: vscode.Position): number {
    const valid = this.document.validatePosition(position);
    return this.document.offsetAt(valid) - (this.isCrlf ? valid.line : 0);
  }

  /** An offset has a position only while the buffer has no edits that `flush` has not carried over. */
  positionAt(offset: number): vscode.Position {
    if (!this.isCrlf) return this.document.positionAt(offset);
    // Each line before it adds a CR, so its line is at least this one, and at most the one that many units on.
    let low = this.document.positionAt(offset).line;
    let high = this.document.positionAt(2 * offset).line;
    const startOf = (line: number): number => this.document.offsetAt(new vscode.Position(line, 0)) - line;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return this.document.validatePosition(new vscode.Position(low, Math.max(0, offset - startOf(low))));
  }

  rangeOf({ start, end }: Span): vscode.Range {
    return new vscode.Range(this.positionAt(start), this.positionAt(end));
  }

  spanOf({ start, end }: vscode.Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  /** Takes in a change to the document, and says whether somebody else made it. */
  follow({ contentChanges }: vscode.TextDocumentChangeEvent): boolean {
    const eolChanged = this.isCrlf !== (this.document.eol === vscode.EndOfLine.CRLF);
    if (this.ownWork > 0 || (contentChanges.length === 0 && !eolChanged)) return false;
    if (this.buffer.hasChanges) this.conflicted = true;
    else if (eolChanged) this.reload();
    else {
      for (const { range, rangeOffset, rangeLength, text } of contentChanges) {
        const [start, end] = this.isCrlf ? [range.start.line, range.end.line] : [0, 0];
        this.buffer.mirror(rangeOffset - start, rangeOffset + rangeLength - end, this.withLf(text));
      }
    }
    return true;
  }

  /** A last defence against editing by a text that is not the document's. It costs too much to run at each key. */
  verify(): void {
    if (this.ownWork === 0 && !this.buffer.hasChanges && this.documentSize !== this.buffer.size) this.reload();
  }

  /** Runs work that changes the document and changes it back, out of the markers' sight. */
  async unseen(work: () => Promise<void>): Promise<void> {
    const { version } = this.document;
    this.ownWork++;
    try {
      await work();
    } finally {
      this.ownWork--;
      if (this.document.version !== version) this.reload();
    }
  }

  /** Carries the buffer's edits to the document, as one undo step. If it cannot, the buffer loses them. */
  flush(editor?: vscode.TextEditor): Promise<void> {
    const done = this.flushing.then(() => this.carryEdits(editor));
    this.flushing = done.catch(() => undefined);
    return done;
  }

  private async carryEdits(editor: vscode.TextEditor | undefined): Promise<void> {
    const { buffer, document } = this;
    if (!buffer.hasChanges) return;
    if (this.conflicted || document.isClosed) throw this.refuse();
    const { size } = buffer;
    const { version } = document;
    this.ownWork++;
    const outcome = await this.send(buffer.takeChanges(), editor).finally(() => this.ownWork--);
    if (outcome === 'refused' && (document.version !== version || document.isClosed)) throw this.refuse();
    // VS Code may trim blanks that it indented with.
    if (outcome === 'made' && document.version === version + 1 && this.documentSize === size) return;
    if (this.reload() && document.version === version) {
      throw new EmacsError('buffer-read-only', `Buffer is read-only: ${buffer.name}`, [buffer]);
    }
  }

  private async send(changes: Change[], editor: vscode.TextEditor | undefined): Promise<Outcome> {
    const joined = joinChanges(changes, MOST_RANGES);
    if (editor?.document === this.document && joined !== changes && isBulky(joined) && canSubstitute(editor)) {
      const substitution = findSubstitution(this.withLf(this.document.getText()), this.buffer, changes);
      if (substitution) return this.substitute(editor, joinChanges(joined, 1)[0], substitution);
    }
    let shift = 0;
    const edits = joined.map((change) => {
      const start = change.start + shift;
      shift += change.length - (change.end - change.start);
      return new vscode.TextEdit(this.rangeOf(change), this.buffer.substring(start, start + change.length));
    });
    if (!(await applyEdits(this.document, edits, editor))) return 'refused';
    // VS Code turns a CR into a line end.
    return edits.some(({ newText }) => newText.includes('\r')) ? 'altered' : 'made';
  }

  private async substitute(editor: vscode.TextEditor, change: Change, substitution: Substitution): Promise<Outcome> {
    const { buffer, document } = this;
    const { version } = document;
    const applied = applySubstitution(editor, this.rangeOf(change), substitution);
    const wanted = buffer.substring(change.start, change.start + change.length);
    const inserted = await applied;
    if (inserted === undefined) return 'refused';
    if (this.withLf(inserted) === wanted || document.version !== version + 1) return 'made';
    // The window has worked the text out by itself, and got another.
    const correction = editBetween(this.withLf(document.getText()), buffer.text());
    await applyEdits(document, [new vscode.TextEdit(this.rangeOf(correction), correction.text)], editor);
    return 'altered';
  }

  private refuse(): Error {
    this.reload();
    const cause = this.document.isClosed ? 'was closed' : 'was changed from outside';
    return userError(`${this.buffer.name} ${cause}, so the last edit was not made`);
  }

  /** Makes the buffer's text the document's, and says whether they differed. */
  private reload(): boolean {
    this.isCrlf = this.document.eol === vscode.EndOfLine.CRLF;
    this.conflicted = false;
    this.buffer.takeChanges();
    const [held, actual] = [this.buffer.text(), this.withLf(this.document.getText())];
    if (held === actual) return false;
    const { start, end, text } = editBetween(held, actual);
    this.buffer.mirror(start, end, text);
    return true;
  }

  private get documentSize(): number {
    return this.offsetAt(new vscode.Position(this.document.lineCount, 0));
  }

  private withLf(text: string): string {
    return this.isCrlf ? text.replaceAll('\r\n', '\n') : text;
  }
}
