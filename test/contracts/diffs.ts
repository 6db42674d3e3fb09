import assert from 'node:assert/strict';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

const comparisonsOf = (...names: string[]) =>
  names.map((name) => ({ uri: `file:///${name}`, name, before: 'old', after: 'new' }));

export const diffsContract: Contract<Rig> = {
  *'takes the focus, with the cursor in the first comparison, and each view replaces the last'(rig) {
    const { diffs } = rig;
    yield* shownFile(rig, 'text');
    assert.deepEqual([diffs.isOpen, diffs.isActive, diffs.current], [false, false, undefined]);
    for (const names of [['a.txt', 'b/c.txt', 'd.txt'], ['b/c.txt', 'd.txt'], ['d.txt']]) {
      yield* diffs.show('Title', comparisonsOf(...names));
      assert.deepEqual([diffs.isOpen, diffs.isActive, diffs.current], [true, true, 0]);
    }
    yield* diffs.close();
    assert.deepEqual([diffs.isOpen, diffs.isActive, diffs.current], [false, false, undefined]);
  },

  *'takes another right side where it is, and moves the cursor'(rig) {
    const { diffs } = rig;
    yield* diffs.show('Title', comparisonsOf('a.txt'));
    yield* until(rig, () => diffs.cursor?.side, 'after');
    yield* diffs.update('old\nand new', 8);
    assert.deepEqual(diffs.cursor, { side: 'after', start: 8, end: 8, isOutOfSight: false });
  },

  *'tells when the user goes to another tab'(rig) {
    const { diffs } = rig;
    let seen: unknown[] = [];
    diffs.onDidChange(() => (seen = [diffs.isOpen, diffs.isActive, diffs.current]));
    yield* diffs.show('Title', comparisonsOf('a.txt', 'b.txt'));
    yield* shownFile(rig, 'text');
    yield* until(rig, () => seen, [true, false, undefined]);
  },

  *'tells when the user closes it'(rig) {
    const { diffs } = rig;
    let isOpen: boolean | undefined;
    diffs.onDidChange(() => ({ isOpen } = diffs));
    yield* diffs.show('Title', comparisonsOf('a.txt'));
    assert.equal(isOpen, true);
    yield* rig.closeEditor();
    yield* until(rig, () => isOpen, false);
  },
};
