// Random users in a workspace with links, outside writers, several windows and crashes. WORKSPACES=5000 plays more.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { FAULTS } from './workspace/faults';
import { playWorkspace } from './workspace/user';

const WORKSPACES = Number(process.env.WORKSPACES ?? 400);

describe('in a workspace', function () {
  this.timeout(Math.max(WORKSPACES * 500, 240_000));

  it('only what was shown is changed, every count is true, and an undo leaves the edits of others', () => {
    for (let seed = 0; seed < WORKSPACES; seed++) playWorkspace(seed);
  });

  for (const [number, [name]] of FAULTS.entries()) {
    it(`the simulation finds ${name}`, () => {
      const args = ['--require', 'tsx/cjs', require.resolve('./workspace/faults'), `${number}`];
      assert.match(execFileSync(process.execPath, args, { encoding: 'utf8' }), /^AssertionError: Seed \d+/);
    });
  }
});
