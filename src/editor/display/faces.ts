// Emacs's faces, as decorations.
import * as vscode from 'vscode';
import type { Face, Highlight } from '../../interaction/frontend';
import { withVisibleLineEnds } from '../../interaction/prompts/line-editor';
import type { EditorDocument } from '../documents/document';
import { DecorationTypes, themeColour, withHardSpaces } from './decorations';
import { shortened } from './plain-text';

const LONGEST_ATTACHED = 200;

interface Look {
  style: vscode.DecorationRenderOptions;
  /** The text after a highlight. */
  attached?: vscode.ThemableDecorationAttachmentRenderOptions;
}

/**
 * VS Code paints the word at the cursor over any decoration's background, which in a dark theme greys out the match.
 * So the text itself gets that background too, through the one property that takes CSS.
 */
function solid(background: string, foreground: string, priority = ''): vscode.DecorationRenderOptions {
  return {
    backgroundColor: themeColour(background),
    color: themeColour(foreground),
    borderRadius: '2px',
    textDecoration: `none; background: var(--vscode-emacsSearch-${background}) ${priority}`,
  };
}

function current(name: string): Look {
  const ruler = {
    overviewRulerColor: themeColour(`${name}Background`),
    overviewRulerLane: vscode.OverviewRulerLane.Full,
  };
  return { style: { ...solid(`${name}Background`, `${name}Foreground`), ...ruler } };
}

function group(number: number): Look {
  return { style: solid(`isearchGroup${number}Background`, 'isearchForeground', '!important') };
}

const LOOKS: Record<Face, () => Look> = {
  shadow: () => ({ style: { opacity: '0.4' } }),
  'consult-preview-line': () => ({
    style: { isWholeLine: true, backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground') },
  }),
  'lazy-highlight': () => ({
    style: {
      backgroundColor: themeColour('lazyHighlightBackground'),
      outline: '1px solid',
      outlineColor: themeColour('lazyHighlightBorder'),
      borderRadius: '2px',
      overviewRulerColor: themeColour('lazyHighlightBorder'),
      overviewRulerLane: vscode.OverviewRulerLane.Center,
    },
  }),
  preview: () => ({
    style: { backgroundColor: themeColour('previewDeletedBackground'), textDecoration: 'line-through' },
  }),
  isearch: () => current('isearch'),
  'query-replace': () => current('queryReplace'),
  'isearch-group-1': () => group(1),
  'isearch-group-2': () => group(2),
  'isearch-group-3': () => group(3),
  'isearch-group-4': () => group(4),
  'isearch-group-5': () => group(5),
  'isearch-group-6': () => group(6),
  'isearch-fail': () => ({ style: solid('isearchFailBackground', 'isearchFailForeground') }),
  'minibuffer-prompt': () => ({
    style: {},
    attached: {
      backgroundColor: themeColour('isearchBackground'),
      color: themeColour('isearchForeground'),
      fontStyle: 'normal',
      margin: '0 0 0 3ch',
      textDecoration: 'none; padding: 0 1ch; border-radius: 3px',
    },
  }),
  'avy-lead-face': () => ({
    style: {},
    attached: {
      backgroundColor: themeColour('avyLeadBackground'),
      color: themeColour('avyLeadForeground'),
      fontWeight: 'bold',
      fontStyle: 'normal',
      // Out of the flow, a label covers the text and does not push it aside.
      textDecoration: 'none; position: absolute; z-index: 1; border-radius: 2px',
    },
  }),
};

function decorationOf(
  document: EditorDocument,
  highlight: Highlight,
  { style, attached }: Look,
): vscode.DecorationOptions {
  const range = document.rangeOf(highlight);
  if (highlight.after) {
    const contentText = withHardSpaces(withVisibleLineEnds(shortened(highlight.after, LONGEST_ATTACHED)));
    const inserted = {
      backgroundColor: themeColour('previewInsertedBackground'),
      color: new vscode.ThemeColor('editor.foreground'),
    };
    return { range, renderOptions: { after: { contentText, ...(attached ?? inserted) } } };
  }
  if (!range.isEmpty || style.isWholeLine) return { range };
  // An empty match shows as a bar.
  const borderColor = style.outlineColor ?? style.backgroundColor;
  return {
    range,
    renderOptions: { after: { contentText: '', border: '1px solid', borderColor, margin: '0 -2px 0 0' } },
  };
}

export class Faces implements vscode.Disposable {
  private readonly types = new DecorationTypes();
  private looks?: Map<Face, Look & { type: vscode.TextEditorDecorationType }>;

  paint(editor: vscode.TextEditor, document: EditorDocument, face: Face, highlights: readonly Highlight[]): void {
    // All are made together, since one that is made later is drawn on top.
    this.looks ??= new Map(
      Object.entries(LOOKS).map(([name, describe]) => {
        const look = describe();
        return [name as Face, { ...look, type: this.types.create(look.style) }];
      }),
    );
    const look = this.looks.get(face)!;
    const isPlain = highlights.every(({ start, end, after }) => start < end && !after);
    // Bare ranges travel in a compact form.
    const drawn = isPlain
      ? highlights.map((span) => document.rangeOf(span))
      : highlights.map((highlight) => decorationOf(document, highlight, look));
    editor.setDecorations(look.type, drawn);
  }

  dispose(): void {
    this.types.dispose();
  }
}
