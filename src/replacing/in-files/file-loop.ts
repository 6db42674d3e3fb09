// Emacs's fileloop: work that goes from file to file, can stop in any of them, and is taken up again there.
// It holds a file by its URI, since the editor may drop the document meanwhile.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Context } from '../../interaction/frontend';
import { perEditor } from '../../interaction/ports/per-editor';
import type { ProjectFile } from '../../files/file-modes';
import { type Note, noteFor } from '../../files/notes';

export interface FileSupply<F> {
  next(): Task<F | undefined>;
  /** The loop adds the files that it passes over. */
  readonly notes: Note[];
}

/** An error is one of the work's own, such as one in a replacement's Lisp. */
export type Ending = 'finished' | 'paused' | 'quit' | EmacsError;

export interface FileWork<F extends ProjectFile> {
  /** Works in one file, and says whether to go on to the next. It throws `LeftAlone` to pass the file over. */
  inFile(context: Context, file: F, loop: FileLoop<F>): Task<boolean>;
  /** Runs after each file. Unlike `inFile`, it is not run again if it is stopped. */
  afterFile?(): Task;
  /** Tells the user how far it has come. */
  report(context: Context, ending: Ending): Task;
}

export const CONTINUE_HINT = 'M-s , goes on';

const stateOf = perEditor(() => ({ latest: undefined as { run(context: Context): Task } | undefined }));

export class FileLoop<F extends ProjectFile> {
  /** How many files are behind it. */
  done = 0;
  /** The files that have been taken from the supply. That at `done` is the current one. */
  private readonly files: F[] = [];
  /** Where the work stopped in the current file. */
  private point?: Marker;

  constructor(
    private readonly supply: FileSupply<F>,
    private readonly work: FileWork<F>,
  ) {}

  /** How many files it knows of. */
  get length(): number {
    return this.files.length;
  }

  *run(context: Context): Task {
    const state = stateOf(context.ports);
    state.latest = this;
    let ending: Ending;
    try {
      ending = yield* this.visitAll(context);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      ending = error instanceof Quit ? 'quit' : error;
    }
    if (ending === 'finished' && state.latest === this) state.latest = undefined;
    yield* this.work.report(context, ending);
  }

  /** The current file and all that are to come. */
  *remaining(onProgress: () => void): Task<F[]> {
    while (yield* this.takeFile()) onProgress();
    return this.files.slice(this.done);
  }

  /** Where to start in the current file. As in Emacs, that is point if the user is there, wherever it has been moved. */
  startIn(context: Context, buffer: Buffer): number {
    if (!this.point) return buffer.pointMin;
    return buffer === context.buffer ? buffer.point : buffer.clamp(this.point.position);
  }

  stopAt(buffer: Buffer): void {
    this.point = buffer.marker();
  }

  private *visitAll(context: Context): Task<Ending> {
    const { work, files, supply } = this;
    while (this.done < files.length || (yield* this.takeFile())) {
      const file = files[this.done];
      try {
        if (!(yield* work.inFile(context, file, this))) return 'paused';
      } catch (error) {
        supply.notes.push(noteFor(file, error));
      }
      this.done++;
      this.point = undefined;
      if (work.afterFile) yield* work.afterFile();
      yield;
    }
    return 'finished';
  }

  private *takeFile(): Task<boolean> {
    const file = yield* this.supply.next();
    if (file) this.files.push(file);
    return file !== undefined;
  }
}

export function continueFileLoop(context: Context): Task {
  const { latest } = stateOf(context.ports);
  if (!latest) throw userError('No project search or replace is in progress');
  return latest.run(context);
}
