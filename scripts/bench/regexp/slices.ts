// Times searches as the editor runs them: through a buffer, from one yield point to the next.
import type { Task } from '../../../src/base/task';
import { ms, printTable } from '../../lib/measure';
import type * as Engine from './engine';
import { readText } from './workloads';

const SIZE = 10_000_000;
/** A search that would never end is stopped after this long. */
const PATIENCE = 1000;

function measure(task: Task<unknown>, patience = Infinity): string[] {
  const start = performance.now();
  let longest = 0;
  for (let before = start, done: boolean | undefined; !done;) {
    if (before - start > patience) return ['stopped', ms(longest)];
    ({ done } = task.next());
    const now = performance.now();
    longest = Math.max(longest, now - before);
    before = now;
  }
  return [ms(performance.now() - start), ms(longest)];
}

const filled = (unit: string, tail = ''): string => Buffer.from(unit.repeat(SIZE / unit.length) + tail).toString();

export function slices(engine: typeof Engine): void {
  const { compileRegexp, eachMatch, regexpOpt, searchBackward, searchForward } = engine;
  const prose = readText('prose');
  const words = [...new Set(readText('code').match(/[a-zA-Z]{6,}/g))].slice(0, 5000);
  const count = (source: string, text: string, patience?: number): string[] =>
    measure(
      eachMatch(new engine.Buffer(text), compileRegexp(source), { start: 0, end: text.length }, () => {}),
      patience,
    );
  const backward = (source: string, text: string): string[] =>
    measure(searchBackward(new engine.Buffer(text), compileRegexp(source), text.length));

  function* type(phrase: string): Task {
    const buffer = new engine.Buffer(prose);
    for (let length = 1; length <= phrase.length; length++) {
      const options = { caseFold: true, spacesRegexp: '[ \t]+' };
      yield* searchForward(buffer, compileRegexp(phrase.slice(0, length), options), 0);
      yield;
    }
  }
  function* compile(): Task {
    const source = regexpOpt(words, 'words');
    yield;
    compileRegexp(source);
  }

  printTable(
    ['in 10 million characters, unless it says otherwise', 'in all', 'longest step'],
    [
      ['compiling and searching at each of 30 keys, in 4 million', ...measure(type('returns the number of zeppelin'))],
      ['100,000 matches of a word', ...count('needle', filled(`${'hay '.repeat(23)} needle\n`))],
      ['nested loops that fail', ...count('^\\(\\w+ ?\\)*$', filled('ab ', '!'))],
      ['nested loops that fail, backward', ...backward('\\(a*\\)*[bc]$', filled('a', 'b!'))],
      ['one group that is repeated across all lines', ...count('\\`\\(.*\n\\)*', filled('a line\n'))],
      ['one line that holds a word', ...count('^.*needle.*$', filled('hay ', 'needle'))],
      ['an exponential back reference, in 100', ...count('^\\(a*\\)*\\1b', `${'a'.repeat(98)}-b`, PATIENCE)],
      ['making and compiling `regexp-opt` of 5,000 words', ...measure(compile())],
      ['counting those words, in 4 million', ...count(regexpOpt(words, 'words'), prose)],
    ],
  );
}
