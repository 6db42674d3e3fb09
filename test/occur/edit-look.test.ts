import assert from 'node:assert/strict';
import { playKeys } from '../support/play-keys';
import { inList, OTHER_WINDOW } from './play';

describe('a list that is being edited', () => {
  it('is tinted and labelled, and its changed rows stand out, until editing ends', () => {
    const player = inList('a', 'a 1\nb\na 2\n');
    const { document } = player.lists.shown.at(-1)!;
    const look = () => [
      player.decorations.highlights(document, 'occurEditBackground').length,
      player.decorations.shownIn(document).some(({ before }) => before?.includes('Editing')),
      player.decorations.highlights(document, 'wgrepBackground'),
    ];
    assert.deepEqual(look(), [0, false, []]);
    player.press('e');
    assert.deepEqual(look(), [1, true, []]);
    player.press('<down> <end> x');
    assert.deepEqual(look(), [1, true, ['a 1x']]);
    player.press('DEL');
    assert.deepEqual(look(), [1, true, []]);
    player.press('y C-c C-c');
    assert.deepEqual(look(), [0, false, []]);
  });
});

describe('occur-collect', () => {
  const text = `fig ${'kiwi plum kiwi '.repeat(5)}date`;

  it('counts equal matches after C-u, the commonest first, and again at g', () => {
    const player = playKeys({ text, keys: ['C-u M-s M-o', { type: '[a-z]+' }, 'RET'] });
    assert.equal(player.occur, '10 kiwi\n 5 plum\n 1 fig\n 1 date\n');
    assert.match(player.press({ type: 'date ' }, OTHER_WINDOW, 'g').occur!, / 2 date\n 1 fig\n$/);
  });

  it('counts what is made of the groups', () => {
    const args = { regexp: '\\(.\\)i', collect: '\\1', count: true };
    assert.equal(playKeys({ text, keys: [{ run: 'occur-collect', args }] }).occur, '10 k\n10 w\n 1 f\n');
  });

  it('gives a copy to edit at e, which also gets the keys typed ahead', () => {
    const player = playKeys({ text, keys: ['M-s M-o', { type: 'fig\\|date' }, 'RET', OTHER_WINDOW] });
    player.rush('e q k').press();
    assert.deepEqual([player.editor.text, player.occur, player.text], ['qkfig\ndate\n', 'fig\ndate\n', text]);
  });
});
