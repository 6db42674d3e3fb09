// What an earlier release stored opens whole. Each JSON file here was written by the release that it is named for.
import assert from 'node:assert/strict';
import { History } from '../../src/interaction/prompts/history';
import { type Player, playKeys, type Step } from '../support/play-keys';
import stored from './0.1.0.json';
import replaced from './0.2.0.json';

const TEXT = 'Fig figs 12 fig\n';

describe('what 0.1.0 stored', () => {
  function play(...keys: Step[]) {
    let saved: unknown = structuredClone(stored.history);
    const history = new History({ load: () => saved, save: (value) => (saved = value) });
    const player = playKeys({ text: TEXT, keys, history, settings: { 'replace-recipes': stored.recipes } });
    return Object.assign(player, { saved });
  }

  it('has every list of its history, and keeps them when one grows', () => {
    const { saved } = play({ run: 'how-many' }, { type: 'new' }, 'RET');
    const { lists } = stored.history;
    assert.deepEqual(saved, { version: 1, lists: { ...lists, 'regexp-history': ['new', ...lists['regexp-history']] } });
  });

  it('recalls searches, each with its mode', () => {
    assert.equal(play('C-s C-s C-s').echo, '2/2 Word I-search: fig');
    assert.equal(play('C-s M-p M-p').view.box?.value, 'naïve 😀\n');
    assert.equal(play('C-M-s C-s').point, 11);
  });

  it('recalls the answers to prompts', () => {
    assert.equal(play({ run: 'how-many' }, 'M-p').view.box?.value, 'f.g');
    assert.equal(play({ run: 'search-forward' }, 'M-p').view.box?.value, 'figs');
    assert.equal(play({ run: 'eval-expression' }, 'M-p').view.box?.value, '(+ 1 2)');
  });

  it('offers the last replacement, and repeats the last command with its arguments', () => {
    assert.equal(play('M-% RET !').text, 'Plum plums 12 plum\n');
    assert.equal(play({ run: 'repeat-complex-command' }, 'RET !').text, 'Plum figs 12 plum\n');
  });

  it('runs its recipes', () => {
    assert.equal(play({ run: 'replace-run-recipe', args: { name: 'Tidy' } }).text, 'Plum figs 13 plum\n');
  });
});

describe('the undo record that 0.2.0 stored', () => {
  const UNDO = { run: 'project-undo-replace' };
  // In the JSON, each character of a file stands for one byte.
  const files = Object.fromEntries(
    Object.entries(replaced.after).map(([name, text]) => [name, Buffer.from(text, 'latin1')]),
  );
  const play = (record: string, ...keys: Step[]) =>
    playKeys({
      text: '',
      files,
      keys,
      prepare: ({ ports }) => ports.storage.workspace.texts.set('project-replace.json', record),
    });
  const assertOld = (player: Player) =>
    Object.entries(replaced.before).forEach(([name, text]) =>
      assert.equal(Buffer.from(player.files.bytesOf(name)).toString('latin1'), text),
    );

  it('is taken back whole, once', () => {
    const player = play(replaced.undoRecord, UNDO);
    assert.equal(player.echo, 'Undid 6 replacements in 4 files');
    assertOld(player);
    assert.equal(player.press(UNDO).echo, 'There is no project replace to undo');
  });

  it('comes after a newer replace', () => {
    const newer = { run: 'project-query-replace-regexp', args: { from: 'long', to: 'short' } };
    const player = play(replaced.undoRecord, newer, 'Y', UNDO, { run: 'save-some-buffers', prefix: 4 }, UNDO);
    assert.equal(player.view.box?.title, 'Undo an earlier replace too, of 6 replacements in 4 files?');
    assertOld(player.press('y'));
  });

  it('stays where it is if it is damaged', () => {
    for (const [record, message] of [
      ['{"format":1,"entries":[{}]}', /is damaged/],
      ['{"format":1,"entr', /cannot be read/],
    ] as const) {
      const player = play(record, UNDO);
      assert.match(player.echo, message);
      assert.equal(player.ports.storage.workspace.texts.size, 1);
    }
  });
});
