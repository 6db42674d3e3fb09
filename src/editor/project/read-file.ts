// Reading a project's file as VS Code would, without making a document of it.
import * as vscode from 'vscode';
import { asUtf8, isMisread, kindOf, withLf } from '../../features/project/bytes';
import { diskOf } from './disk';
import type { Listed } from './scope';

/** VS Code hands no longer document to an extension. */
const LONGEST_FILE = 50 * 2 ** 20;

/** Files that are binary for certain, and can be too large to read just to find that out. */
const BINARY_NAME =
  /\.(7z|a|avi|bz2|class|db|dll|dmg|dylib|exe|flac|gif|gz|ico|iso|jar|jpe?g|mkv|mov|mp[34]|o|ogg|otf|pack|parquet|pdf|png|pyc|rar|safetensors|so|sqlite3?|tar|tgz|tiff?|ttf|vsix|wasm|wav|webm|webp|woff2?|xz|zip|zst)$/i;

export interface FileText {
  /** With LF line ends. */
  text: string;
  bytes: Uint8Array;
  /** The encoding that it was read in, if the user's settings give one that does not fit it. */
  fallback?: string;
}

export interface Decoding {
  /** The user's settings read a file as UTF-8 if it is valid as that. */
  prefersUtf8: boolean;
  fallback?: string;
}

export function causeOf(error: unknown): string {
  const { code, message } = error as vscode.FileSystemError;
  if (code === 'FileNotFound' || code === 'ENOENT') return 'it no longer exists';
  return ['NoPermissions', 'EACCES', 'EPERM'].includes(code)
    ? 'there is no permission to read it'
    : `it cannot be read: ${message.split('\n')[0]}`;
}

/** Gives nothing for a binary file. */
export async function readFile({ uri }: Listed, { prefersUtf8, fallback }: Decoding): Promise<FileText | undefined> {
  if (BINARY_NAME.test(uri.path)) return undefined;
  const { bytes, size } = await diskOf(uri).read(uri, LONGEST_FILE);
  const kind = kindOf(bytes);
  if (kind === 'binary') return undefined;
  if (size > LONGEST_FILE) throw new Error('it is over 50 MB');
  // Asking VS Code to decode costs a trip to the window.
  const quick = prefersUtf8 && kind === 'text' ? asUtf8(bytes) : undefined;
  const text = quick ?? (await vscode.workspace.decode(bytes, { uri }));
  if (quick !== undefined || kind !== 'text' || !fallback || !isMisread(text)) return { text: withLf(text), bytes };
  return { text: withLf(await vscode.workspace.decode(bytes, { encoding: fallback })), bytes, fallback };
}
