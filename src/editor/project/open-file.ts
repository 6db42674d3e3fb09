// Making a document of a project's file, and making sure that saving it would change nothing but what is edited.
import * as vscode from 'vscode';
import { EmacsError } from '../../base/errors';
import { hasOtherLineEnds, sameBytes, withLf } from '../../features/project/bytes';
import { causeOf } from './read-file';
import { isReadOnlyFile } from './read-only';

const { workspace } = vscode;

export interface FileName {
  uri: vscode.Uri;
  name: string;
  /** The encoding to open it in, if not the one that the user's settings give. */
  fallback?: string;
}

export class LeftAlone extends EmacsError {
  constructor(
    file: string,
    readonly reason: string,
  ) {
    super('user-error', `${file} is left alone: ${reason}`);
  }
}

export function documentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

async function reading<T>({ name }: FileName, work: PromiseLike<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw new LeftAlone(name, causeOf(error));
  }
}

export async function openFile(file: FileName): Promise<vscode.TextDocument> {
  const open = documentAt(file.uri);
  if (open && (open.isDirty || !file.fallback || !open.getText().includes('\ufffd'))) return open;
  return reading(file, workspace.openTextDocument(file.uri, { encoding: file.fallback }));
}

/** Why saving the document as it is would not give these bytes. */
async function harmOfSaving(document: vscode.TextDocument, bytes: Uint8Array): Promise<string | undefined> {
  const { encoding } = document;
  const text = document.getText();
  if (sameBytes(await workspace.encode(text, { encoding }), bytes)) return undefined;
  const onDisk = await workspace.decode(bytes, { encoding });
  if (withLf(onDisk) !== withLf(text)) return 'it has changed since the search';
  if (hasOtherLineEnds(onDisk)) return 'its line ends are mixed or bare CRs, and saving would change them';
  if (onDisk.includes('\ufffd'))
    return `it is not valid ${encoding}, and saving would change the invalid bytes; reopen it in its own encoding first`;
  return `saving it as ${encoding} would change other bytes, such as a byte order mark`;
}

/** Throws `LeftAlone` unless the document can be edited and saved with no other change. `searched` is the file as it was. */
export async function vetFile(file: FileName, document: vscode.TextDocument, searched?: Uint8Array): Promise<void> {
  if (await isReadOnlyFile(document)) throw new LeftAlone(file.name, 'it is read-only');
  // What saving does to a document that the user has edited is the user's own affair.
  if (document.isDirty) return;
  const bytes = await reading(file, workspace.fs.readFile(file.uri));
  const harm =
    searched && !sameBytes(bytes, searched) ? 'it has changed since the search' : await harmOfSaving(document, bytes);
  if (harm) throw new LeftAlone(file.name, harm);
}

/** Throws `LeftAlone` unless the document's encoding has every character of `text`. */
export async function vetText({ name }: FileName, { encoding }: vscode.TextDocument, text: string): Promise<void> {
  const characters = encoding.startsWith('utf') ? [] : [...new Set(text.match(/[^\0-\x7f]/gu))];
  if (characters.length === 0) return;
  const kept = await workspace.decode(await workspace.encode(characters.join(' '), { encoding }), { encoding });
  const lost = characters.find((character) => !kept.includes(character));
  if (lost) throw new LeftAlone(name, `its encoding, ${encoding}, has no ${lost}`);
}
