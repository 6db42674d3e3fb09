// Scopes, and the lists that come from Git, a language and the terminal.
import assert from 'node:assert/strict';
import path from 'node:path';
import { gitContract } from '../contracts/git';
import { languagesContract } from '../contracts/languages';
import { eventually, useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';
import { runGit } from './harness/git';

describe('the Languages port in the editor', () =>
  itHoldsInEditor(useEditor(), languagesContract, require.resolve('./rigs/sources'), 'languages'));

describe('Git, languages and the terminal', () => {
  const editor = useEditor({ hasBuiltIns: true });

  describe('the Git port', () => itHoldsInEditor(editor, gitContract, require.resolve('./rigs/sources'), 'git'));

  it('replaces within the function that M-s f picks', async () => {
    await editor.open('let n;\nconst f = (n) => n + n;\ng(n);\n', { name: 'a.js', point: 26 });
    await editor.press('C-M-%', 'M-s f', 'd');
    await eventually(async () => assert.match((await editor.quickInput())?.title ?? '', /in this function/), 15_000);
    await editor.press({ type: '\\_<n\\_>' }, 'RET', { type: 'size' }, 'RET', '!');
    await editor.expect({ text: 'let n;\nconst f = (size) => size + size;\ng(n);\n' });
  });

  it("deletes the branch's debug lines, and no older one", async () => {
    await editor.reset();
    const file = editor.write('repo/a.txt', 'debug old\r\n');
    runGit(path.join(editor.folder, 'repo'), 'init -b main', 'add .', 'commit -m a', 'switch -c work');
    editor.write('repo/a.txt', 'debug new\r\ndebug old\r\n');
    await editor.show(file, { point: 0 });
    await editor.press({ type: 'debug unsaved' }, 'ESC', 'RET');
    await editor.run('flush-lines', { regexp: 'debug', within: 'branch' });
    await editor.expect({ text: 'debug old\r\n', echo: 'Deleted 2 matching lines' }, file);
  });

  it("lists what the terminal's last command has named, and keeps the clipboard", async () => {
    await editor.open('', { clipboard: 'mine' });
    editor.write('built/a.c', 'one\ntwo\n');
    await editor.evaluate(
      async ({ window }, cwd) => {
        const terminal = window.createTerminal({ cwd, shellPath: 'bash' });
        terminal.show();
        await new Promise((resolve) => window.onDidChangeTerminalShellIntegration(resolve));
        terminal.shellIntegration!.executeCommand('echo a.c:$((1+1)):1: error: no');
        await new Promise((resolve) => window.onDidEndTerminalShellExecution(resolve));
      },
      path.join(editor.folder, 'built'),
    );
    await editor.run('compilation-list-terminal-locations');
    await editor.expect({ occur: /built.a\.c\n +2:two/, clipboard: 'mine' });
  });
});
