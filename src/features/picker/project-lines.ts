// The candidates of `consult-grep`: the lines of a project's files, in path order.
import { EmacsError } from '../../base/errors';
import { runUntil } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { compileQuery } from '../../engine/search/query';
import { narrows, rarestFirst, type Term } from '../../engine/search/terms';
import type { Context } from '../../interaction/frontend';
import type { FileSet } from '../../files/finding/file-set';
import { type Hit, Scan } from '../../files/finding/scan';
import type { Note } from '../../files/notes';
import { originOfFile } from '../../lists/origin';
import { surroundingsOf } from '../../lists/rows/surroundings';
import { bySource, type Candidate, type Candidates } from './candidates';
import { LineMatcher } from './line-matcher';
import { LineWalk } from './line-walk';

/** Once this many lines are kept, those of further files are only counted. */
export const MOST_KEPT = 20_000;
const PAUSE_MILLISECONDS = 10;

export class ProjectLines implements Candidates {
  /** At any time, all the lines of the first so many files. So a narrower search can start from them. */
  readonly found: Candidate[] = [];
  omitted = 0;
  isComplete = false;
  advice?: string;
  notes: readonly Note[] = [];
  /** `found` has every line in the project. */
  private hasAll = false;
  private scan?: Scan;
  /** An earlier search that finds all that this one does. */
  private readonly broader?: ProjectLines;
  private readonly work = this.findAll();

  constructor(
    private readonly context: Context,
    /** At least one is no exclusion. */
    readonly terms: readonly Term[],
    private readonly fileSet: FileSet,
    earlier?: Candidates,
  ) {
    for (let one = earlier instanceof ProjectLines ? earlier : undefined; one; one = one.broader) {
      const isBroader =
        one.fileSet.glob === fileSet.glob && one.fileSet.within === fileSet.within && narrows(terms, one.terms);
      if (isBroader && (!this.broader || (one.hasAll && !this.broader.hasAll))) this.broader = one;
    }
  }

  *findMore(): Task {
    const pause = performance.now() + PAUSE_MILLISECONDS;
    this.isComplete = yield* runUntil(this.work, () => performance.now() > pause);
  }

  stop(): void {
    this.scan?.stop();
    // A later search keeps this one for its lines, but not for the files that it was reading.
    this.scan = undefined;
    this.work.return();
  }

  private *findAll(): Task {
    const { broader } = this;
    try {
      if (broader) yield* this.narrow(broader);
      if (!broader?.hasAll) yield* this.searchFiles(new Set(broader?.found.map(({ source }) => source.origin.uri)));
      this.hasAll = this.omitted === 0;
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      this.advice = error.message;
    }
  }

  private *narrow({ found, notes }: ProjectLines): Task {
    this.notes = notes;
    for (const [{ outline }, lines] of bySource(found)) {
      const matcher = new LineMatcher(this.terms, outline, this.context.settings);
      const kept: Candidate[] = [];
      for (const line of lines) {
        const column = yield* matcher.test(line);
        if (column !== undefined) kept.push({ ...line, column });
      }
      for (const line of kept) this.found.push(line);
    }
  }

  private *searchFiles(known: Set<string>): Task {
    const { ports, settings } = this.context;
    const [rarest] = rarestFirst(this.terms);
    const scan = (this.scan = new Scan(ports, this.fileSet, (buffer) => compileQuery(rarest, buffer, settings)));
    this.notes = scan.notes;
    for (let hit; (hit = yield* scan.next());) {
      if (known.has(hit.file.uri)) continue;
      const lines = yield* this.linesIn(hit);
      if (this.found.length >= MOST_KEPT) this.omitted += lines.length;
      else for (const line of lines) this.found.push(takenOut(line, hit.buffer));
      yield;
    }
  }

  private linesIn({ file, buffer }: Hit): Task<Candidate[]> {
    const { ports, settings } = this.context;
    const { syntaxTable, language, pointMin, pointMax } = buffer;
    const source = { origin: originOfFile(ports, file), outline: { syntaxTable, language, pointMin, pointMax } };
    return new LineWalk(buffer, source, new LineMatcher(this.terms, buffer, settings, this.fileSet.within)).rest();
  }
}

/** A slice of a string keeps all of it alive, so each line is copied out of its file. */
function takenOut(line: Candidate, buffer: Buffer): Candidate {
  const { start, text } = line;
  const surroundings = surroundingsOf(buffer.text(), { start, end: start + text.length });
  return { ...line, text: JSON.parse(JSON.stringify(text)), surroundings };
}
