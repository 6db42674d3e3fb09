import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/project';
import { generatedFiles } from '../../scripts/manifest';
import { COMMANDS } from '../../src/features';
import { bindingsOf, keymapsOf } from '../../src/interaction/keys/global-keymap';
import { vscodeKeys } from '../../src/interaction/keys/key-names';

describe('the command table', () => {
  const bindings = COMMANDS.flatMap(bindingsOf);

  for (const [file, text] of Object.entries(generatedFiles())) {
    it(`is what ${file} says`, () => {
      const written = fs.readFileSync(inProject(file), 'utf8').replaceAll('\r\n', '\n');
      assert.ok(written === text, `${file} is stale: run npm run generate`);
    });
  }

  it('has each name once', () => {
    const names = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
    assert.deepEqual(
      names.filter((name, index) => names.indexOf(name) !== index),
      [],
    );
  });

  it('has no key that hides another', () => {
    const scoped = bindings.map(({ keys, ...scope }) => `${JSON.stringify(scope)} ${keys} `);
    assert.deepEqual(
      scoped.filter((keys, index) => scoped.some((other, at) => at !== index && other.startsWith(keys))),
      [],
    );
  });

  it('binds no Option-digit, which types a bracket on some layouts', () => {
    assert.deepEqual(
      bindings.filter(({ keys }) => /M-\d/.test(keys)),
      [],
    );
  });

  it('starts no key of the safe keymap with Ctrl and a letter', () => {
    const safe = bindings.filter((binding) => keymapsOf(binding).join() === 'emacs,safe');
    assert.deepEqual(
      safe.filter(({ keys }) => /^C-[a-z]/.test(keys)),
      [],
    );
  });

  it('spells keys as VS Code does', () => {
    assert.equal(vscodeKeys('C-M-% M-s SPC C-S-<prior> E'), 'ctrl+shift+alt+5 alt+s space ctrl+shift+pageup shift+e');
  });
});
