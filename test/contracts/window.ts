// What the simulation's model says of the window. Each check starts in a file that holds `one two`, at its start.
import assert from 'node:assert/strict';
import { pause, type Task, wait } from '../../src/base/task';
import type { Edit } from '../../src/engine/buffer/span';
import type { Input } from '../../src/interaction/keys/input';
import type { Window } from '../../src/interaction/window/port';
import type { Contract } from './contract';

export const WINDOW_TEXT = 'one two';

export interface WindowRig {
  window: Window;
  /** That of an empty file, which is not open. */
  otherUri: string;
  /** The user presses keys, and the window has dealt with them when this ends. */
  press(keys: string): Task;
  /** Has the window make somebody else's edit, without waiting for it. */
  editFromOutside(edit: Edit): void;
}

const textOf = ({ activeEditor }: Window) => activeEditor!.document.buffer.text();
const edit = ({ activeEditor }: Window, change: Edit, joinsUndoStep?: boolean) =>
  wait(activeEditor!.document.mirror.text.edit([change], joinsUndoStep));

function* settle(window: Window): Task {
  yield* wait(pause(100));
  yield* wait(window.roundTrip());
}

/** The window's reports from now on, in their order. */
function reportsOf(window: Window) {
  const reports: string[] = [];
  assert.equal(textOf(window), WINDOW_TEXT);
  window.onDidChangeDocument(({ edits }) =>
    reports.push(...edits.map(({ start, end, text }) => `${start}-${end} ${text}`)),
  );
  window.onDidChangeSelection(({ editor, cause }) => reports.push(`${cause} ${editor.selections[0].active}`));
  return reports;
}

export const windowContract: Contract<WindowRig> = {
  *'reports typing as a change, and then a move by the keyboard'({ window, press }) {
    const reports = reportsOf(window);
    yield* press('x <right>');
    assert.deepEqual(reports, ['0-0 x', 'keyboard 1', 'keyboard 2']);
  },

  *'closes a bracket, and types over the one that it added'({ window, press }) {
    yield* press('<right> <right> <right> <right> <right> <right> <right>');
    const reports = reportsOf(window);
    yield* press('( )');
    assert.deepEqual(reports, ['7-7 ()', 'keyboard 8', '8-9 )', 'keyboard 9']);
  },

  *"moves the cursor with somebody else's edit, and tells that from typing"({ window, editFromOutside }) {
    const reports = reportsOf(window);
    editFromOutside({ start: 0, end: 0, text: 'x' });
    yield* settle(window);
    assert.deepEqual(reports, ['0-0 x', 'edit 1']);
  },

  *'has reported what we did by the end of a round trip'({ window }) {
    const reports = reportsOf(window);
    window.activeEditor!.select([{ anchor: 3, active: 3 }]);
    yield* wait(window.roundTrip());
    assert.deepEqual(reports.splice(0), ['command 3']);
    assert.equal(yield* edit(window, { start: 0, end: 3, text: '1' }), true);
    assert.deepEqual(reports, ['0-3 1', 'edit 1']);
  },

  *'refuses an edit that another has overtaken, and reports the other first'({ window, editFromOutside }) {
    const reports = reportsOf(window);
    editFromOutside({ start: 7, end: 7, text: '!' });
    assert.equal(yield* edit(window, { start: 0, end: 3, text: '1' }), false);
    assert.deepEqual([reports, textOf(window)], [['7-7 !'], 'one two!']);
  },

  *'lets an edit join the undo step of typing, or make its own'({ window, press }) {
    yield* press('x y');
    yield* edit(window, { start: 0, end: 1, text: '' }, true);
    yield* edit(window, { start: 0, end: 0, text: '>' });
    yield* press('C-z');
    assert.equal(textOf(window), `y${WINDOW_TEXT}`);
    yield* press('C-z');
    assert.equal(textOf(window), WINDOW_TEXT);
  },

  *'sends typed text to the holder of `type`, who can still type'({ window, press }) {
    const typed: string[] = [];
    const listener = { onTyped: ({ text }) => typed.push(text), onCompositionStart: () => undefined };
    assert.deepEqual([window.keyboard.canHoldTyping(), window.keyboard.holdTyping(listener)], [true, true]);
    yield* wait(window.roundTrip());
    yield* press('x RET');
    yield* wait(window.keyboard.type('y'));
    yield* wait(window.keyboard.releaseTyping());
    yield* press('z');
    assert.deepEqual([typed, textOf(window)], [['x', '\n'], `yz${WINDOW_TEXT}`]);
  },

  *'does the usual job of a key, and says whether that has opened an input'({ window }) {
    const reports = reportsOf(window);
    assert.equal(yield* wait(window.keyboard.doUsualJob('<right>')), false);
    yield* wait(window.keyboard.doUsualJob('DEL'));
    yield* wait(window.roundTrip());
    assert.deepEqual([reports[0], textOf(window)], ['keyboard 1', WINDOW_TEXT.slice(1)]);
  },

  *'shows another document, tells of that, and knows the ones in tabs'({ window, press, otherUri }) {
    const first = window.activeEditor!;
    let changes = 0;
    window.onDidChangeEditors(() => changes++);
    const other = yield* window.openDocument(otherUri);
    assert.deepEqual(
      (yield* wait(window.documentsInTabs())).map(({ uri }) => uri),
      [first.document.uri],
    );
    const editor = yield* wait(window.showDocument(other, false));
    yield* press('x');
    assert.deepEqual([editor === window.activeEditor, first.isVisible, changes > 0], [true, false, true]);
    assert.deepEqual([window.documentOf(other.buffer) === other, textOf(window)], [true, 'x']);
    assert.ok((yield* wait(window.documentsInTabs())).includes(other));
  },

  *'has a clipboard'({ window }) {
    yield* wait(window.writeClipboard('a\nb'));
    assert.equal(yield* wait(window.readClipboard()), 'a\nb');
  },

  *'gives a box the keys, and reports each new value, ours too'({ window, press }) {
    const reports: (string | Input)[] = [];
    const report = (what: string | Input) => void reports.push(what);
    const box = window.openBox({ onValue: report, onInput: report, onHide: () => report('hidden') });
    box.show({ title: 'Title', value: '' });
    box.setValue('ac', 1);
    yield* settle(window);
    yield* press('b DEL RET');
    box.hide();
    yield* settle(window);
    yield* press('x');
    box.dispose();
    assert.deepEqual(reports, ['ac', 'abc', 'ac', { kind: 'key', key: 'RET' }, 'hidden']);
    assert.equal(textOf(window), `x${WINDOW_TEXT}`);
  },
};
