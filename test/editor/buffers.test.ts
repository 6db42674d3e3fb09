import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const TEXT = 'one foo\ntwo foo\nthree foo\n';
const ASK = ['M-%', { type: 'foo' }, 'RET', { type: 'bar' }, 'RET'];

describe('documents as buffers', () => {
  const editor = useEditor();

  it('keeps the mark through edits that others make to a CRLF file', async () => {
    await editor.open(TEXT, { point: 12, crlf: true });
    await editor.press('C-s', { type: 'three' }, 'RET');
    await editor.insertFromOutside(1, 'a\r\nb\r\n');
    await editor.press('M-s b', { type: '>' });
    await editor.expect({ text: 'one foo\r\na\r\nb\r\ntwo >foo\r\nthree foo\r\n' });
  });

  it('follows a change of line ends', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'one' }, 'RET');
    await editor.evaluate(({ window, EndOfLine }) =>
      window.activeTextEditor!.edit((it) => it.setEndOfLine(EndOfLine.CRLF)),
    );
    await editor.press(...ASK, 'n', 'n', 'y');
    await editor.expect({ text: 'one foo\r\ntwo foo\r\nthree bar\r\n' });
  });

  it('limits commands to a narrowing, and shows it', async () => {
    await editor.open(TEXT, { mark: 16, point: 8 });
    await editor.press('M-s n n', ...ASK, '!');
    await editor.expect({ text: 'one foo\ntwo bar\nthree foo\n', echo: 'Narrow' });
    await editor.page.locator('[id="emacs-search.emacs-search.narrow"]').click();
    await eventually(async () => assert.ok(!(await editor.status()).includes('Narrow')));
  });

  it('names a read-only document', async () => {
    await editor.open(TEXT, { name: 'locked/a.txt', settings: { 'files.readonlyInclude': { '**/locked/*': true } } });
    await editor.press(...ASK, 'y');
    await editor.expect({ text: TEXT, echo: 'Buffer is read-only: a.txt' });
    await editor.stall(400);
    await editor.rush('C-s', { type: 'three' });
    await editor.expect({ point: 21 });
  });

  it('says when there is no editor', async () => {
    await editor.reset();
    await editor.run('isearch-forward');
    await eventually(async () => assert.deepEqual(await editor.status(), ['No text editor is active']));
  });

  it('names a setting whose value is wrong, and goes on with its default', async () => {
    await editor.open(TEXT, { settings: { 'case-fold-search': 'maybe' } });
    await editor.press('C-s', { type: 'two' });
    await editor.expect({ point: 11 });
    assert.match((await editor.notifications()).join(), /case-fold-search cannot be "maybe"/);
  });

  it('takes a syntax table from the settings of a language', async () => {
    const settings = { '[python]': { 'emacs-search.syntax-table': { '-': 'w' } } };
    await editor.open('well-known word\n', { language: 'python', settings });
    await editor.press('C-s', 'C-w');
    await editor.expect({ point: 10 });
  });

  it('shows the user’s text as text', async () => {
    await editor.open('$(bug) x\n', { settings: { 'isearch-lazy-count': false } });
    await editor.press('C-s', { type: '$(bug)' });
    await editor.expect({ echo: 'I-search: $(bug)' });
  });
});
