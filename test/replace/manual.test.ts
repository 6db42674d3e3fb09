import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { run } from './play';

const manual = fs.readFileSync(path.join(__dirname, '../../docs/replacing.md'), 'utf8');
const codeIn = (text: string) => [...text.matchAll(/`([^`]*)`/g)].map(([, code]) => code.replaceAll('⏎', '\n'));

describe('the examples in the manual on replacing', () => {
  const tables = [...manual.matchAll(/^\| replace( by style)? \| with \| in \| gives \|\n.*\n((?:\|.*\n)+)/gm)];
  const blocks = [...manual.matchAll(/```json\n([^`]*)```\n\n(It turns .*)/g)];

  it('are all found', () => assert.deepEqual([tables.length, blocks.length], [3, 2]));

  for (const [, byStyle, rows] of tables) {
    for (const [from, to, text, result] of rows.trim().split('\n').map(codeIn)) {
      it(`${from} → ${to}`, () => {
        assert.equal(run(text, 'replace-regexp', { from, to, identifierStyle: Boolean(byStyle) }).text, result);
      });
    }
  }

  it('a replacement on a key', () => {
    const { command, args } = JSON.parse(blocks[0][1]);
    const [text, result] = codeIn(blocks[0][2]);
    assert.equal(run(text, command.replace('emacs-search.', ''), args, { point: 3 }).text, result);
  });

  it('a recipe', () => {
    const settings = { 'replace-recipes': JSON.parse(blocks[1][1])['emacs-search.replace-recipes'] };
    const [text, result] = codeIn(blocks[1][2]);
    assert.equal(run(text, 'replace-run-recipe', { name: 'Tidy' }, { settings, language: 'javascript' }).text, result);
  });
});
