import assert from 'node:assert/strict';
import fs from 'node:fs';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';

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

  it("loads the user's init file, again when it is saved, and never a workspace's", async () => {
    const file = editor.write('init.el', '(use-package magit)\n(setq origin "user")\n');
    const other = editor.write('other.el', '(setq origin "workspace")');
    await editor.open('', { settings: { ...NO_AUTO_SAVE, 'user-init-file': file } });
    const own = editor.write(
      '.vscode/settings.json',
      JSON.stringify({ 'emacs-search.user-init-file': other, 'editor.tabSize': 7 }),
    );
    try {
      const tabSize = () => editor.evaluate(({ workspace }) => workspace.getConfiguration().get('editor.tabSize'));
      await eventually(async () => assert.equal(await tabSize(), 7));
      await evaluate('origin');
      await editor.expect({ echo: '"user"' });
    } finally {
      fs.rmSync(own);
    }
    const warns = (pattern: RegExp) =>
      eventually(async () => assert.match((await editor.notifications()).join(), pattern));
    await warns(/passed over 1 form\. Line 1: use-package/);
    await editor.show('init.el');
    await editor.insertFromOutside(2, '(tool-bar-mode -1)');
    await editor.press('C-x C-s');
    await warns(/Line 3: tool-bar-mode/);
    await editor.command('notifications.clearAll');
  });
});
