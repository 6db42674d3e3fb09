import assert from 'node:assert/strict';
import { History } from '../../src/interaction/prompts/history';
import { playKeys, type Step } from '../support/play-keys';

describe('clear-history', () => {
  function storedHistory(initial?: unknown) {
    const store = { held: initial, load: () => store.held, save: (history: unknown) => void (store.held = history) };
    return { store, history: new History(store) };
  }

  it('forgets what was searched for, replaced and yanked', () => {
    const { store, history } = storedHistory();
    const play = (clipboard: string, ...keys: Step[]) => playKeys({ text: 'secret', history, clipboard, keys });
    play('secret', 'C-s C-y RET', 'M-%', { type: 'secret' }, 'RET RET');
    assert.match(JSON.stringify(store.held), /secret/);
    assert.equal(play('', { run: 'clear-history' }).echo, 'History cleared');
    assert.doesNotMatch(JSON.stringify(store.held), /secret/);
    assert.equal(play('', 'C-s C-s').point, 0);
    assert.equal(play('other', 'C-s C-y M-y').point, 0);
  });

  it('also clears a store that a later release has written', () => {
    const { store, history } = storedHistory({ version: 2, rings: ['secret'] });
    playKeys({ text: '', history, keys: [{ run: 'clear-history' }] });
    assert.deepEqual(store.held, { version: 1, lists: {} });
  });
});
