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

  it('takes answers from a quick typist, though nothing has the focus between two diffs', async () => {
    await editor.reset();
    for (const name of 'abcd') editor.write(`quick/${name}.txt`, `kiwi ${name}\n`);
    await editor.run('multi-file-replace-regexp-as-diff', { from: 'kiwi', to: 'plum', files: ['quick'] });
    await line('plum a').waitFor();
    await editor.untilIdle();
    await editor.rush('n n n');
    await editor.expect({ echo: /^Skipped quick.c\.txt/ }, 'quick/a.txt');
  });

  it('keeps its question while the user moves about, and asks it again after a visit elsewhere', async () => {
    const file = await editor.open('kiwi 1\nkiwi 2\n');
    await editor.run('replace-regexp-as-diff', { from: 'kiwi', to: 'plum' });
    await editor.expect({ echo: /y applies/ });
    await line('plum 2').click();
    await editor.press('<up>');
    await editor.expect({ echo: /y applies/ });
    await editor.show(file);
    await editor.press('<down>');
    await eventually(async () => assert.deepEqual(await editor.status(), []));
    await editor.command('workbench.action.nextEditor');
    await editor.expect({ echo: /y applies/ });
  });

  it("asks which file is meant after a click on a file's heading", async () => {
    await editor.reset();
    for (const name of 'abc') editor.write(`heading/${name}.txt`, `kiwi ${name}\n`);
    await editor.run('multi-file-replace-regexp-as-diff', { from: 'kiwi', to: 'plum', files: ['heading'] });
    await line('plum c').click();
    await editor.expect({ echo: /c\.txt: y apply/ }, 'heading/a.txt');
    await editor.page.locator('.multiDiffEntry .header', { hasText: 'b.txt' }).first().click();
    await editor.settle();
    await editor.press('n');
    await eventually(async () => assert.equal((await editor.quickInput())?.title, 'Skip which file'));
    await editor.press({ type: 'b.txt' }, 'RET');
    await editor.expect({ echo: /^Skipped heading.b\.txt/ }, 'heading/a.txt');
  });

  it('leaves out one change after another, in one file and in several', async () => {
    await editor.open('kiwi 1\n\nkiwi 2\n\nkiwi 3\n', { crlf: true });
    await editor.run('replace-regexp-as-diff', { from: 'kiwi', to: 'plum' });
    await line('plum 1').click();
    await editor.press('k k y');
    await editor.expect({ text: 'kiwi 1\r\n\r\nkiwi 2\r\n\r\nplum 3\r\n', echo: /^Replaced 1 occurrence/ });
    const files = ['a', 'b'].map((name) => editor.write(`out/${name}.txt`, `kiwi ${name}1\nkiwi ${name}2\n`));
    await editor.run('multi-file-replace-regexp-as-diff', { from: 'kiwi', to: 'plum', files: ['out'] });
    await line('plum b1').click();
    await editor.press('k');
    await line('plum b1').waitFor({ state: 'detached' });
    await editor.press('!');
    await editor.expect({ text: 'kiwi b1\nplum b2\n', echo: /^Replaced 3 occurrences in 2 files/ }, files[1]);
  });

  it('shows a change to the blanks at the end of a line', async () => {
    await editor.open('a  \nb\n');
    await editor.run('replace-regexp-as-diff', { from: ' +$', to: '' });
    await editor.page.locator('.monaco-diff-editor .char-delete').first().waitFor({ state: 'attached' });
  });
});
