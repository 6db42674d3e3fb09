import assert from 'node:assert/strict';
import { type Player, playKeys, type Step } from '../support/play-keys';

const FILES = { 'a.txt': 'x x x', 'b.txt': 'x\nx', 'c.txt': 'none', 'd.txt': 'x x x x' };

const place = ({ view }: Player) => view.box!.title.replace(/ Query.*/, '');
const replacing = (files: Record<string, string>, ...keys: Step[]) =>
  playKeys({ files, keys: [{ run: 'project-query-replace-regexp', args: { from: 'x', to: 'y' } }, ...keys] });
const places = (player: Player, keys: string) => keys.split(' ').map((key) => place(player.press(key)));

describe('the place of a match in the whole', () => {
  it('counts the matches of all files', () => {
    const player = replacing(FILES);
    assert.equal(place(player), 'a.txt: 1/9');
    assert.deepEqual(places(player, 'y n y y n'), [
      'a.txt: 2/9',
      'a.txt: 3/9',
      'b.txt: 4/9',
      'b.txt: 5/9',
      'd.txt: 6/9',
    ]);
  });

  it('counts those that ! and N pass', () => {
    assert.deepEqual(places(replacing(FILES), 'n N !'), ['a.txt: 2/9', 'b.txt: 4/9', 'd.txt: 6/9']);
  });

  it('is right after keys that were typed ahead of the count', () => {
    const player = playKeys({ files: FILES, keys: ['M-s p r', { type: 'x' }, 'RET', { type: 'y' }] });
    assert.equal(place(player.rush('RET y n y y').press()), 'b.txt: 5/9');
  });

  it('goes on counting after a pause', () => {
    assert.equal(place(replacing(FILES, 'y y y y y q', 'M-s ,')), 'd.txt: 7/9');
  });

  it('keeps its total through ^', () => {
    const player = playKeys({ text: 'x x x x x', keys: ['M-%', 'x RET y RET y y y'] });
    assert.deepEqual(places(player, '^ ^ ^ y ^ y n'), ['3/5', '2/5', '1/5', '4/5', '1/5', '4/5', '5/5']);
    assert.deepEqual(places(replacing(FILES, 'y y'), '^ ^ y y'), [
      'a.txt: 2/9',
      'a.txt: 1/9',
      'a.txt: 3/9',
      'b.txt: 4/9',
    ]);
  });

  it('names Y and N in its hint', () => {
    assert.match(replacing(FILES).view.box!.placeholder!, /Y all files +N next file/);
  });
});
