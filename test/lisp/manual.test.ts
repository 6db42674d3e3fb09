import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { evalLisp } from '../../src/core';
import { playKeys } from '../support/play-keys';

const page = fs.readFileSync(path.resolve(__dirname, '../../docs/lisp.md'), 'utf8');

function found(pattern: RegExp, text = page): string[][] {
  const matches = [...text.matchAll(pattern)].map((match) => match.slice(1));
  assert.notEqual(matches.length, 0, `docs/lisp.md has nothing like ${pattern}`);
  return matches;
}

describe('docs/lisp.md', () => {
  it('has replacements that do what it says', () => {
    for (const [from, to, text, result] of found(/^\| `(.*)` \| `(.*)` \| `(.*)` \| `(.*)` \|$/gm)) {
      assert.equal(playKeys({ text, keys: [{ run: 'replace-regexp', args: { from, to } }] }).text, result);
    }
  });

  it('has forms that give the values shown', () => {
    for (const [form, value] of found(/^(\([^]*?)\n;; ⇒ (.*)$/gm)) assert.equal(evalLisp(form), value);
  });

  it('has a command that works from its keybinding', () => {
    const [, settings, { command, args }] = found(/```json\n([^]*?)```/g).map(([json]) => JSON.parse(json));
    const { text } = playKeys({
      text: '“a” “b”',
      mark: 3,
      settings: { 'lisp-definitions': settings['emacs-search.lisp-definitions'] },
      keys: [{ run: command.replace('emacs-search.', ''), args }],
    });
    assert.equal(text, '"a" “b”');
  });

  it('names only functions that exist', () => {
    const [[table]] = found(/\| family \|([^]*?)\n\n/g);
    for (const [name] of found(/`(.*?)`/g, table)) assert.equal(evalLisp(`(fboundp '${name})`), 't', name);
  });
});
