// Text with point, mark and narrowing. Line ends are LF, and offsets are UTF-16 units from 0.
import { EmacsError } from '../../base/errors';
import { isHighSurrogate, isLowSurrogate } from '../characters/code-points';
import { syntaxTableFor } from '../characters/languages';
import type { SyntaxTable } from '../characters/syntax-table';
import { NO_CHARACTER } from '../regexp/types';
import { type ChangeSet, ChangeSetBuilder } from './change-set';
import type { Excerpt } from './excerpt';
import { mapOffset, Marker, type Revision } from './marker';
import { type Piece, PieceText } from './piece-text';
import { type Edit, type Span, spanBetween } from './span';

const MARK_RING_MAX = 16;

const fromSurrogates = (high: number, low: number): number => 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);

export class Buffer {
  syntaxTable: SyntaxTable;
  /** That of the document or file whose text this is, or is a copy of. */
  uri?: string;
  readOnly = false;
  markActive = false;
  /** Set in a list: says which parts of its text are copies of other texts. */
  findExcerpts?: (text: string) => Excerpt[];
  /** The latest link in the chain of edits. It differs after every edit. */
  revision: Revision = { start: 0, end: 0, length: 0, pushesMarkers: false };

  private readonly content: PieceText;
  private offset = 0;
  private min = 0;
  private max: number;
  /** The mark, then the earlier marks. */
  private marks: Marker[] = [];
  private selectionEnds: [Marker, Marker][] = [];
  private changes = new ChangeSetBuilder();

  constructor(
    text = '',
    public name = '*scratch*',
    /** A VS Code language id. */
    public language?: string,
  ) {
    this.content = new PieceText(text);
    this.max = text.length;
    this.syntaxTable = syntaxTableFor(language);
  }

  /** The length of the whole text, whatever the narrowing. */
  get size(): number {
    return this.content.length;
  }

  get pointMin(): number {
    return this.min;
  }

  get pointMax(): number {
    return this.max;
  }

  get point(): number {
    return this.offset;
  }

  set point(offset: number) {
    this.offset = this.clamp(offset);
    if (this.selectionEnds.length > 0) this.selectionEnds = [];
  }

  /** The nearest offset in the accessible text. */
  clamp(offset: number): number {
    return Math.max(this.min, Math.min(offset, this.max));
  }

  get isNarrowed(): boolean {
    return this.min > 0 || this.max < this.size;
  }

  narrow(start: number, end: number): void {
    ({ start: this.min, end: this.max } = spanBetween(start, end));
    this.offset = this.clamp(this.offset);
  }

  widen(): void {
    this.narrow(0, this.size);
  }

  /** The whole text. After an edit this copies it, so a loop that edits reads with the methods below. */
  text(): string {
    return this.content.toString();
  }

  substring(start: number, end: number): string {
    return this.content.slice(start, end);
  }

  /** The code point after `offset`, or NO_CHARACTER at the end of the accessible text. */
  charAfter(offset = this.offset): number {
    if (offset < this.min || offset >= this.max) return NO_CHARACTER;
    const unit = this.content.charCodeAt(offset);
    const low = isHighSurrogate(unit) && offset + 1 < this.max ? this.content.charCodeAt(offset + 1) : 0;
    return isLowSurrogate(low) ? fromSurrogates(unit, low) : unit;
  }

  charBefore(offset = this.offset): number {
    if (offset <= this.min || offset > this.max) return NO_CHARACTER;
    const unit = this.content.charCodeAt(offset - 1);
    const high = isLowSurrogate(unit) && offset - 1 > this.min ? this.content.charCodeAt(offset - 2) : 0;
    return isHighSurrogate(high) ? fromSurrogates(high, unit) : unit;
  }

  /** The start of the line that holds `offset`, looking back no further than `limit`. */
  lineStart(offset = this.offset, limit = this.min): number {
    return Math.max(limit, this.content.lastIndexOf('\n', limit, offset) + 1);
  }

  lineEnd(offset = this.offset, limit = this.max): number {
    const newline = this.content.indexOf('\n', offset, limit);
    return newline < 0 ? limit : newline;
  }

  /** Whether `pieceCovering` can give `start` to `end` without copying. */
  isContiguous(start: number, end: number): boolean {
    const piece = this.content.pieceAt(start);
    return piece.start + piece.text.length >= end;
  }

  /** One string of accessible text that covers `start` to `end`, and often more. */
  pieceCovering(start: number, end: number): Piece {
    const piece = this.content.pieceAt(start);
    const pieceEnd = piece.start + piece.text.length;
    if (pieceEnd < end) return this.content.isolate(start, end);
    if (piece.start >= this.min && pieceEnd <= this.max) return piece;
    return this.content.isolate(Math.max(piece.start, this.min), Math.min(pieceEnd, this.max));
  }

  marker(offset = this.offset, advances = false): Marker {
    return new Marker(this.revision, offset, advances);
  }

  get mark(): number | undefined {
    return this.marks[0]?.position;
  }

  setMark(offset = this.offset): void {
    this.marks[0] = this.marker(offset);
  }

  pushMark(offset = this.offset): void {
    this.marks = [this.marker(offset), ...this.marks.slice(0, MARK_RING_MAX)];
  }

  /** Makes the previous mark the mark, and puts this one last in the ring. */
  popMark(): void {
    this.marks.push(...this.marks.splice(0, 1));
    this.deactivateMark();
  }

  deactivateMark(): void {
    this.markActive = false;
    this.selectionEnds = [];
  }

  /** Several selections or cursors, the primary first. They last until point moves or the mark is deactivated. */
  get selections(): Span[] {
    return this.selectionEnds.map(([start, end]) => spanBetween(start.position, end.position));
  }

  set selections(spans: Span[]) {
    this.selectionEnds = spans.map(({ start, end }) => [this.marker(start), this.marker(end)]);
  }

  /** Emacs's `region-bounds`: the accessible, selected text in order. Empty if no region is active. */
  regions(): Span[] {
    const region = this.markActive ? [spanBetween(this.mark ?? this.offset, this.offset)] : [];
    return (this.selectionEnds.length > 0 ? this.selections : region)
      .map(({ start, end }) => ({ start: this.clamp(start), end: this.clamp(end) }))
      .filter(({ start, end }) => start < end)
      .sort((a, b) => a.start - b.start);
  }

  checkWritable(): void {
    if (this.readOnly) throw new EmacsError('buffer-read-only', `Buffer is read-only: ${this.name}`, [this]);
  }

  /** Inserts at point, and leaves point after the text. */
  insert(text: string): void {
    const at = this.offset;
    this.edit({ start: at, end: at, length: text.length, pushesMarkers: false }, text);
    this.offset = at + text.length;
  }

  /** Point and markers at `end` go after the new text; those inside go before it. */
  replace(start: number, end: number, text: string): void {
    this.edit({ start, end, length: text.length, pushesMarkers: true }, text);
  }

  /** As `replace` for each, but quicker. They are in order, apart, and in offsets of the text as it is now. */
  replaceEach(edits: readonly Edit[]): void {
    this.checkWritable();
    const [first, last] = [edits[0].start, edits.at(-1)!.end];
    const old = this.content.slice(first, last);
    const parts: string[] = [];
    let [at, shift] = [first, 0];
    for (const { start, end, text } of edits) {
      parts.push(old.slice(at - first, start - first), text);
      this.changes.add(start + shift, end + shift, text.length);
      this.follow({ start: start + shift, end: end + shift, length: text.length, pushesMarkers: true });
      shift += text.length - (end - start);
      at = end;
    }
    this.content.replace(first, last, parts.join(''));
  }

  /** As `replace`, but point and markers inside stay where they are, as for a change of case. */
  overwrite(start: number, end: number, text: string): void {
    this.edit({ start, end, length: text.length, pushesMarkers: true, keepsMarkers: true }, text);
  }

  /** Follows an edit that the document has already had. */
  mirror(start: number, end: number, text: string, isGuess = false): void {
    this.apply({ start, end, length: text.length, pushesMarkers: false, isMirrored: true, isGuess }, text);
    for (const mark of this.marks) mark.catchUp();
  }

  get hasChanges(): boolean {
    return !this.changes.isEmpty;
  }

  /** What has been edited here, `mirror` aside, since the last call. */
  takeChanges(): ChangeSet {
    const taken = this.changes.finish();
    this.changes = new ChangeSetBuilder();
    for (const mark of this.marks) mark.catchUp();
    return taken;
  }

  private edit(revision: Revision, text: string): void {
    this.checkWritable();
    if (revision.start === revision.end && !text) return;
    this.changes.add(revision.start, revision.end, text.length);
    this.apply(revision, text);
  }

  private apply(revision: Revision, text: string): void {
    this.content.replace(revision.start, revision.end, text);
    this.follow(revision);
  }

  private follow(revision: Revision): void {
    this.revision = this.revision.next = revision;
    if (this.min > revision.start) this.min = mapOffset(this.min, revision);
    this.max = mapOffset(this.max, revision, true);
    this.offset = this.clamp(mapOffset(this.offset, revision));
  }
}
