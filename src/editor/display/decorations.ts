// Every decoration type is made and disposed here: those behind the Decorations port, and those of Emacs's faces.
import * as vscode from 'vscode';
import { Emitter } from '../../base/events';
import type { Span } from '../../engine/buffer/span';
import type { Decoration, Decorations, Layer, Style } from '../../interaction/ports/decorations';
import type { Document } from '../../interaction/ports/documents';
import type { EditorDocument } from '../documents/document';
import type { EditorDocuments } from '../documents/documents';

const { window, OverviewRulerLane } = vscode;

export function themeColour(id: string): vscode.ThemeColor {
  return new vscode.ThemeColor(`emacsSearch.${id}`);
}

/** VS Code would collapse a run of plain spaces in attached text. */
export const withHardSpaces = (text: string): string => text.replace(/\s/g, '\u00a0');

function optionsFor({ background, border, ruler, opacity, isWholeLine }: Style): vscode.DecorationRenderOptions {
  return {
    isWholeLine,
    opacity: opacity?.toString(),
    backgroundColor: background && themeColour(background),
    borderRadius: isWholeLine ? undefined : '2px',
    border: border && `${border.width}px solid`,
    borderColor: border && themeColour(border.colour),
    overviewRulerColor: ruler && themeColour(ruler.colour),
    overviewRulerLane: ruler && { left: OverviewRulerLane.Left, center: OverviewRulerLane.Center }[ruler.lane],
  };
}

function attachmentsOf({ before, note }: Decoration): vscode.DecorationInstanceRenderOptions {
  const color = new vscode.ThemeColor(note?.isError ? 'editorError.foreground' : 'descriptionForeground');
  return {
    before: before ? { contentText: withHardSpaces(before), color } : undefined,
    after: note && { contentText: note.text, color, margin: '0 0 0 3ch', fontStyle: 'italic' },
  };
}

function editorsOf({ textDocument }: EditorDocument): vscode.TextEditor[] {
  return window.visibleTextEditors.filter(({ document }) => document === textDocument);
}

/** The decoration types of one owner. Text that is typed at either end of a decoration stays outside it. */
export class DecorationTypes implements vscode.Disposable {
  private readonly types = new Set<vscode.TextEditorDecorationType>();

  create(options: vscode.DecorationRenderOptions): vscode.TextEditorDecorationType {
    const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
    const type = window.createTextEditorDecorationType({ ...options, rangeBehavior });
    this.types.add(type);
    return type;
  }

  has(type: vscode.TextEditorDecorationType): boolean {
    return this.types.has(type);
  }

  remove(type: vscode.TextEditorDecorationType): void {
    if (this.types.delete(type)) type.dispose();
  }

  dispose(): void {
    for (const type of this.types) this.remove(type);
  }
}

export class EditorDecorations implements Decorations, vscode.Disposable {
  private readonly types = new DecorationTypes();
  private readonly viewChanged = new Emitter<Document>();
  readonly onDidChangeView = this.viewChanged.listen;
  private readonly subscriptions: vscode.Disposable;

  constructor(documents: EditorDocuments) {
    const report = ({ document }: vscode.TextEditor): void => this.viewChanged.fire(documents.of(document));
    this.subscriptions = vscode.Disposable.from(
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => report(textEditor)),
      window.onDidChangeVisibleTextEditors((editors) => editors.forEach(report)),
    );
  }

  layer(style: Style): Layer {
    const type = this.types.create(optionsFor(style));
    return {
      draw: (document: EditorDocument, decorations) => {
        // Bare ranges travel in a compact form.
        const drawn = decorations.some(({ before, note }) => before ?? note)
          ? decorations.map((one) => ({ range: document.rangeOf(one), renderOptions: attachmentsOf(one) }))
          : decorations.map((span) => document.rangeOf(span));
        if (this.types.has(type)) for (const editor of editorsOf(document)) editor.setDecorations(type, drawn);
      },
      dispose: () => this.types.remove(type),
    };
  }

  inView(document: EditorDocument): Span[] {
    return editorsOf(document)
      .filter(({ visibleRanges }) => visibleRanges.length > 0)
      .map(({ visibleRanges }) => document.spanOf(visibleRanges.reduce((all, range) => all.union(range))));
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.types.dispose();
  }
}
