import assert from 'node:assert/strict';
import { labelsFor } from '../../src/interaction/avy/labels';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';
import { FRUIT } from './play';

function jump(play: Partial<Play>, ...keys: Step[]): Player {
  return playKeys({ text: FRUIT, ...play, keys: ['C-s', { type: 'kiwi' }, "C-'", ...keys] });
}

const labels = ({ faces }: Player) => faces['avy-lead-face']?.map(({ start, after }) => `${after}@${start}`).join(' ');

describe('avy-isearch', () => {
  const eleven = { text: 'kiwi\n'.repeat(11) };

  it('labels the matches in the order of the document', () => {
    assert.equal(labels(jump({ point: 30 })), 'a@15 s@21 d@41 f@52');
  });

  it('labels only those in sight', () => {
    assert.equal(labels(jump({ inSight: { start: 21, end: 46 } })), 'a@21 s@41');
  });

  it('ends the search at the start of a match, with the mark and the history set', () => {
    const { point, source, history, text } = jump({ point: 2 }, 'd');
    assert.deepEqual([point, source.mark, history.get('search-ring'), text], [41, 2, ['kiwi'], FRUIT]);
  });

  it('gives the last matches two letters, and shows what is left of them', () => {
    const player = jump(eleven);
    assert.match(labels(player)!, /k@35 la@40 ls@45 ld@50$/);
    assert.equal(labels(player.press('l')), 'a@40 s@45 d@50');
    assert.match(labels(player.press('DEL'))!, /^a@0 /);
    assert.equal(player.press('l s').point, 45);
  });

  it('drops a key that is no label', () => {
    const player = jump({}, 'x', 'RET', 'g');
    assert.deepEqual([player.echo, player.text], ['Jump to label:  [No label g]', FRUIT]);
  });

  it('goes back to the search at C-g', () => {
    const player = jump({}, 'C-g');
    assert.deepEqual([labels(player), player.press('C-s').point], ['', 25]);
  });

  it('keeps a label on its match through an outside edit', () => {
    const player = jump({});
    player.documents.all()[0].edit(0, 0, 'kiwi\n');
    assert.equal(player.press('x', 's').point, 26);
  });

  it('needs no label for the only match in sight', () => {
    const player = jump({ inSight: { start: 21, end: 30 } }, '*');
    assert.equal(player.text, `${FRUIT.slice(0, 21)}*${FRUIT.slice(21)}`);
  });

  it('says when there is nothing to label', () => {
    const player = playKeys({ text: 'plum', keys: ['C-s', { type: 'kiwi' }] });
    // A search's remark goes after a pause.
    player.rush("C-'").clock.wait(100);
    assert.match(player.echo, /No match is in sight/);
  });

  it('has enough labels for any count, none the start of another', () => {
    for (const count of [0, 1, 9, 10, 17, 18, 81, 82, 729, 730, 2000]) {
      const all = labelsFor(count).sort();
      assert.equal(all.length, count);
      assert.ok(all.every((label, index) => !all[index + 1]?.startsWith(label) && 9 ** (label.length - 1) <= count));
    }
  });
});

describe('avy-goto-char-timer', () => {
  /** Types with no pause, and lets so much time pass. */
  function typing(text: string, milliseconds: number, play: Partial<Play> = {}): Player {
    const player = playKeys({ text: FRUIT, ...play, keys: ['M-s j'] });
    player.rush({ type: text }).clock.wait(milliseconds);
    return player;
  }

  it('labels the matches after a pause, and leaves the search ring alone', () => {
    const player = typing('kiwi', 300, { point: 2 });
    assert.deepEqual(
      [player.echo, player.faces['lazy-highlight']!.length, labels(player)],
      ['Jump to text: kiwi', 4, undefined],
    );
    assert.equal(labels(player.press()), 'a@15 s@21 d@41 f@52');
    player.press('d');
    assert.deepEqual([player.point, player.source.mark, player.history.get('search-ring')], [41, 2, []]);
  });

  it('goes to the only match, with case counting after a capital', () => {
    assert.equal(typing('Ki', 2000).point, 52);
  });

  it('takes RET for the pause, and DEL for a correction', () => {
    assert.equal(typing('kix', 100).rush('DEL RET s').press().point, 21);
  });

  it('takes a key that comes with the labels for more text, if that is in sight', () => {
    const pointAfter = (text: string, milliseconds: number) =>
      typing('kiwi', milliseconds, { text }).rush('s').press().point;
    assert.equal(pointAfter('a kiwis, a kiwi', 600), 2);
    assert.equal(pointAfter('a kiwis, a kiwi', 1000), 11);
    assert.equal(pointAfter('a kiwi., a kiwi', 600), 11);
  });

  it('waits while no match is in sight, so that no key reaches the document', () => {
    const player = typing('fig', 2000).press('s RET');
    assert.deepEqual([player.echo, player.text], ['Jump to text: figs [No match is in sight]', FRUIT]);
    assert.deepEqual([player.press('C-g').echo, player.point], ['Quit', 0]);
  });

  it('waits as long as avy-timeout-seconds says', () => {
    assert.equal(typing('plum', 2000, { settings: { 'avy-timeout-seconds': 3 } }).point, 0);
  });
});
