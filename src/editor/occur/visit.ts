// Going from a list to its sources.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import type { ListPosition } from '../../features/occur/listing';
import type { Services } from '../services';
import type { OccurList } from './list';
import { columnBeside, lists } from './lists';
import { flash } from './paint';

const { InCenterIfOutsideViewport } = vscode.TextEditorRevealType;

function columnFor(list: OccurList, document: vscode.TextDocument): vscode.ViewColumn | undefined {
  const showing = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  const shown = showing.find(({ viewColumn }) => viewColumn === list.sourceColumn) ?? showing[0];
  const own = list.editor?.viewColumn;
  const isUsable = list.sourceColumn !== own && list.sourceColumn! <= vscode.window.tabGroups.all.length;
  return shown?.viewColumn ?? (isUsable ? list.sourceColumn : own && columnBeside(own));
}

/** Shows the entry at the list's point, and puts point there. */
export async function visit({ documents }: Services, list: OccurList, focus: boolean): Promise<void> {
  const entry = list.listing.entryAt(list.position.line);
  if (!entry) throw userError('No occurrence on this line');
  lists.latest = list;
  const document = await list.contents.origins.get(entry.source)!.open();
  const pair = documents.of(document);
  const range = pair.rangeOf(entry.source.target(pair.buffer, entry.index));
  const selection = new vscode.Selection(range.start, range.start);
  const viewColumn = columnFor(list, document);
  const editor = await vscode.window.showTextDocument(document, { viewColumn, preserveFocus: !focus, selection });
  editor.revealRange(range, InCenterIfOutsideViewport);
  flash(editor, range);
}

/** Takes the list's point from its editor, if it has one. */
export function readPosition(list: OccurList): ListPosition {
  return (list.position = list.editor?.selection.active ?? list.position);
}

/** Moves the list's point over so many matches. */
export function moveOver(list: OccurList, from: ListPosition, count: number): void {
  const to = list.listing.matchFrom(from, count);
  if (!to) throw userError(count < 0 ? 'No earlier matches' : 'No more matches');
  list.position = to;
  const { editor } = list;
  if (!editor) return;
  editor.selection = new vscode.Selection(to.line, to.character, to.line, to.character);
  editor.revealRange(new vscode.Range(to.line, 0, to.line, 0), InCenterIfOutsideViewport);
}
