// The model's half of its contract. test/editor/window.test.ts has the real editor's.
import assert from 'node:assert/strict';
import { pause, wait } from '../../src/base/task';
import { WINDOW_TEXT, windowContract, type WindowRig } from '../contracts/window';
import { Player } from '../support/play-keys';
import { PLAYS, PLAYS_TEXT } from './plays';

function modelRig(player: Player): WindowRig {
  const { window } = player;
  return {
    window,
    otherUri: player.files.uriOf('b.txt'),
    *press(keys) {
      player.rush(keys);
      yield* wait(pause().then(() => window.roundTrip()));
    },
    editFromOutside: (edit) => player.editor.model.edit([edit]),
  };
}

describe('the Window port in the model', () => {
  for (const [title, check] of Object.entries(windowContract)) {
    it(title, () => {
      const player = new Player({ text: WINDOW_TEXT, files: { 'b.txt': '' }, closesBrackets: true });
      player.run(check(modelRig(player)));
    });
  }

  for (const { keys, ...expected } of PLAYS) {
    it(`with a busy host: ${keys}`, () => {
      const player = new Player({ text: PLAYS_TEXT, closesBrackets: true });
      player.window.toHost.block(400);
      const { text, point, editor } = player.rush(keys).press();
      assert.deepEqual({ text, point, isTouched: editor.model.version > 1 }, expected);
    });
  }
});
