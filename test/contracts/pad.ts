import assert from 'node:assert/strict';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

export const padContract: Contract<Rig> = {
  *'opens with the focus, takes typing, and closes with no question'(rig) {
    const { pad } = rig;
    const events: unknown[] = [];
    yield* shownFile(rig, 'target');
    pad.onDidChangeFocus((hasFocus) => hasFocus && events.push('focus'));
    pad.onDidClose(() => events.push('close'));
    const document = yield* pad.show('emacs-regexp');
    yield* rig.press('x');
    yield* until(rig, () => document.buffer.text(), 'x');
    assert.deepEqual([document.uri, document.buffer.language], [pad.uri, 'emacs-regexp']);
    yield* pad.close();
    yield* until(rig, () => [document.hasTab, [...new Set(events)]], [false, ['focus', 'close']]);
  },

  *'shows another document and moves in it, and keeps the focus'(rig) {
    const { pad } = rig;
    yield* shownFile(rig, 'first');
    const own = yield* pad.show();
    const other = yield* rig.documents.open(yield* rig.write('b.txt', 'one\r\ntwo'));
    yield* pad.showBeside(other);
    pad.moveTo(other, { start: 4, end: 6 });
    yield* rig.press('y');
    pad.readSelection(other);
    assert.deepEqual([other.hasTab, other.buffer.point, other.buffer.text()], [true, 6, 'one\ntwo']);
    yield* until(rig, () => own.buffer.text(), 'y');
  },
};
