import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('an untrusted workspace', () => {
  const keybindings = [{ key: 'ctrl+alt+u', command: 'emacs-search.call-interactively', args: { function: 'shout' } }];
  const editor = useEditor({
    untrusted: true,
    extensions: [{ name: 'keys', manifest: { contributes: { keybindings } } }],
  });
  const recipe = (to: string) => ({ steps: [{ from: 'a', to }] });

  before('give the workspace settings of its own', async () => {
    const theirs = {
      'emacs-search.lisp-definitions': ['(defun shout () (interactive) (insert "theirs"))'],
      'emacs-search.replace-recipes': { Theirs: recipe('theirs') },
      // This one needs no trust, so it tells when the file has been read.
      'emacs-search.history-length': 7,
    };
    editor.write('.vscode/settings.json', JSON.stringify(theirs));
    const historyLength = () =>
      editor.evaluate(({ workspace }) => workspace.getConfiguration('emacs-search').get('history-length'));
    await eventually(async () => assert.equal(await historyLength(), 7), 30_000);
  });

  it("runs the user's Lisp on a key, and not the workspace's", async () => {
    const mine = ['(defun shout (from to) (interactive "r") (upcase-region from to))'];
    await editor.open('one two', { point: 3, mark: 0, settings: { 'lisp-definitions': mine } });
    await editor.press('C-M-u');
    await editor.expect({ text: 'ONE two' });
  });

  it('does not have its files evaluated', async () => {
    await editor.open('(insert "ran")', { point: 0 });
    await editor.run('eval-buffer');
    await editor.expect({ text: '(insert "ran")', echo: 'Lisp in an untrusted workspace does not run' });
  });

  it("runs the user's recipes, and not the workspace's", async () => {
    await editor.open('a', { settings: { 'replace-recipes': { Mine: recipe('mine') } } });
    await editor.run('replace-run-recipe', { name: 'Theirs' });
    await editor.expect({ text: 'a', echo: /untrusted workspace's recipes do not run/ });
    await editor.run('replace-run-recipe', { name: 'Mine' });
    await editor.expect({ text: 'mine' });
  });
});
