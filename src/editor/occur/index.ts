// Occur lists in VS Code: their commands, and what they do when the user clicks, scrolls or types in one.
import * as vscode from 'vscode';
import { OCCUR_LANGUAGE } from '../../engine/search/list-filter';
import { PREFIX } from '../../interaction/context-keys';
import { OCCUR_SCHEME } from '../../interaction/schemes';
import type { Feature, Services } from '../services';
import { pause, run } from '../workbench';
import { carry } from './carry';
import { searchHandlers } from './commands';
import { listHandlers, noteEditing } from './list-commands';
import { lists } from './lists';
import { paintList } from './paint';
import { readPosition } from './visit';

/** A press that has not become a drag or a double click by now is a click. */
const CLICK_MILLISECONDS = 200;

function paint(editor: vscode.TextEditor): void {
  const list = lists.at(editor.document.uri);
  if (list) paintList(list, editor);
}

async function onSelection({ textEditor, selections, kind }: vscode.TextEditorSelectionChangeEvent): Promise<void> {
  const list = lists.at(textEditor.document.uri);
  if (!list) return;
  const { line } = readPosition(list);
  if (list.isEditing || selections.length > 1 || !selections[0].isEmpty || !list.listing.entryAt(line)) return;
  const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
  if (kind === Keyboard && list.follows) return run(`${PREFIX}occur-mode-display-occurrence`);
  if (kind !== Mouse) return;
  await pause(CLICK_MILLISECONDS);
  const isUnmoved = textEditor === vscode.window.activeTextEditor && textEditor.selection.isEqual(selections[0]);
  if (isUnmoved && !list.isEditing) await run(`${PREFIX}occur-mode-goto-occurrence`);
}

function onChange(services: Services, { document, contentChanges }: vscode.TextDocumentChangeEvent): void {
  const list = lists.at(document.uri);
  if (!list) return;
  // VS Code has a way of its own to make a read-only editor writable.
  if (document.isDirty && !list.isEditing) noteEditing(list, true);
  if (list.isEditing && (document.isDirty || contentChanges.length > 0)) void carry(services, list, document);
  else if (list.editor) paint(list.editor);
}

function onOpen({ documents }: Services, document: vscode.TextDocument): void {
  // It may be edited before any of its rows is visited.
  for (const source of lists.sourcesOf(document.uri)) source.follow(documents.of(document).buffer);
}

function onActive(editor: vscode.TextEditor | undefined): void {
  const list = lists.at(editor?.document.uri);
  if (!editor || !list) return;
  noteEditing(list);
  // A tab that was closed and brought back has lost its language.
  if (editor.document.languageId !== OCCUR_LANGUAGE)
    void vscode.languages.setTextDocumentLanguage(editor.document, OCCUR_LANGUAGE);
}

export const occurFeature: Feature = {
  handlers: { ...searchHandlers, ...listHandlers },

  activate(services) {
    const { window, workspace } = vscode;
    lists.closeOrphans();
    return [
      lists.files.register(OCCUR_SCHEME),
      workspace.onDidChangeTextDocument((event) => onChange(services, event)),
      workspace.onDidOpenTextDocument((document) => onOpen(services, document)),
      workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
        for (const source of isClosed ? lists.sourcesOf(uri) : []) source.release();
      }),
      window.onDidChangeTextEditorSelection(onSelection),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => paint(textEditor)),
      window.onDidChangeVisibleTextEditors((editors) => editors.forEach(paint)),
      window.onDidChangeActiveTextEditor(onActive),
      window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && lists.prune()),
    ];
  },
};
