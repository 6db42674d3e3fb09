// What a store of the Storage port does.
import assert from 'node:assert/strict';
import type { Store } from '../../src/interaction/ports/storage';
import type { Contract } from './contract';

export const storageContract: Contract<{ store: Store }> = {
  *'keeps the last text that it is given'({ store }) {
    assert.equal(yield* store.read('a'), undefined);
    for (const text of ['a longer text', 'é']) yield* store.write('a', text);
    assert.equal(yield* store.read('a'), 'é');
  },

  *'makes, lists and removes folders'({ store }) {
    assert.deepEqual(yield* store.list('top'), []);
    for (const path of ['top/a/1', 'top/a/2', 'top/b', 'topic']) yield* store.write(path, '');
    assert.deepEqual((yield* store.list('top')).sort(), ['a', 'b']);
    for (const path of ['top/a', 'never/there']) yield* store.remove(path);
    assert.deepEqual(
      [yield* store.list('top'), yield* store.read('top/a/1'), yield* store.read('topic')],
      [['b'], undefined, ''],
    );
  },
};
