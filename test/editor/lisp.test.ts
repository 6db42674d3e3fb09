import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const settings = {
  'lisp-definitions': [
    '(defun shout (from to) "Upcase the selection." (interactive "r") (upcase-region from to))',
    '(defun greet (name) "Insert a greeting." (interactive "sWho: ") (insert "Hello, " name))',
  ],
};

describe('Lisp', () => {
  const editor = useEditor();
  const evaluate = (form: string) => editor.press('M-:', { type: form }, 'RET');

  it('edits a CRLF document from M-: as one undo step', async () => {
    await editor.open('a1\nb22\n', { point: 0, crlf: true });
    await evaluate('(while (search-forward-regexp "[0-9]+$" nil t) (replace-match "#"))');
    await editor.expect({ text: 'a#\r\nb#\r\n', point: 5, echo: 'nil' });
    await editor.press({ run: 'undo' });
    await editor.expect({ text: 'a1\r\nb22\r\n' });
  });

  it('pauses for the answers of a query-replace', async () => {
    await editor.open('a a a', { point: 0 });
    await editor.run('eval-expression', { expression: '(progn (query-replace "a" "b") (how-many "b" 1))' });
    await editor.press('y n y');
    await editor.expect({ text: 'b a b', echo: /^2 / });
  });

  it('stops at C-g', async () => {
    await editor.open('x'.repeat(500).concat('\n').repeat(4000), { point: 0 });
    await evaluate('(while t (ignore-errors (/ 0)))');
    await editor.page.waitForTimeout(300);
    await editor.press('C-g');
    await editor.expect({ echo: 'Quit' });
  });

  it('lists its commands, which may ask', async () => {
    await editor.open('', { settings });
    await editor.press('M-s M-x');
    await eventually(async () => assert.match(JSON.stringify(await editor.quickInput()), /greet.*shout/));
    await editor.press('RET', { type: 'Ann' }, 'RET');
    await editor.expect({ text: 'Hello, Ann' });
  });
});
