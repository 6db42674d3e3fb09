// Whether matching brackets is linear: ten times the text should take ten times as long, however it nests.
import { createRequire } from 'node:module';
import { bundleCore } from '../lib/bundle';
import { ms, printTable, repeat, timed } from '../lib/measure';
import { inProject } from '../lib/project';

// Bundled, as in the product, calls between files are cheaper.
bundleCore();
const { compileCodePattern, compileRegexp }: typeof import('../../src/core') = createRequire(__filename)(
  inProject('dist/core.js'),
);

const RUNS = 5;
const language = 'typescript';

const nested = (count: number): string => `${'f(a, '.repeat(count)}b${')'.repeat(count)}`;
const unclosed = (count: number): string => 'f(a, '.repeat(count);
const manyArguments = (count: number): string => `f(${'a, '.repeat(count)}b)`;
const calls = (count: number): string => "x = f(g(a, b), ')'); // f(c, d)\n".repeat(count);

const WORK: [source: string, name: string, textOf: (count: number) => string][] = [
  ['f($A, $B)', 'calls', calls],
  ['$A($B, $C)', 'calls', calls],
  ['f($A, $B)', 'nested calls', nested],
  ['f($A, $B)', 'unclosed calls', unclosed],
  ['f($$$A, $B, $$$C, z)', 'arguments', manyArguments],
  ['f[[:sexp:]]', 'nested calls', nested],
  ['f([[:balanced:]])', 'unclosed calls', unclosed],
  ['[[:argument:]]', 'arguments', manyArguments],
];

/** Each run has a text of its own, so that it has to read it. It finds the nested matches too. */
async function bestTime(source: string, text: string): Promise<number> {
  const regexp = (source.includes('[[:') ? compileRegexp : compileCodePattern)(source, { language });
  let run = 0;
  const times = await repeat(RUNS, () => {
    const fresh = text + '\n'.repeat(++run);
    return timed(() => {
      for (let match, at = 0; (match = regexp.searchForward(fresh, at)); at = match[0] + 1);
    });
  });
  return Math.min(...times);
}

async function main(): Promise<void> {
  const rows = [];
  for (const [source, name, textOf] of WORK) {
    const large = await bestTime(source, textOf(100_000));
    const small = await bestTime(source, textOf(10_000));
    rows.push([`\`${source}\``, name, ms(small), ms(large), `${(large / small).toFixed(1)}×`]);
  }
  printTable(['finding all of', 'in', '10,000', '100,000', 'ratio'], rows);
}

void main();
