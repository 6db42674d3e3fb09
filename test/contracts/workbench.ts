// Opening a browser or the manual leaves the editors, so there is nothing to hold the model to.
import assert from 'node:assert/strict';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

export const workbenchContract: Contract<Rig> = {
  *'saves the active editor, and no other'(rig) {
    const other = yield* shownFile(rig, 'other', 'b.txt');
    yield* rig.press('x');
    const active = yield* shownFile(rig, 'active');
    yield* rig.press('y');
    rig.workbench.save();
    yield* until(rig, () => [active.isDirty, other.isDirty], [false, true]);
    assert.deepEqual([yield* rig.read(active.uri), yield* rig.read(other.uri)], ['yactive', 'other']);
  },

  *'opens the tutorial as an untitled copy, which takes typing'(rig) {
    const copies = () => rig.documents.all().filter(({ isUntitled, hasTab }) => isUntitled && hasTab);
    rig.workbench.openTutorial();
    yield* until(rig, () => copies().length, 1);
    const { buffer } = copies()[0];
    const text = buffer.text();
    assert.match(text, /C-s/);
    yield* rig.pause();
    yield* rig.press('x');
    yield* until(rig, () => buffer.text(), `x${text}`);
  },

  *'warns with a heading and its details'(rig) {
    rig.workbench.warn('Two were left out:', ['a.txt', 'b.txt']);
    yield* until(rig, () => rig.warnings(), ['Two were left out: a.txt b.txt']);
  },
};
