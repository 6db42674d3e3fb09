// Emacs's fileloop: work that goes from file to file, can stop in any of them, and is taken up again there.
// It holds a file by its URI, since the editor may drop the document meanwhile.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet } from '../../engine/buffer/change-set';
import { changesBetween } from '../../engine/buffer/diff';
import type { Marker } from '../../engine/buffer/marker';
import type { Context } from '../../interaction/frontend';
import { perEditor } from '../../interaction/ports/per-editor';
import type { ProjectFile } from '../../files/file-modes';
import { LeftAlone, type Note, noteFor } from '../../files/notes';
import { CHANGED } from '../../files/writing/checks';

export interface FileSupply<F> {
  next(): Task<F | undefined>;
  /** The loop adds the files that it passes over. */
  readonly notes: Note[];
}

/** An error is one of the work's own, such as one in a replacement's Lisp. */
export type Ending = 'finished' | 'paused' | 'quit' | EmacsError;

export interface FileWork<F extends ProjectFile> {
  /** Runs each time that the loop starts or goes on. */
  begin?(context: Context): Task;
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
  private stop?: { buffer: Buffer; point: Marker };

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
      if (this.work.begin) yield* this.work.begin(context);
      ending = yield* this.visitAll(context);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      ending = error instanceof Quit ? 'quit' : error;
    }
    if (ending === 'finished' && state.latest === this) state.latest = undefined;
    yield* this.work.report(context, ending);
  }

  /** The file at a place in the loop, which may be one that is to come. */
  *fileAt(index: number): Task<F | undefined> {
    while (index >= this.files.length && (yield* this.takeFile()));
    return this.files[index];
  }

  /** The current file and all that are to come. */
  *remaining(onProgress: () => void): Task<F[]> {
    while (yield* this.takeFile()) onProgress();
    return this.files.slice(this.done);
  }

  /**
   * Where to start in the current file, whose text `buffer` has. As in Emacs, that is point if it is `shown`, wherever
   * that has been moved. Work that shows the user nothing goes on only where it had stopped.
   */
  startIn(buffer: Buffer, shown?: Buffer): number {
    const { stop } = this;
    if (!stop) return buffer.pointMin;
    if (buffer === shown) return buffer.point;
    const point = stop.point.position;
    // The editor may have dropped the document meanwhile.
    const changes = stop.buffer === buffer ? ChangeSet.NONE : changesBetween(stop.buffer.text(), buffer.text());
    if (!shown && changes.touches({ start: point, end: point })) throw new LeftAlone(this.files[this.done], CHANGED);
    return buffer.clamp(changes.mapPos(point));
  }

  stopAt(buffer: Buffer): void {
    this.stop = { buffer, point: buffer.marker() };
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
      this.stop = undefined;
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
