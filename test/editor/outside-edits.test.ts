// Searching and replacing while auto-save, a log's writer or another extension changes the text.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, useEditor } from './harness';

const ASK = ['M-%', { type: 'kiwi' }, 'RET', { type: 'plum' }, 'RET'];
const TRIMS = { 'files.trimTrailingWhitespace': true };

describe('an outside edit', () => {
  const editor = useEditor();

  it('by auto-save leaves a query-replace running, with its undo', async () => {
    await editor.open('kiwi 1  \nkiwi 2  \nkiwi 3\nkiwi 4\n', { settings: TRIMS });
    await editor.press(...ASK, 'y');
    await eventually(async () => assert.match((await editor.state()).text, /^plum 1\n/));
    await editor.press('u', 'n', 'y', 'n', 'y');
    await eventually(async () => assert.match((await editor.state()).text, /^kiwi 1\nplum 2 *\nkiwi 3\nplum 4\n$/));
  });

  it('by auto-save leaves a search running', async () => {
    await editor.open('one  \ntwo\nkiwi fruit\n', { point: 9, settings: TRIMS });
    await editor.press({ type: '!' }, 'C-s', { type: 'kiwi' });
    await editor.expect({ text: 'one\ntwo!\nkiwi fruit\n', echo: '1/1 I-search: kiwi' });
    await editor.press({ type: ' fr' }, 'RET', { type: '*' });
    await editor.expect({ text: 'one\ntwo!\nkiwi fr*uit\n' });
  });

  it('that makes a log grow is counted, and found by the next C-s', async () => {
    const file = await editor.open('warning: full\n');
    await editor.press('C-s', { type: 'warn' }, 'C-s');
    fs.appendFileSync(file, 'warning: gone\n');
    await editor.expect({ echo: '1/2 Failing I-search: warn' });
    await editor.press('C-s');
    await editor.expect({ point: 18, echo: '2/2 I-search: warn', dirty: false });
  });

  it('in the Output panel leaves a search there running', async () => {
    await editor.reset();
    // This shows the window's log, and adds to it at every key.
    await editor.command('workbench.action.toggleKeybindingsLog');
    try {
      await editor.page.locator('.part.panel .monaco-editor').first().click();
      await editor.press('C-<home>', 'C-s', { type: 'Soft dis' });
      const { length } = (await editor.state()).text;
      await editor.type('p');
      await eventually(async () => assert.ok((await editor.state()).text.length > length));
      await editor.type('atching');
      await editor.expect({ echo: /^1\/\d+ I-search: Soft dispatching$/ });
    } finally {
      await editor.press('ESC');
      await editor.command('workbench.action.toggleKeybindingsLog');
      await editor.command('workbench.action.closePanel');
    }
  });

  it('that is still on its way when C-s is pressed stays', async () => {
    await editor.open('one\ntwo\n', { point: 3 });
    await editor.evaluate(({ commands, window }) => {
      const paste = commands.registerCommand('type', () => {
        paste.dispose();
        return window.activeTextEditor!.edit((to) => to.insert(window.activeTextEditor!.selection.active, '?'));
      });
    });
    await editor.settle();
    await editor.whileStalled('x', 'C-s');
    await editor.press({ type: 'tw' }, 'RET', { type: '*' });
    await editor.expect({ text: 'one?\ntw*o\n' });
  });

  it('that closes the document stops the command, and the keys meant for it are dropped', async () => {
    await editor.open('other\n');
    const other = editor.file;
    await editor.show(editor.write('closing/a.txt', 'kiwi kiwi\n'));
    await editor.press(...ASK);
    await editor.command('workbench.action.closeActiveEditor');
    await editor.rush('y y');
    await editor.expect({ text: 'other\n', echo: /a\.txt was closed/ }, other);
    await sleep(1500);
    await editor.type('z');
    await editor.expect({ text: 'zother\n' }, other);
  });
});
