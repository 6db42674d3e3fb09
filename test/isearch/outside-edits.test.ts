import assert from 'node:assert/strict';
import { playKeys, type Player, type Step } from '../support/play-keys';

const settings = { 'isearch-lazy-count': false };
const search = (text: string, ...keys: Step[]) => playKeys({ text, keys, settings });

function edited(player: Player, text: string): Player {
  player.documents.holding(player.source)!.setText(text);
  return player.press({ kind: 'changed' });
}

describe('a search, after an outside edit', () => {
  it('keeps its match, and goes on growing it', () => {
    const player = edited(search('one fig tree', 'C-s', { type: 'fig' }), '>> one fig tree');
    assert.deepEqual(player.faces.isearch, [{ start: 7, end: 10 }]);
    assert.equal(player.press({ type: ' t' }).point, 12);
  });

  it('takes earlier steps and its start along', () => {
    const player = playKeys({ text: 'a fig b fig', point: 1, keys: ['C-s', { type: 'fig' }, 'C-s'], settings });
    edited(player, '>> a fig b fig');
    assert.equal(player.press('DEL').point, 8);
    assert.equal(player.press('C-g').point, 4);
  });

  it('searches again from a match that has changed', () => {
    assert.equal(edited(search('fig fig fig', 'C-s', { type: 'fig' }, 'C-s'), 'fig fog fig').point, 11);
    const backward = playKeys({ text: 'fig fig fig', point: 8, keys: ['C-r', { type: 'fig' }], settings });
    assert.equal(edited(backward, 'fig fog fig').point, 0);
  });

  it('fails if the only match has gone, and highlights nothing', () => {
    const player = edited(search('a fig', 'C-s', { type: 'fig' }), 'a fog');
    assert.deepEqual([player.echo, player.faces.isearch], ['Failing I-search: fig', []]);
  });

  it('checks an earlier match when DEL returns to it', () => {
    const player = edited(search('fig fig', 'C-s', { type: 'fig' }, 'C-s'), 'fog fig');
    assert.equal(player.press('DEL').point, 7);
  });

  it('finds what was added, at the next key, though it had failed', () => {
    const failing = () => edited(search('warn a\n', 'C-s', { type: 'warn b' }), 'warn a\nwarn bc\n');
    assert.equal(failing().point, 5);
    assert.equal(failing().press('C-s').point, 13);
    assert.equal(failing().press('c').point, 14);
  });

  it('follows an edit that comes while its string is edited', () => {
    const player = search('a fig tree', 'C-s', { type: 'fig' }, 'M-e');
    player.documents.holding(player.source)!.setText('fig t a fig tree');
    assert.equal(player.press({ type: ' t' }, 'RET').point, 13);
  });
});

describe('a search that the palette has ended', () => {
  const left = () => search('fig Fig', 'C-s', { type: 'fig' }, { kind: 'leave' });

  it('goes on at one of its own commands', () => {
    const player = left().press({ run: 'isearch-repeat-forward' });
    assert.deepEqual([player.echo, player.point], ['I-search: fig', 7]);
  });

  it('is forgotten once point has moved', () => {
    assert.equal(left().press('<left>', { run: 'isearch-toggle-regexp' }).echo, 'Regexp I-search: ');
  });
});
