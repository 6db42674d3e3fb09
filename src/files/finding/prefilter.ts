// Ripgrep rules out the files that lack every required literal of a regexp, so that we need not read them. It names
// only those, so a file that it fails on, takes for binary or has not come to yet is simply searched.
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
import { selectionArgs } from './ripgrep';
import { searchOptions } from './search-options';

/** Well within what a command line can hold on Windows. */
const LONGEST_PATTERN = 8000;
/** In UTF-8 and in every older encoding of VS Code's, a character outside ASCII is up to four bytes, the first high. */
const NOT_ASCII = String.raw`[\x80-\xff].{0,3}`;

function patternOfSet(set: CharSet): string {
  const others = set.minus(CharSet.ASCII);
  const ascii = set.minus(others).members();
  const bytes = `[${ascii.map((code) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}]`;
  if (others.isEmpty) return bytes;
  return ascii.length > 0 ? `(?:${bytes}|${NOT_ASCII})` : NOT_ASCII;
}

/** A pattern of bytes, in ripgrep's syntax, that is found in any file where `regexp` matches. */
export function prefilterPattern(regexp: Regexp): string | undefined {
  const literals = requiredLiterals(regexp)?.map((literal) => literal.map(patternOfSet).join(''));
  const pattern = literals && `(?-u:${[...new Set(literals)].join('|')})`;
  return pattern && pattern.length <= LONGEST_PATTERN ? pattern : undefined;
}

export class Prefilter {
  private readonly ruledOut = new Set<string>();
  private taken = 0;

  private constructor(
    readonly pattern: string,
    private readonly run: RipgrepRun,
    private readonly machine: Machine,
  ) {}

  static start(
    { files, project }: Ports,
    searchPath: SearchPath,
    pattern: string | undefined,
    within?: Within,
  ): Prefilter | undefined {
    if (!pattern || searchPath.kind === 'file') return undefined;
    const args = ['--files-without-match', ...selectionArgs(searchOptions(project, searchPath.root, within))];
    if (searchPath.kind === 'flat') args.push('--max-depth=1');
    const run = files.ripgrep(searchPath.root, [...args, `--regexp=${pattern}`, '--', `./${searchPath.path}`]);
    return run && new Prefilter(pattern, run, project.machine);
  }

  get isOver(): boolean {
    return this.run.isOver;
  }

  rulesOut(path: string): boolean {
    const { paths } = this.run;
    while (this.taken < paths.length) this.ruledOut.add(composed(paths[this.taken++], this.machine));
    return this.ruledOut.has(path);
  }

  wait(milliseconds: number): Task {
    return this.run.wait(milliseconds);
  }

  stop(): void {
    this.run.stop();
  }
}
