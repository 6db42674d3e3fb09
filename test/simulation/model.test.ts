// The model's half of its contract. test/editor/window.test.ts has the real editor's.
import assert from 'node:assert/strict';
import { pause, runInSlices, wait } from '../../src/base/task';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { WINDOW_TEXT, windowContract, type WindowRig } from '../contracts/window';
import { ModelWindow } from './model/window';
import { PLAYS, PLAYS_TEXT } from './plays';
import { KEYBINDINGS, simulate } from './simulate';

function modelRig(): WindowRig {
  const window = new ModelWindow({
    text: WINDOW_TEXT,
    settings: DEFAULT_SETTINGS,
    bindings: KEYBINDINGS,
    delay: () => 0,
  });
  return {
    window,
    *press(keys) {
      for (const name of keys.split(' '))
        window.workbench.press(vscodeKeys(name), name.length === 1 ? name : undefined);
      yield* wait(pause().then(() => window.roundTrip()));
    },
    editFromOutside: (edit) => window.workbench.editor.edit([edit]),
  };
}

describe('the Window port in the model', () => {
  for (const [title, check] of Object.entries(windowContract)) it(title, () => runInSlices(check(modelRig())));

  for (const { keys, ...expected } of PLAYS) {
    it(`with a busy host: ${keys}`, () =>
      simulate({ text: PLAYS_TEXT }, async (user) => {
        user.window.toHost.block(400);
        for (const name of keys.split(' ')) user.press(name);
        await user.settle();
        const { text, selection, version } = user.workbench.editor;
        assert.deepEqual({ text, point: selection.active, isTouched: version > 1 }, expected);
      }));
  }
});
