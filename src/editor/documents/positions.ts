// The only place that maps a buffer's offsets to a document's positions, CRLF included.
import * as vscode from 'vscode';
import type { Span } from '../../engine/buffer/span';

export const hasCrlf = (document: vscode.TextDocument): boolean => document.eol === vscode.EndOfLine.CRLF;

export function offsetAt(document: vscode.TextDocument, position: vscode.Position): number {
  const valid = document.validatePosition(position);
  return document.offsetAt(valid) - (hasCrlf(document) ? valid.line : 0);
}

/** An offset has a position only while the buffer has no edits that the document has yet to get. */
export function positionAt(document: vscode.TextDocument, offset: number): vscode.Position {
  if (!hasCrlf(document)) return document.positionAt(offset);
  // Each line before it adds a CR, so its line is at least this one, and at most the one that many units on.
  let low = document.positionAt(offset).line;
  let high = document.positionAt(2 * offset).line;
  const startOf = (line: number): number => document.offsetAt(new vscode.Position(line, 0)) - line;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return document.validatePosition(new vscode.Position(low, Math.max(0, offset - startOf(low))));
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(positionAt(document, start), positionAt(document, end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: offsetAt(document, start), end: offsetAt(document, end) };
}

export function sizeOf(document: vscode.TextDocument): number {
  return offsetAt(document, new vscode.Position(document.lineCount, 0));
}
