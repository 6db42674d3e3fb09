// The Files port: files as they are on disk, by URI. What cannot be done throws a `FileError`.
import type { Task } from '../../base/task';

export class FileError extends Error {
  constructor(
    readonly kind: 'missing' | 'forbidden' | 'other',
    message: string,
  ) {
    super(message);
  }
}

/** For a link, that of what it leads to. */
export type FileKind = 'file' | 'folder' | 'other';

export interface FolderEntry {
  name: string;
  kind: FileKind;
  isLink: boolean;
}

export interface FileStat {
  kind: FileKind;
  size: number;
  /** When it was made and last changed. */
  times: string;
  isReadOnly: boolean;
  /** The same for every path to one file, and for no other. Only some file systems tell it. */
  id?: string;
}

/** A run of ripgrep that prints paths. */
export interface RipgrepRun {
  /** The paths so far, with `/` between their parts. */
  readonly paths: readonly string[];
  /** Its complaints, one a line. */
  readonly errors: string;
  readonly isOver: boolean;
  /** Waits for its end, but no longer than this. */
  wait(milliseconds: number): Task;
  stop(): void;
}

export interface Files {
  stat(uri: string): Task<FileStat>;
  list(uri: string): Task<FolderEntry[]>;
  read(uri: string): Task<Uint8Array>;
  /** The first bytes. Undefined where a file can only be read whole. */
  readStart(uri: string, count: number): Task<Uint8Array | undefined>;
  /** With no links in it, where the file system tells of those. */
  realUri(uri: string): Task<string>;
  /** Whether `replace` works on this file, and keeps its mode, its owner and every link to it. */
  canReplace(uri: string): Task<boolean>;
  /** Gives a file all of `bytes` or none, even in a crash. False, with no change, if it no longer holds `expected`. */
  replace(uri: string, expected: Uint8Array, bytes: Uint8Array): Task<boolean>;
  /** Tells this extension host from all others, past and present. */
  readonly hostId: string;
  /** Deletes what a crash in `replace` has left in these folders. False, with no change, if that host still runs. */
  cleanUpAfter(hostId: string, folders: readonly string[]): Task<boolean>;
  /** Starts ripgrep in a folder. Undefined where there is none. */
  ripgrep(folder: string, args: readonly string[]): RipgrepRun | undefined;
}
