import assert from 'node:assert/strict';
import { COMMANDS } from '../../src/features';
import { bindingsOf } from '../../src/interaction/keys/global-keymap';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';

const TEXT = 'a 1\nb 2\na 3\n';

const play = (keys: Step[], more: Play = {}) => playKeys({ text: TEXT, ...more, keys });
const names = ({ view }: Player) => view.box!.items!.map(({ description }) => description);
const rowOf = ({ view }: Player, name: string) => view.box!.items!.find(({ description }) => description === name);

describe('the menu of the keys after M-s', () => {
  it('has every such command that works here, under the title of its feature', () => {
    const player = play(['M-s ?']);
    const wanted = COMMANDS.filter((command) =>
      bindingsOf(command).some(({ keys, context }) => keys.startsWith('M-s ') && !context),
    ).map(({ name }) => name);
    assert.deepEqual([...names(player), 'describe-prefix-bindings'].sort(), wanted.sort());
    assert.equal(rowOf(player, 'isearch-forward')!.heading, 'Searching');
    assert.match(rowOf(player, 'isearch-forward-symbol')!.label, /^_ or S\sSearch for a Symbol$/);
  });

  it('runs the command of the key that is pressed, with the prefix argument', () => {
    assert.match(play(['M-s C-h', 'o', 'a RET']).occur!, /^2 matches/);
    assert.equal(play(['M-s ?', 'M-l', 'b RET']).point, 4);
    assert.match(play(['C-u', 'M-s ?', 's']).echo, /^Regexp I-search/);
  });

  it('narrows at a further prefix, which DEL takes back', () => {
    const player = play(['M-s ?', 'l']);
    assert.deepEqual([player.view.box!.title, names(player).includes('occur')], ['Keys after M-s l', false]);
    assert.ok(names(player.press('DEL')).includes('occur'));
    assert.equal(player.press('l d a RET').text, 'b 2\n');
  });

  it('runs a row that is chosen with the arrows or clicked', () => {
    assert.match(play(['M-s ?', '<down> <down> RET']).echo, /^I-search backward/);
    assert.match(play(['M-s ?', { kind: 'pick', index: 0 }]).echo, /^I-search:/);
  });

  it('stays at a key that is undefined, and closes at C-g or Escape', () => {
    for (const key of ['C-g', 'ESC']) {
      const player = play(['M-s ?', '7 RET 9']);
      assert.match(player.view.box!.placeholder!, /^M-s 9 is undefined/);
      assert.deepEqual([player.press(key).view.box, player.text], [undefined, TEXT]);
    }
  });

  it('works with no editor', () => {
    const player = playKeys({ files: { 'a.txt': TEXT }, keys: ['M-s ?', 'p g', 'b RET'] });
    assert.match(player.occur!, /b 2/);
  });
});

describe('the menu at ?', () => {
  const inList: Step[] = ['M-s o', 'a RET', { run: 'other-window' }];

  it("has a list's own keys, and runs them", () => {
    const player = play([...inList, '?']);
    assert.equal(player.view.box!.title, 'Keys in a list');
    assert.deepEqual(
      ['quit-window', 'occur', 'occur-cease-edit'].map((name) => names(player).includes(name)),
      [true, false, false],
    );
    assert.match(player.press('e').echo, /^Editing/);
    assert.ok(names(player.press('C-c ?')).includes('occur-cease-edit'));
  });

  it('is a character in a list that is being edited', () => {
    assert.equal(play([...inList, 'e <down> <end> ?']).text, 'a 1?\nb 2\na 3\n');
  });

  it("has a review's keys, and closes without discarding the review", () => {
    const player = play(['M-s d', 'a RET c RET', '?']);
    assert.ok(names(player).includes('replace-diff-apply-all'));
    assert.equal(player.press('C-g').diffs.isOpen, true);
    assert.equal(player.press('? !').text, 'c 1\nb 2\nc 3\n');
  });
});
