// The real editor's half of the contract that the simulation's model keeps.
import assert from 'node:assert/strict';
import { windowContract } from '../contracts/window';
import { PLAYS, PLAYS_TEXT } from '../simulation/plays';
import { useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';

describe('the Window port in the editor', () => {
  const editor = useEditor();

  itHoldsInEditor(editor, windowContract, require.resolve('./rigs/window'), 'window');

  for (const { keys, isTouched, ...expected } of PLAYS) {
    it(`with a busy host: ${keys}`, async () => {
      await editor.open(PLAYS_TEXT);
      await editor.whileStalled(keys);
      await editor.expect(expected);
      assert.equal((await editor.version()) > 1, isTouched);
    });
  }
});
