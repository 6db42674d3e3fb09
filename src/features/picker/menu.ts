// The candidates for what is typed now, and which of them is selected.
import { EmacsError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { Marker, type Revision } from '../../engine/buffer/marker';
import { type Candidate, type Candidates, findUpTo, noCandidates } from './candidates';

/** Tells which candidate was selected, in a later search. Where its line has gone, the index does. */
export interface Bookmark {
  index: number;
  uri?: string;
  start?: number;
}

/** Going up from the first candidate waits no longer than this for the last. */
const WRAP_MILLISECONDS = 300;

export class Menu {
  candidates: Candidates;
  /** The index of the selected candidate. */
  index = 0;
  private revisions: Revision[];
  /** How many candidates have been compared with the bookmark. */
  private compared = 0;

  constructor(
    private readonly find: (input: string, earlier?: Candidates) => Candidates,
    private input: string,
    /** The candidates are sought again when one of these changes. */
    private readonly watched: ReadonlyMap<string, Buffer>,
    /** The candidate to select as soon as it is found. */
    private sought?: Bookmark,
  ) {
    this.candidates = this.candidatesFor(input);
    this.revisions = this.revisionsNow();
  }

  /** Undefined while it has yet to be found, and if there is none. */
  get selected(): Candidate | undefined {
    const { found, isComplete } = this.candidates;
    const { sought } = this;
    if (!sought) return found[this.index];
    const isSought = ({ source, start }: Candidate): boolean =>
      source.origin.uri === sought.uri && start === sought.start;
    while (this.compared < found.length && !isSought(found[this.compared])) this.compared++;
    const isFound = this.compared < found.length;
    if (!isFound && !isComplete) return undefined;
    this.select(isFound ? this.compared : Math.min(sought.index, found.length - 1));
    return found[this.index];
  }

  get bookmark(): Bookmark {
    const { selected, sought, index } = this;
    return sought ?? { index, uri: selected?.source.origin.uri, start: selected?.start };
  }

  /** Starts over if the input or a watched text has changed. After an edit, the same line stays selected. */
  follow(input = this.input): void {
    const revisions = this.revisionsNow();
    if (input === this.input && revisions.every((revision, at) => revision === this.revisions[at])) return;
    const sought = input === this.input ? this.bookmarkAfterEdits() : undefined;
    const earlier = this.candidates;
    earlier.stop?.();
    this.candidates = this.candidatesFor(input, earlier);
    this.select(0);
    Object.assign(this, { input, revisions, sought });
  }

  /** For when the same input has other candidates. */
  restart(): void {
    this.candidates.stop?.();
    this.candidates = this.candidatesFor(this.input);
    this.select(0);
  }

  select(index: number): void {
    this.index = Math.max(0, index);
    this.sought = undefined;
    this.compared = 0;
  }

  /** Waits until the selected candidate is known, as a key that was typed ahead of the rows has to. */
  *awaitSelected(): Task<Candidate | undefined> {
    while (!this.selected && !this.candidates.isComplete) yield* this.candidates.findMore();
    return this.selected;
  }

  /** A move by one wraps around. A longer one stops at the end. */
  *move(distance: number): Task {
    yield* this.awaitSelected();
    const { candidates } = this;
    const wanted = this.index + distance;
    const wraps = Math.abs(distance) === 1;
    if (wanted === Infinity || (wraps && wanted < 0)) {
      yield* findUpTo(candidates, Infinity, WRAP_MILLISECONDS);
      return this.select(candidates.found.length - 1);
    }
    yield* findUpTo(candidates, wanted + 1);
    this.select(wanted < candidates.found.length ? wanted : wraps ? 0 : candidates.found.length - 1);
  }

  private candidatesFor(input: string, earlier?: Candidates): Candidates {
    try {
      return this.find(input, earlier);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      return noCandidates(error.message);
    }
  }

  private revisionsNow(): Revision[] {
    return [...this.watched.values()].map(({ revision }) => revision);
  }

  private bookmarkAfterEdits(): Bookmark {
    const { index, uri = '', start = 0 } = this.bookmark;
    const buffer = this.watched.get(uri);
    if (!buffer) return { index };
    const { position } = new Marker(this.revisions[[...this.watched.keys()].indexOf(uri)], start, true);
    return { index, uri, start: buffer.lineStart(buffer.clamp(position)) };
  }
}
