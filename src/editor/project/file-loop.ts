// Emacs's fileloop: work that goes from file to file, can stop in any of them, and is taken up again there.
import type * as vscode from 'vscode';
import { EmacsError, Quit, userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import type { Marker } from '../../engine/buffer/marker';
import type { EditorContext } from '../feature';
import { LeftAlone, openFile } from './open-file';
import type { ProjectFile, Scan } from './scan';

export interface FileStop {
  file: ProjectFile;
  document: vscode.TextDocument;
  /** Where in it to start. */
  from: number;
}

export type Ending = 'finished' | 'paused' | 'quit';

export interface FileWork {
  /** Works in one file, and says whether to go on to the next. It throws `LeftAlone` to pass the file over. */
  inFile(context: EditorContext, stop: FileStop): Task<boolean>;
  /** Tells the user how far it has come. */
  report(context: EditorContext, ending: Ending): void;
}

export const CONTINUE_HINT = 'M-s , goes on';

let latest: FileLoop | undefined;

class FileLoop {
  private current?: { file: ProjectFile; point?: Marker };

  constructor(
    private readonly scan: Scan,
    private readonly work: FileWork,
  ) {}

  *run(context: EditorContext): Task {
    try {
      while ((this.current ??= yield* this.nextFile())) {
        if (!(yield* this.visit(context, this.current))) return this.work.report(context, 'paused');
        this.current = undefined;
      }
    } catch (error) {
      if (error instanceof Quit) return this.work.report(context, 'quit');
      throw error;
    }
    latest = undefined;
    this.work.report(context, 'finished');
  }

  private *nextFile(): Task<FileLoop['current']> {
    const hit = yield* this.scan.next();
    return hit && { file: hit.file };
  }

  private *visit(context: EditorContext, current: NonNullable<FileLoop['current']>): Task<boolean> {
    const { file, point } = current;
    const { documents } = context.frontend.services;
    try {
      const document = yield* wait(openFile(file));
      const { buffer } = documents.of(document);
      // As in Emacs, it goes on from point, wherever the user has moved that.
      const from = !point ? buffer.pointMin : buffer === context.frontend.shown?.buffer ? buffer.point : point.position;
      try {
        return yield* this.work.inFile(context, { file, document, from: buffer.clamp(from) });
      } finally {
        current.point = buffer.marker();
      }
    } catch (error) {
      const isRefused = error instanceof EmacsError && error.symbol === 'buffer-read-only';
      if (!(error instanceof LeftAlone) && !isRefused) throw error;
      this.scan.notes.push({ name: file.name, cause: error instanceof LeftAlone ? error.reason : 'it is read-only' });
      return true;
    }
  }
}

export function startFileLoop(context: EditorContext, scan: Scan, work: FileWork): Task {
  return (latest = new FileLoop(scan, work)).run(context);
}

export function continueFileLoop(context: EditorContext): Task {
  if (!latest) throw userError('No project search or replace is in progress');
  return latest.run(context);
}

/** Shows a file of the loop, and gives the context there. */
export function* showFile(context: EditorContext, document: vscode.TextDocument): Task<EditorContext> {
  const { frontend } = context;
  const { buffer } = frontend.services.documents.of(document);
  return { ...context, buffer, settings: yield* frontend.switchToBuffer(buffer) };
}
