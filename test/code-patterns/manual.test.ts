import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/project';
import { compileCodePattern, compileRegexp } from '../../src/core';
import { run } from '../replace/play';
import { playKeys } from '../support/play-keys';
import { allMatches } from './support';

const read = (file: string) => fs.readFileSync(inProject(file), 'utf8');

/** The rows of the table with these headings. The first cell is a row's name, and the others are code. */
function table(page: string, headings: string): string[][] {
  const rows = read(page).split(`| ${headings} |\n`)[1].split('\n\n')[0].split('\n').slice(1);
  const unwrap = (cell: string) => cell.slice(1, -1).replaceAll('⏎', '\n');
  return rows.map((row) => row.slice(2, -2).split(' | ')).map(([name, ...cells]) => [name, ...cells.map(unwrap)]);
}

describe('the examples in the manual on code patterns', () => {
  const page = 'docs/code-patterns.md';

  for (const [rule, language, pattern, text, found] of table(page, 'rule | language | pattern | in | finds')) {
    it(rule, () => assert.deepEqual(allMatches(compileCodePattern(pattern, { language }), text), [found]));
  }

  for (const [rule, language, from, to, text, result] of table(
    page,
    'rule | language | pattern | replacement | turns | into',
  )) {
    it(rule, () => assert.equal(run(text, 'replace-string', { from, to, mode: 'code' }, { language }).text, result));
  }

  for (const [name, , regexp, text, found] of table('docs/regexps.md', 'name | matches | example | in | finds')) {
    it(name, () => assert.deepEqual(allMatches(compileRegexp(regexp, { language: 'c' }), text), [found]));
  }

  it("the tutorial's step", () => {
    const text = read('media/tutorial.txt');
    const [step, from, to] = /M-% M-s \$[^]*?\n +(\S.*?) {3}RET\n +(.*?) {3}RET {3}!\n/.exec(text)!;
    const keys = ['M-% M-s $', { type: from }, 'RET', { type: to }, 'RET !'];
    const player = playKeys({ text, point: text.indexOf(step) + step.length, keys, language: 'plaintext' });
    assert.equal(player.echo, 'Replaced 4 occurrences');
    assert.ok(player.text.includes('pour(mix(")", pour(jug, milk)),\n           brew(tea, 3))'));
  });
});
