// A search for the lines of a project's files. It runs beside the commands, so that a prompt or a list need not wait.
import { Quit } from '../../base/errors';
import { within } from '../../base/run-tasks';
import { type Task, wait } from '../../base/task';
import { compileQuery, type Query, queryFilter } from '../../engine/search/query';
import type { Ports } from '../../interaction/ports';
import type { FileSet } from '../../files/finding/file-set';
import { type Fingerprint, fingerprintOf, isSameFingerprint } from '../../files/finding/fingerprint';
import { Scan } from '../../files/finding/scan';
import { detached, findEveryMatch } from '../../lists/find-rows';
import { originOfFile } from '../../lists/origin';
import { LONGEST_ROW } from '../../lists/rows/clip';
import { Section } from '../../lists/rows/section';

/** Well below what VS Code can show. */
const MOST_CHARACTERS = 20_000_000;
/** How long a wait for the search goes without a yield point, where C-g gets through. */
const POLL_MILLISECONDS = 30;

export interface Sought {
  query: Query;
  contextLines: number;
}

/** What one pass over the files has found so far. */
export interface Found {
  readonly scan: Scan;
  readonly sections: Section[];
  matchCount: number;
  /** No more is to come of this pass. */
  isWhole: boolean;
  /** Why not every file was searched. */
  cutShort?: string;
  error?: unknown;
}

export class LineSearch {
  /** It is another once the search has had to start again. */
  found: Found;
  /** It is not known yet whether `found` is out of date. */
  isInDoubt = false;
  private isStopped = false;
  private wake?: () => void;
  private readonly fileSet: FileSet;

  constructor(
    private readonly ports: Ports,
    private readonly sought: Sought,
    fileSet: FileSet,
  ) {
    this.fileSet = { ...fileSet, within: sought.query.within };
    this.found = this.startPass();
  }

  get isOver(): boolean {
    return this.found.isWhole && !this.isInDoubt;
  }

  /** Waits until `holds`, but no longer than this. */
  *until(holds: () => boolean, milliseconds = Infinity): Task {
    const deadline = performance.now() + milliseconds;
    for (let left = milliseconds; left > 0 && !holds(); left = deadline - performance.now()) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      yield* wait(within(woken, Math.ceil(Math.min(left, POLL_MILLISECONDS))));
      yield;
    }
  }

  /** For a search that began a while ago, when its files had this fingerprint. It starts again if they no longer do. */
  confirm(before: Fingerprint): void {
    this.isInDoubt = true;
    this.ports.background.start(this.check(before), () => (this.isStopped ? new Quit() : undefined));
  }

  stop(): void {
    this.isStopped = true;
    end(this.found, 'the search was cancelled');
  }

  private *check(before: Fingerprint): Task {
    let isSame = false;
    try {
      isSame = isSameFingerprint(before, yield* fingerprintOf(this.ports, this.fileSet));
    } finally {
      if (!isSame && !this.isStopped) {
        end(this.found);
        this.found = this.startPass();
      }
      this.isInDoubt = false;
      this.wake?.();
    }
  }

  private startPass(): Found {
    const { ports, fileSet, sought } = this;
    const scan = new Scan(ports, fileSet, (buffer, settings) => compileQuery(sought.query, buffer, settings), {
      everyPath: true,
    });
    const found: Found = { scan, sections: [], matchCount: 0, isWhole: false };
    ports.background.start(this.pass(found), () => (found.isWhole ? new Quit() : undefined));
    return found;
  }

  private *pass(found: Found): Task {
    try {
      end(found, yield* this.addFiles(found));
    } catch (error) {
      if (!found.isWhole) found.error = error;
      end(found);
    }
    // A scan that was stopped in mid-step may have started ripgrep since.
    found.scan.stop();
    this.wake?.();
  }

  /** Gives the reason if it stops before the last file. */
  private *addFiles(found: Found): Task<string | undefined> {
    const { query, contextLines } = this.sought;
    const mostMatches = this.ports.project.editorSetting<number | null>('search.maxResults', null) ?? Infinity;
    let size = 0;
    for (let hit; (hit = yield* found.scan.next());) {
      if (size > MOST_CHARACTERS) return 'the list is too long';
      if (found.matchCount >= mostMatches) return `search.maxResults is ${mostMatches}`;
      const findings = yield* findEveryMatch({ ...hit, filter: queryFilter(query, hit.buffer) }, contextLines);
      if (found.isWhole) break;
      if (findings.entryCount === 0) continue;
      found.sections.push(new Section(originOfFile(this.ports, hit.file), detached(findings)));
      found.matchCount += findings.matchCount;
      for (const { text } of findings.rows) size += Math.min(text.length, LONGEST_ROW);
    }
    return undefined;
  }
}

function end(found: Found, cutShort?: string): void {
  if (!found.isWhole) Object.assign(found, { isWhole: true, cutShort });
  found.scan.stop();
}
