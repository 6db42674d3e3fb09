import assert from 'node:assert/strict';
import fs from 'node:fs';
import { eventually, playCase, readKeyCases, type Step, useEditor } from './harness';

const TEXT = 'one\nhit 2\nthree\n..hit 4 hit\n';
const LIST = '3 matches in 2 lines for "hit" in buffer: case.txt\n      2:hit 2\n      4:..hit 4 hit\n';
const OTHER_WINDOW = { run: 'other-window' };

describe('occur', () => {
  const editor = useEditor();
  const occur: Step[] = ['M-s o', { type: 'hit' }, 'RET'];

  const tabs = () =>
    editor.evaluate(({ window }) =>
      window.tabGroups.all.map((group) => group.tabs.map(({ label, isDirty }) => label + (isDirty ? ' dirty' : ''))),
    );

  async function openList(text = TEXT, options = {}) {
    await editor.open(text, options);
    await editor.command('emacs-search.occur', { regexp: 'hit' });
    await editor.press(OTHER_WINDOW);
  }

  for (const keyCase of readKeyCases('keys-lines.jsonl').filter(({ name }) =>
    /isearch|follow edits|g refr/.test(name),
  )) {
    it(keyCase.name, () => playCase(editor, keyCase, { crlf: true }));
  }

  it('opens beside the source, highlights the matches, and goes to one that is clicked', async () => {
    await editor.open(TEXT);
    await editor.press(...occur);
    await editor.expect({ occur: LIST, point: 0 });
    assert.deepEqual(await tabs(), [['case.txt'], ['*Occur*']]);
    await eventually(async () =>
      assert.deepEqual(await editor.highlights('emacsSearch.matchBackground'), ['hit', 'hit', 'hit']),
    );
    await editor.page.locator('.view-line', { hasText: '4:..hit' }).click();
    await editor.expect({ point: 18 });
    await editor.type('X');
    await editor.expect({ text: 'one\nhit 2\nthree\n..Xhit 4 hit\n' });
  });

  it('takes keys at any speed, and steps on after the list is closed', async () => {
    await openList();
    await editor.rush('n', 'n', 'p', 'q', 'X', 'M-g n', 'Y');
    await editor.expect({ text: 'one\nXhit 2\nthree\n..Yhit 4 hit\n', occur: undefined });
    await editor.press('M-g n');
    await editor.expect({ echo: 'No more matches' });
  });

  it('writes back a query-replace and several cursors, and never needs saving', async () => {
    await openList(TEXT, { crlf: true });
    await editor.press('e', 'M-%', { type: 'hit' }, 'RET', { type: 'miss' }, 'RET', '!');
    await editor.expect({ text: 'one\r\nmiss 2\r\nthree\r\n..miss 4 miss\r\n' });
    await editor.evaluate(({ window, Selection }) => {
      window.activeTextEditor!.selections = [new Selection(1, 8, 1, 8), new Selection(2, 8, 2, 8)];
    });
    await editor.settle();
    await editor.rush({ type: '// ' }, 'C-c C-c', { type: 'z' });
    await editor.expect({
      text: 'one\r\n// miss 2\r\nthree\r\n// ..miss 4 miss\r\n',
      occur: '3 matches in 2 lines for "hit" in buffer: case.txt\n      2:// miss 2\n      4:// ..miss 4 miss\n',
    });
    await eventually(async () => assert.deepEqual(await tabs(), [['case.txt dirty'], ['*Occur*']]));
  });

  it('takes back an edit that it refuses, and shows one from outside', async () => {
    await openList();
    await editor.press('e', '<down>', { type: 'x' });
    await editor.expect({ occur: LIST, echo: 'Line numbers in the list cannot be edited' });
    await editor.command('editor.action.moveLinesDownAction');
    await editor.expect({ occur: LIST, dirty: false, echo: /^Rows cannot be moved/ });
    await editor.evaluate(async ({ window, Position }) => {
      const source = window.visibleTextEditors.find(({ document }) => document.languageId !== 'emacs-occur')!;
      await source.edit((builder) => builder.insert(new Position(1, 5), '!'));
    });
    await editor.expect({ occur: LIST.replace('hit 2', 'hit 2!') });
    await editor.command('cursorTop');
    await editor.press('<down>', '<end>', { type: '?' });
    await editor.expect({ text: TEXT.replace('2', '2!?') });
  });

  it('writes back an undo, and closes in the middle of typing with no question', async () => {
    await openList();
    await editor.press('e', '<down>', '<end>', { type: 'z' });
    await editor.expect({ text: TEXT.replace('2', '2z') });
    await editor.press({ run: 'undo' });
    await editor.expect({ text: TEXT, occur: LIST });
    await editor.rush({ type: 'late' });
    await editor.evaluate(({ commands }) => void commands.executeCommand('workbench.action.closeActiveEditor'));
    await editor.expect({ text: TEXT.replace('2', '2late'), occur: undefined });
  });

  it('carries on when saving trims the source', async () => {
    await openList(TEXT, { settings: { 'files.trimTrailingWhitespace': true, 'files.autoSaveDelay': 100 } });
    await editor.press('e', '<down>', '<end>', { type: ' a ' });
    await editor.expect({ dirty: false });
    await editor.evaluate(async ({ commands, window, workspace, Range, WorkspaceEdit }) => {
      // Auto-save spares the blanks before a cursor, so a formatter takes them too.
      const { document } = window.visibleTextEditors.find((shown) => shown !== window.activeTextEditor)!;
      const edit = new WorkspaceEdit();
      edit.replace(document.uri, new Range(0, 0, 9, 0), `top\n${document.getText().replace(/ +$/gm, '')}`);
      await workspace.applyEdit(edit);
      await commands.executeCommand('noop');
    });
    await editor.press({ type: 'b' }, 'C-c C-c');
    await editor.expect({ text: `top\n${TEXT.replace('2', '2 a b')}`, occur: LIST.replace('hit 2', 'hit 2 a b') });
  });

  it('splits and deletes source lines, and takes all back', async () => {
    await openList();
    await editor.rush('e', '<down>', '<end>', 'RET', { type: 'new' }, '<down>', 'C-c C-d');
    await editor.expect({ text: 'one\nhit 2\nnew\nthree\n' });
    await editor.press({ run: 'undo' });
    await editor.expect({ text: TEXT.replace('2', '2\nnew') });
    await editor.rush('C-c C-k', 'x');
    await editor.expect({ text: TEXT, occur: LIST });
  });

  it('drops rows, folds, and visits and closes with TAB', async () => {
    await openList('hit 1\nhit 2\nhit 3\n');
    await editor.rush('n', 'k', 'k');
    await editor.expect({ occur: '1 match for "hit" in buffer: case.txt\n      3:hit 3\n', dirty: false });
    const row = editor.page.locator('.view-line', { hasText: '3:hit' });
    await editor.command('editor.foldAll');
    await row.waitFor({ state: 'hidden' });
    await editor.command('editor.unfoldAll');
    await editor.rush('n', 'TAB', 'X');
    await editor.expect({ text: 'hit 1\nhit 2\nXhit 3\n', occur: undefined });
  });

  it('takes e in a new list at once, after another was closed while it was being edited', async () => {
    await openList();
    await editor.press('e');
    await editor.command('workbench.action.closeActiveEditor');
    await editor.command('emacs-search.occur', { regexp: 'three' });
    await editor.stall(700);
    await editor.page.keyboard.press('Control+2');
    await editor.page.locator('.editor-group-container.active .tab', { hasText: '*Occur*' }).waitFor();
    await editor.press('e', '<down>', '<end>', { type: '!' });
    await editor.expect({ text: TEXT.replace('three', 'three!') });
  });

  it("replaces the matches of a project's list in the group beside it", async () => {
    await editor.open('quince 1\nquince 2\n');
    await editor.command('emacs-search.project-find-regexp', { regexp: 'quince' });
    await editor.expect({ echo: /^Searched/ });
    await editor.press('n', 'k', 'r', { type: 'fig' }, 'RET');
    await editor.expect({ echo: /Query replacing/ });
    await editor.press('y');
    await editor.expect({ text: 'quince 1\nfig 2\n' });
    await eventually(async () => assert.deepEqual(await tabs(), [['case.txt'], ['*Project*']]));
  });

  it('does so too when the first file has gone', async () => {
    await editor.open('medlar\n', { name: 'gone/b.txt' });
    const first = editor.write('gone/a.txt', 'medlar\n');
    await editor.command('emacs-search.project-find-regexp', { regexp: 'medlar' });
    await editor.expect({ echo: /^Searched/ });
    fs.rmSync(first);
    await editor.press('r', { type: 'fig' }, 'RET');
    await editor.expect({ echo: /Query replacing/ });
    await editor.press('y');
    await editor.expect({ text: 'fig\n' });
    await eventually(async () => assert.deepEqual(await tabs(), [['b.txt'], ['*Project*']]));
  });

  it('keeps a renamed list open beside the next, and collects', async () => {
    await openList();
    await editor.press('r');
    await eventually(async () => assert.deepEqual(await tabs(), [['case.txt'], ['*Occur: case.txt*']]));
    await editor.press(OTHER_WINDOW, 'M-s M-o', { type: 'hit \\(.\\)' }, 'RET', 'RET');
    await editor.expect({ occur: '2\n4\n' });
    assert.deepEqual(await tabs(), [['case.txt'], ['*Occur: case.txt*', '*Occur*']]);
  });

  it('lists several documents, and edits them through the list', async () => {
    const first = await editor.open('hit a\n', { name: 'several/a.txt' });
    const second = editor.write('several/b.md', 'no\nhit b\n');
    await editor.show(second);
    await editor.press({ run: 'multi-occur' }, 'RET', { type: 'a.t' }, 'RET', 'RET', { type: 'hit' }, 'RET');
    await editor.expect({
      occur:
        '2 matches total for "hit":\n1 match in buffer: b.md\n      2:hit b\n1 match in buffer: a.txt\n      1:hit a\n',
    });
    await editor.press(OTHER_WINDOW, 'e', '<down>', '<down>', '<end>', { type: '1' }, '<down>', '<down>', '<end>');
    await editor.press({ type: '2' }, 'C-c C-c');
    await editor.expect({ text: 'hit a2\n' }, first);
    await editor.expect({ text: 'no\nhit b1\n' }, second);
    await editor.command('emacs-search.multi-occur-by-filename-regexp', {
      bufferRegexp: 'several/.*\\.md',
      regexp: 'b1',
    });
    await editor.expect({ occur: '1 match for "b1" in buffer: b.md\n      2:hit b1\n' });
  });
});
