import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { syntaxTableFor } from '../../src/engine/characters/languages';
import { modifiedSyntaxTable } from '../../src/engine/characters/modified-table';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { LIMITS, MAX_COUNT } from '../../src/engine/regexp/errors';
import { MOST_FRAMES } from '../../src/engine/regexp/match/attempt';
import type { Regexp } from '../../src/engine/regexp/types';
import { type BuilderSyntax, readRegexp } from '../../src/features/re-builder/syntaxes';
import { DEFAULT_SETTINGS } from '../../src/features/settings';

const manual = fs.readFileSync(path.join(__dirname, '../../docs/regexps.md'), 'utf8');

/** A bar cannot stand in a table, so code that has one is written as HTML. */
const unwrap = (cell: string) =>
  (cell.startsWith('<code>')
    ? cell.slice(6, -7).replaceAll('\\\\', '\\').replaceAll('&#124;', '|')
    : cell.slice(1, -1)
  ).replaceAll('⏎', '\n');

function table(firstHeading: string): string[][] {
  const rows = new RegExp(`^\\| ${firstHeading} \\|.*\\n.*\\n((?:\\|.*\\n)+)`, 'm').exec(manual)![1];
  return rows
    .trim()
    .split('\n')
    .map((row) => row.slice(2, -2).split(' | '));
}

const find = (regexp: Regexp, text: string) => text.slice(...regexp.searchForward(text, 0)!.slice(0, 2));

describe('the examples in the manual on regexps', () => {
  for (const [regexp, text, found] of table('construct').map((row) => row.slice(2).map(unwrap))) {
    it(regexp, () => assert.equal(find(compileRegexp(regexp), text), found));
  }

  for (const [native, regexp, text, found] of table('JavaScript').map((row) => row.map(unwrap))) {
    it(`${native} is ${regexp}`, () => {
      assert.deepEqual([new RegExp(native, 'u').exec(text)?.[0], find(compileRegexp(regexp), text)], [found, found]);
    });
  }

  for (const [syntax, written, text, found] of table('syntax').map((row) => row.map(unwrap))) {
    it(`the builder's ${syntax} syntax`, () => {
      const options = {
        syntax: syntax as BuilderSyntax,
        caseFold: false,
        target: new Buffer(),
        settings: DEFAULT_SETTINGS,
      };
      assert.equal(find(runToEnd(readRegexp(written, options)).regexp!, text), found);
    });
  }

  it('the settings', () => {
    const [, json, regexp, text, found] = /```json\n([^`]*)```\n\nWith these, `(.*?)` in `(.*?)` finds `(.*?)`/.exec(
      manual,
    )!;
    const settings = JSON.parse(json);
    const syntaxTable = modifiedSyntaxTable(syntaxTableFor(), settings['emacs-search.syntax-table']);
    const characterClasses = settings['emacs-search.character-classes'];
    assert.equal(find(compileRegexp(regexp, { syntaxTable, characterClasses }), text), found);
  });

  for (const [regexp, text, found, group] of table('regexp').map((row) => row.map(unwrap))) {
    it(`${regexp}, with the named regexps`, () => {
      const settings = JSON.parse(/## Named regexps[^]*?```json\n([^`]*)```/.exec(manual)![1]);
      const namedRegexps = settings['emacs-search.named-regexps'];
      const match = compileRegexp(regexp, { namedRegexps }).searchForward(text, 0)!;
      assert.deepEqual([text.slice(match[0], match[1]), text.slice(match[2], match[3])], [found, group]);
    });
  }

  it('the limits', () => {
    const stated = table('limit').map(([, value]) => Number(value.replaceAll(',', '')));
    assert.deepEqual(stated.sort(), [...Object.values(LIMITS), MAX_COUNT, MOST_FRAMES].sort());
  });
});
