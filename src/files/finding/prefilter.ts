// Ripgrep rules out the files that lack every required literal of a regexp, so that we need not read them. A file that
// it fails on or has not come to is simply searched.
import type { Task } from '../../base/task';
import { CharSet } from '../../engine/characters/char-set';
import { requiredLiterals } from '../../engine/regexp/required-literals';
import type { Regexp } from '../../engine/regexp/types';
import type { Within } from '../../engine/search/scope';
import type { Ports } from '../../interaction/ports';
import type { RipgrepRun } from '../../interaction/ports/files';
import type { Machine } from '../../interaction/ports/project';
import { composed } from '../spelling';
import type { SearchPath } from './file-set';
import { isWholeFolder, type ListedFile } from './find-files';
import { forbiddenIn, selectionArgs } from './ripgrep';
import { searchOptions } from './search-options';

/** Well within what a command line can hold on Windows. */
const LONGEST_PATTERN = 16_000;
/** In UTF-8 and in every older encoding of VS Code's, a character outside ASCII is up to four bytes, the first high. */
const NOT_ASCII = String.raw`[\x80-\xff].{0,3}`;
const NULL = String.raw`\x00`;

function patternOfSet(set: CharSet): string {
  const others = set.minus(CharSet.ASCII);
  const ascii = set.minus(others).members();
  const bytes = `[${ascii.map((code) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}]`;
  if (others.isEmpty) return bytes;
  return ascii.length > 0 ? `(?:${bytes}|${NOT_ASCII})` : NOT_ASCII;
}

/** Ripgrep knows UTF-16 only by its byte order mark. With none, there are nulls between the characters. */
function patternsOf(literal: readonly CharSet[]): string[] {
  const parts = literal.map(patternOfSet);
  const isAscii = literal.every((set) => set.minus(CharSet.ASCII).isEmpty);
  return [parts.join(''), isAscii ? parts.join(NULL) : NULL];
}

/** A pattern of bytes, in ripgrep's syntax, that is found in any file where `regexp` matches. */
export function prefilterPattern(regexp: Regexp): string | undefined {
  const literals = requiredLiterals(regexp)?.flatMap(patternsOf);
  // Two nulls end the search of a binary file early. One would too, but it slows that of every other by a third.
  const pattern = literals && `(?-u:${[...new Set(literals), NULL + NULL].join('|')})`;
  return pattern && pattern.length <= LONGEST_PATTERN ? pattern : undefined;
}

export class Prefilter {
  private readonly named = new Set<string>();
  private taken = 0;
  /** Whether it has named all the files that may match, once that is known. */
  private isComplete?: boolean;

  private constructor(
    readonly pattern: string,
    private readonly run: RipgrepRun,
    private readonly machine: Machine,
    /** Naming the few files that match is much quicker, but rules out only those that ripgrep is known to take. */
    private readonly namesMatches: boolean,
  ) {}

  static start(
    { files, project }: Ports,
    searchPath: SearchPath,
    pattern: string | undefined,
    within?: Within,
  ): Prefilter | undefined {
    if (!pattern || searchPath.kind === 'file') return undefined;
    const namesMatches = isWholeFolder(searchPath);
    const args = [
      namesMatches ? '--files-with-matches' : '--files-without-match',
      '--text',
      ...selectionArgs(searchOptions(project, searchPath.root, within)),
    ];
    if (searchPath.kind === 'flat') args.push('--max-depth=1');
    const run = files.ripgrep(searchPath.root, [...args, `--regexp=${pattern}`, '--', `./${searchPath.path}`]);
    return run && new Prefilter(pattern, run, project.machine, namesMatches);
  }

  get isOver(): boolean {
    return this.run.isOver;
  }

  rulesOut({ path, isFromRipgrep }: ListedFile): boolean {
    const { named, run, machine } = this;
    while (this.taken < run.paths.length) named.add(composed(run.paths[this.taken++], machine));
    if (!this.namesMatches) return named.has(path);
    if (run.isOver && this.isComplete === undefined) {
      const forbidden = forbiddenIn(run);
      for (const name of forbidden ?? []) named.add(composed(name, machine));
      this.isComplete = forbidden !== undefined;
    }
    return isFromRipgrep && this.isComplete === true && !named.has(path);
  }

  wait(milliseconds: number): Task {
    return this.run.wait(milliseconds);
  }

  stop(): void {
    this.run.stop();
  }
}
