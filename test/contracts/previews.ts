import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

/** Previews two files in turn. The user is in `origin`. */
function* previewing(rig: Rig) {
  const origin = yield* shownFile(rig, 'origin');
  const first = yield* rig.documents.open(yield* rig.write('first.txt', 'first'));
  const second = yield* rig.documents.open(yield* rig.write('second.txt', 'second'));
  const preview = rig.previews.begin();
  yield* preview.show(first.buffer);
  yield* preview.show(second.buffer);
  const tabs = () => [origin, first, second].map(({ hasTab }) => hasTab);
  yield* until(rig, tabs, [true, false, true]);
  return { origin, second, preview, tabs };
}

export const previewsContract: Contract<Rig> = {
  *'goes back to the first editor, and leaves no tab'(rig): Task {
    const { origin, preview, tabs } = yield* previewing(rig);
    yield* preview.end('restore');
    yield* until(rig, tabs, [true, false, false]);
    yield* rig.press('x');
    yield* until(rig, () => origin.buffer.text(), 'xorigin');
  },

  *'keeps the last document, with the focus'(rig): Task {
    const { second, preview, tabs } = yield* previewing(rig);
    yield* preview.end('keep');
    yield* rig.press('x');
    yield* until(rig, () => second.buffer.text(), 'xsecond');
    assert.deepEqual(tabs(), [true, false, true]);
  },

  *'closes its tab when the user has gone to another'(rig): Task {
    const { origin, preview, tabs } = yield* previewing(rig);
    yield* rig.show(origin.uri);
    yield* preview.end('leave');
    yield* until(rig, tabs, [true, false, false]);
  },

  *'has room for rows above a line only if there is text above it'(rig): Task {
    yield* shownFile(rig, 'line\n'.repeat(300));
    const preview = rig.previews.begin();
    const room = [0, 1000].map((start) => preview.reveal({ start, end: start + 4 }, 5));
    assert.deepEqual(room, [0, 5]);
    yield* preview.end('restore');
  },
};
