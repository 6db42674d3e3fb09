import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('reloading the window', () => {
  const editor = useEditor();

  it('with a prompt open ends the old extension host', async () => {
    await editor.open('one two\n');
    await editor.press('M-%', { type: 'tw' });
    const pid = await editor.evaluate(() => process.pid);
    await editor.reload({ reset: false });
    await eventually(async () => assert.throws(() => process.kill(pid, 0), { code: 'ESRCH' }), 20_000);
  });
});
