import assert from 'node:assert/strict';
import { Quit, userError } from '../../src/base/errors';
import type { Task } from '../../src/base/task';
import { RECURSIVE_EDIT } from '../../src/interaction/keys/context-keys';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

function* says(rig: Rig, text: string): Task<boolean> {
  return (yield* rig.status()).some((shown) => shown.includes(text));
}

export const backgroundContract: Contract<Rig> = {
  *'runs a task beside its caller, and tells of the error that ends it, but not of a quit'(rig) {
    const { background } = rig;
    const steps: string[] = [];
    function* failing(milliseconds: number, error: Error): Task {
      yield* background.sleep(milliseconds);
      steps.push(error.message);
      throw error;
    }
    background.start(failing(40, new Quit()));
    background.start(failing(10, userError('It went wrong')));
    steps.push('started');
    yield* until(rig, () => steps, ['started', 'It went wrong', 'Quit']);
    yield* until(rig, () => rig.status(), ['It went wrong']);
  },

  *'shows progress beside a message, until it is taken away'(rig) {
    rig.background.message('A message');
    rig.background.showProgress('3 of 7', 'project-stop-search');
    yield* until(rig, () => rig.status(), ['A message', '3 of 7']);
    rig.background.showProgress(undefined);
    yield* until(rig, () => rig.status(), ['A message']);
  },

  *'runs one of our commands'(rig) {
    yield* shownFile(rig, 'fig fig');
    rig.background.queueCommand('how-many-at-point');
    yield* until(rig, () => says(rig, '2 occurrences'), true);
  },

  *'sets a context key on which a binding depends'(rig) {
    yield* shownFile(rig, '');
    rig.background.setContext(RECURSIVE_EDIT, true);
    yield* rig.pause();
    assert.equal(yield* says(rig, 'exit-recursive-edit'), false);
    yield* rig.press('C-M-c');
    rig.background.setContext(RECURSIVE_EDIT, false);
    yield* until(rig, () => says(rig, 'exit-recursive-edit'), true);
  },
};
