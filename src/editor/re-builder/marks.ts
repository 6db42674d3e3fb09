// What the builder draws: the groups' colours, the current match, the count and the underline of a fault.
import * as vscode from 'vscode';
import type { Span } from '../../engine/buffer/span';
import { GROUP_HUES } from '../../features/re-builder';
import type { GroupSpan } from '../../features/re-builder/groups';
import type { Fault } from '../../features/re-builder/source';
import { themeColour } from '../display/faces';
import type { EditorDocument } from '../documents/document';
import { disposeAll } from '../workbench';

const { createTextEditorDecorationType: decorationType } = vscode.window;

function editorsOf({ textDocument: document }: EditorDocument): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
}

function hueOf(group: number): number {
  return group === 0 ? 0 : 1 + ((group - 1) % (GROUP_HUES.length - 1));
}

export class Marks implements vscode.Disposable {
  private readonly hues = GROUP_HUES.map((_, hue) =>
    decorationType({
      backgroundColor: themeColour(`rebMatch${hue}Background`),
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    }),
  );
  /** Tells apart the matches that touch, and shows the empty ones. */
  private readonly outline = decorationType({
    border: '1px solid',
    borderColor: themeColour('lazyHighlightBorder'),
    borderRadius: '2px',
    overviewRulerColor: themeColour('lazyHighlightBorder'),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly current = decorationType({
    outline: '2px solid',
    outlineColor: themeColour('isearchBackground'),
    borderRadius: '2px',
  });
  private readonly note = decorationType({ after: { margin: '0 0 0 3ch', fontStyle: 'italic' } });
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('re-builder');

  showGroups(pair: EditorDocument, spans: readonly GroupSpan[]): void {
    this.hues.forEach((type, hue) =>
      draw(
        pair,
        type,
        spans.filter(({ group }) => hueOf(group) === hue),
      ),
    );
  }

  showMatches(pair: EditorDocument, spans: readonly Span[]): void {
    draw(pair, this.outline, spans);
  }

  showCurrent(pair: EditorDocument, span: Span | undefined): void {
    draw(pair, this.current, span ? [span] : []);
  }

  showFault(pad: EditorDocument, fault: Fault | undefined): void {
    this.diagnostics.set(
      pad.textDocument.uri,
      fault && [new vscode.Diagnostic(pad.rangeOf(fault.span), fault.message)],
    );
  }

  /** Puts a remark after the builder's text. */
  showNote(pad: EditorDocument, contentText: string, isError: boolean): void {
    const color = new vscode.ThemeColor(isError ? 'editorError.foreground' : 'descriptionForeground');
    const range = pad.rangeOf({ start: pad.buffer.size, end: pad.buffer.size });
    for (const editor of editorsOf(pad)) {
      editor.setDecorations(this.note, [{ range, renderOptions: { after: { contentText, color } } }]);
    }
  }

  clear(pair: EditorDocument): void {
    for (const type of [...this.hues, this.outline, this.current]) draw(pair, type, []);
  }

  dispose(): void {
    disposeAll([...this.hues, this.outline, this.current, this.note, this.diagnostics]);
  }
}

function draw(pair: EditorDocument, type: vscode.TextEditorDecorationType, spans: readonly Span[]): void {
  const ranges = spans.map((span) => pair.rangeOf(span));
  for (const editor of editorsOf(pair)) editor.setDecorations(type, ranges);
}
