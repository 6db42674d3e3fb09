import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('aligning and sorting', () => {
  const editor = useEditor();
  const selected = (text: string) => ({ mark: 0, point: text.length });

  it('previews an alignment, and makes it with spaces in one undo step', async () => {
    const text = 'a = 1\nlong_key = 2\nkey         = 3\n';
    await editor.open(text, selected(text));
    await editor.press('M-s l a', { type: '=' });
    await editor.expect({ text, echo: '2 gaps would change' });
    await editor.press('RET');
    await editor.expect({ text: 'a        = 1\nlong_key = 2\nkey      = 3\n' });
    await editor.press({ run: 'undo' });
    await editor.expect({ text });
  });

  it('aligns with tabs in a document that is indented with them', async () => {
    const text = '\ta = 1\n\tlong = 2\n';
    await editor.open(text, selected(text));
    await editor.run('align-regexp', { regexp: '=' });
    await editor.expect({ text: '\ta\t\t= 1\n\tlong\t= 2\n' });
  });

  it('previews a sort, and makes it', async () => {
    const text = 'pear, fig, date';
    await editor.open(text, selected(text));
    await editor.press('M-s l s', { type: '\\w+' }, 'RET');
    await eventually(async () =>
      assert.deepEqual(await editor.highlights('emacsSearch.previewDeletedBackground'), ['pear', 'date']),
    );
    await editor.screenshot('/tmp/l/sort.png');
    await editor.press('RET');
    await editor.expect({ text: 'date, fig, pear' });
  });
});
