import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('reviewing a replace', () => {
  const editor = useEditor();
  const line = (text: string) => editor.page.locator('.monaco-diff-editor .view-line', { hasText: text }).first();
  const expectTabs = (labels: string[]) =>
    eventually(async () => {
      const tabs = await editor.evaluate(({ window }) =>
        window.tabGroups.all.flatMap(({ tabs }) => tabs.map((tab) => tab.label)),
      );
      assert.deepEqual(tabs, labels);
    });

  it('changes nothing until y, and then is one undo step', async () => {
    await editor.open('a plum\nplum\n', { crlf: true });
    await editor.run('replace-regexp-as-diff', { from: 'plum', to: '\\,(upcase \\&)' });
    await line('PLUM').waitFor();
    await editor.expect({ text: 'a plum\r\nplum\r\n', dirty: false });
    await editor.press('y');
    await editor.expect({ text: 'a PLUM\r\nPLUM\r\n', echo: /^Replaced 2 occurrences in / });
    await expectTabs(['case.txt']);
    await editor.press({ run: 'undo' });
    await editor.expect({ text: 'a plum\r\nplum\r\n' });
  });

  it('takes the answer after d from a quick typist', async () => {
    await editor.open('a a a', { point: 0 });
    await editor.rush('M-%', { type: 'a' }, 'RET', { type: 'b' }, 'RET', 'n d !');
    await editor.expect({ text: 'a b b' });
    await expectTabs(['case.txt']);
  });

  it('leaves y to a document, and refuses that document once it has changed', async () => {
    const file = await editor.open('a');
    await editor.run('replace-regexp-as-diff', { from: 'a', to: 'plum' });
    await line('plum').waitFor();
    await editor.show(file, { point: 0 });
    await editor.rush('y');
    await editor.expect({ text: 'ya' });
    await editor.command('workbench.action.nextEditor');
    await editor.page.locator('.editor-actions .codicon-check-all').click();
    await editor.expect({ text: 'ya', echo: /has changed since the diff was made/ });
    await editor.page.locator('.editor-actions .codicon-discard').click();
    await expectTabs(['case.txt']);
  });

  it('goes through several files, by key and after a click', async () => {
    await editor.reset();
    const files = ['a', 'b', 'c'].map((name) => editor.write(`review/${name}.txt`, `kiwi ${name}\n`));
    await editor.run('multi-file-replace-regexp-as-diff', { from: 'kiwi', to: 'plum', files: ['review'] });
    await line('plum b').click();
    await editor.press('y');
    await editor.expect({ text: 'plum b\n', echo: /^Replaced 1 occurrence in 1 file\. Replace 2 / }, files[1]);
    await editor.press('n');
    await editor.expect({ text: 'kiwi c\n', echo: /^Skipped review.c\.txt/ }, files[2]);
    await editor.press('y');
    await editor.expect({ text: 'plum a\n', echo: 'Replaced 2 occurrences in 2 files' }, files[0]);
  });

  it('takes an answer while nothing has the focus, as between two diffs', async () => {
    await editor.reset();
    for (const name of 'abc') editor.write(`unfocused/${name}.txt`, `kiwi ${name}\n`);
    await editor.run('multi-file-replace-regexp-as-diff', { from: 'kiwi', to: 'plum', files: ['unfocused'] });
    await line('plum b').click();
    await editor.untilIdle();
    // VS Code notes the loss of the focus in a timer, which ours follows.
    await editor.page.evaluate('document.activeElement.blur(); new Promise((resolve) => setTimeout(resolve, 10))');
    await editor.press('n');
    await editor.expect({ echo: /^Skipped unfocused.b\.txt/ }, 'unfocused/a.txt');
  });

  it('shows a change to the blanks at the end of a line', async () => {
    await editor.open('a  \nb\n');
    await editor.run('replace-regexp-as-diff', { from: ' +$', to: '' });
    await editor.page.locator('.monaco-diff-editor .char-delete').first().waitFor({ state: 'attached' });
  });
});
