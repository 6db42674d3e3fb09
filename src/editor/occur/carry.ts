// Carries the edits of a list to its sources, and takes back out of the list those that cannot be carried.
import * as vscode from 'vscode';
import { EmacsError } from '../../base/errors';
import { runInSlices } from '../../base/task';
import { editBetween } from '../../engine/buffer/span';
import type { RowEdit, Source } from '../../features/occur/source';
import { isReadOnly } from '../documents/documents';
import { saveInTurn } from '../documents/memory-files';
import type { Services } from '../services';
import type { OccurList } from './list';
import { paintList } from './paint';

const underWay = new WeakMap<OccurList, Promise<void>>();

/** Settles when the sources agree with the list, whatever is typed meanwhile. */
export function carry(services: Services, list: OccurList, document: vscode.TextDocument): Promise<void> {
  if (!underWay.has(list)) {
    const done = catchUp(services, list, document).finally(() => underWay.delete(list));
    underWay.set(list, done);
  }
  return underWay.get(list)!;
}

async function catchUp(services: Services, list: OccurList, document: vscode.TextDocument): Promise<void> {
  let refusal: string | undefined;
  for (let version = -1; version !== document.version;) {
    // What is typed just after a command's key passes through the document, and is no edit.
    await services.keyboard.caughtUp;
    version = document.version;
    const text = document.getText().replaceAll('\r\n', '\n');
    const refused = await carryText(services, list, text);
    refusal = refused ?? refusal;
    if (list.tabs.length === 0) continue;
    if (refused) await restore(list, document, version);
    // A saved list closes without a question.
    if (version === document.version) await saveInTurn(document);
  }
  if (list.editor) paintList(list, list.editor);
  if (refusal) services.echo.show({ text: refusal, isError: true });
}

/** Gives the reason if some of the text could not be carried. */
async function carryText(services: Services, list: OccurList, text: string): Promise<string | undefined> {
  const { bySource, refusal } = await runInSlices(list.listing.editsTo(text));
  const refusals = refusal ? [refusal] : [];
  for (const [source, edits] of bySource) {
    await editSource(services, list, source, edits).catch((error: Error) => {
      refusals.push(error instanceof EmacsError ? error.message : `${source.name}: ${error.message}`);
    });
  }
  return refusals.length > 0 ? refusals.join('; ') : undefined;
}

async function editSource(services: Services, list: OccurList, source: Source, edits: RowEdit[]): Promise<void> {
  const origin = list.contents.origins.get(source)!;
  const document = await origin.open();
  await origin.vet?.(document, edits.map(({ text }) => text).join('\n'));
  const pair = services.documents.of(document);
  pair.buffer.readOnly = await isReadOnly(document);
  const { at, accept } = await runInSlices(source.edit(pair.buffer, edits));
  await pair.flush();
  accept();
  const editor = vscode.window.visibleTextEditors.find((visible) => visible.document === document);
  editor?.revealRange(pair.rangeOf({ start: at, end: at }), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/** Makes the document read as the listing does. It joins the edit that it takes back, so that undo passes both. */
async function restore(list: OccurList, document: vscode.TextDocument, version: number): Promise<void> {
  const wanted = await runInSlices(list.listing.text());
  if (document.version !== version) return;
  const eol = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  const { start, end, text } = editBetween(document.getText(), wanted.replaceAll('\n', eol));
  const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
  const options = { undoStopBefore: false, undoStopAfter: true };
  if (await list.editor?.edit((builder) => builder.replace(range, text), options)) return;
  if (document.version !== version) return;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, range, text);
  await vscode.workspace.applyEdit(edit);
}
