import assert from 'node:assert/strict';
import { History } from '../../src/interaction/prompts/history';

function storeOf(initial: unknown) {
  const store = {
    stored: initial,
    load: () => store.stored,
    save: (history: unknown) => void (store.stored = history),
  };
  return store;
}

describe('stored history', () => {
  it('opens version 1, and keeps the lists that it does not change', () => {
    const store = storeOf({ version: 1, lists: { 'search-ring': ['b', 'a'], 'regexp-search-ring': ['\\(x\\)\n'] } });
    new History(store).add('search-ring', 'c', 2);
    assert.deepEqual(store.stored, {
      version: 1,
      lists: { 'search-ring': ['c', 'b'], 'regexp-search-ring': ['\\(x\\)\n'] },
    });
  });

  for (const stored of [{ version: 2, rings: [] }, { version: 1, lists: { a: 3 } }, 'text']) {
    it(`works beside ${JSON.stringify(stored)}, and leaves it as it is`, () => {
      const store = storeOf(stored);
      const history = new History(store);
      history.add('search-ring', 'a', 16);
      assert.deepEqual(history.get('search-ring'), ['a']);
      assert.equal(store.stored, stored);
    });
  }

  it('keeps what another window has added', () => {
    const store = storeOf(undefined);
    const [one, other] = [new History(store), new History(store)];
    one.add('search-ring', 'a', 16);
    other.add('search-ring', 'b', 16);
    one.add('search-ring', 'c', 16);
    assert.deepEqual(other.get('search-ring'), ['c', 'b', 'a']);
  });

  it('keeps a huge entry without storing it', () => {
    const store = storeOf(undefined);
    const history = new History(store);
    const huge = 'x'.repeat(20_000);
    for (const entry of ['a', huge]) history.add('search-ring', entry, 16);
    assert.deepEqual(history.get('search-ring'), [huge, 'a']);
    assert.deepEqual(new History(store).get('search-ring'), ['a']);
  });
});
