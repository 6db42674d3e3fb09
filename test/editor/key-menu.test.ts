import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const TEXT = 'a 1\nb 2\na 3\n';

describe('the menus of keys', () => {
  const editor = useEditor();

  it('take keys that are pressed before they show', async () => {
    await editor.open(TEXT);
    await editor.whileStalled('M-s ?', 'M-l', { type: 'b' }, 'RET', 'M-s C-h', 'l d', { type: '3' }, 'RET');
    await editor.expect({ text: 'a 1\nb 2\n', point: 4 });
  });

  it('run a row that is clicked', async () => {
    await editor.open(TEXT);
    await editor.press('M-s ?');
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Search for Words' }).click();
    await editor.expect({ echo: 'Word I-search:' });
    await editor.press({ type: 'b' }, 'RET');
    await editor.expect({ text: TEXT, point: 5 });
  });

  it('come at ? in a list and in a review', async () => {
    await editor.open(TEXT);
    await editor.press('M-s o', { type: 'a' }, 'RET', { run: 'other-window' }, '?');
    await editor.expect({ echo: 'Keys in a list' });
    await editor.press('e');
    await editor.expect({ echo: /^Editing/ });
    await editor.press('C-c C-c', 'q', 'M-s d', { type: 'a' }, 'RET', { type: 'c' }, 'RET');
    await editor.expect({ echo: /y applies/ });
    await editor.press('?');
    await editor.expect({ echo: /^Keys/ });
    await editor.press('!');
    await editor.expect({ text: 'c 1\nb 2\nc 3\n' });
  });
});

describe('the palette', () => {
  const editor = useEditor();

  it('has a command once, and finds it by each of its names', async () => {
    for (const name of ['how-many', 'count-matches']) {
      await editor.open(TEXT);
      await editor.press('<f1>', { type: name });
      await eventually(async () => {
        const rows = (await editor.quickInput())!.items.filter((row) => row.includes('Count Matches'));
        assert.equal(rows.length, 1);
      });
    }
  });
});
