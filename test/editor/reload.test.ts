import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';

describe('reloading the window', () => {
  const editor = useEditor();

  function storedLists() {
    const top = path.join(editor.folder, '../data/User/globalStorage');
    const names = fs
      .readdirSync(top, { recursive: true, encoding: 'utf8' })
      .filter((name) => /lists.[\w-]+\.json$/.test(name));
    return names.map((name) => fs.readFileSync(path.join(top, name), 'utf8'));
  }

  it('with a prompt open ends the old extension host', async () => {
    await editor.open('one two\n');
    await editor.press('M-%', { type: 'tw' });
    const pid = await editor.evaluate(() => process.pid);
    await editor.reload({ reset: false });
    await eventually(async () => assert.throws(() => process.kill(pid, 0), { code: 'ESRCH' }), 20_000);
  });

  it('keeps what was typed in a list and had not reached its file', async () => {
    const settings = { ...NO_AUTO_SAVE, 'files.hotExit': 'onExitAndWindowClose' };
    const file = await editor.open('kiwi one\n', { settings });
    await editor.run('project-find-regexp', { regexp: 'kiwi one' });
    await editor.expect({ echo: /^Searched/ });
    await editor.press('M-n', 'e', '<end>');
    await editor.untilIdle();
    await eventually(async () => assert.ok(storedLists().some((text) => text.includes('kiwi one'))));
    await editor.crashAfter({ type: ' more' });
    await eventually(async () => assert.match(`${await editor.notifications()}`, /may not have reached their files/));
    const tabs = () => editor.evaluate(({ window }) => window.tabGroups.all.map(({ tabs }) => tabs.length));
    await eventually(async () => assert.deepEqual(await tabs(), [1, 1]));
    const texts = await editor.evaluate(({ workspace }) =>
      workspace.textDocuments.filter(({ isUntitled }) => isUntitled).map((document) => document.getText()),
    );
    assert.match(`${texts}`, /1:kiwi one more\n$/);
    await editor.expect({ text: 'kiwi one\n' }, file);
  });

  it('brings back a list as it was, also one whose tab is opened again', async () => {
    await editor.reset();
    const file = editor.write('lasting/a.txt', 'kiwi one\nabove\nkiwi two\n');
    const finding = (regexp: string) => editor.run('project-find-regexp', { regexp, files: ['lasting'] });
    await finding('kiwi');
    await editor.expect({ occur: /kiwi one/ }, file);
    await editor.rush('M-n k + + -');
    const occur = /a\.txt\n +:above\n +3:kiwi two\n$/;
    await editor.expect({ occur }, file);
    await editor.press('q');
    await finding('above');
    await editor.expect({ occur: /for "above"/ }, file);
    await editor.press('q');
    await editor.command('workbench.action.reopenClosedEditor');
    await editor.command('workbench.action.reopenClosedEditor');
    await editor.expect({ occur }, file);
    await editor.command('workbench.action.closeOtherEditors');
    // Lists are written in turn, a moment after they change.
    await eventually(async () => assert.ok(storedLists().some((text) => text.includes('"subject":"above"'))));
    await editor.reload({ reset: false });
    await editor.page.locator('.view-line', { hasText: 'total' }).click();
    await editor.press('r', { type: 'fig' }, 'RET', 'Y');
    await editor.expect({ text: 'kiwi one\nabove\nfig two\n' }, file);
  });
});
