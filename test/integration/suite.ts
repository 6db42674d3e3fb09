// The extension as any VS Code's extension host sees it. No keys can be pressed there, so commands stand for them.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import type * as Core from '../../src/core';
import { eventually } from '../editor/harness/eventually';

const { commands, window, workspace } = vscode;
const extension = vscode.extensions.getExtension<typeof Core>('emacs-search.emacs-search')!;

/** Ends when the command does. */
const run = (name: string, args?: object) => commands.executeCommand(`emacs-search.${name}`, args);
/** What our keybindings do while a command reads keys. */
const press = (keys: string) => commands.executeCommand('emacs-search.key', keys);
const activeText = () => window.activeTextEditor?.document.getText() ?? '';

async function open(content: string): Promise<vscode.TextEditor> {
  await extension.activate();
  return window.showTextDocument(await workspace.openTextDocument({ content, language: 'plaintext' }));
}

export function addTests(it: (title: string, body: () => Promise<void>) => void): void {
  it('gives other extensions the API', async () => {
    const { compileRegexp, evalLisp } = await extension.activate();
    assert.deepEqual(compileRegexp('\\(b+\\)c').searchForward('abbc', 0), [1, 4, 1, 3]);
    assert.equal(evalLisp('(upcase "abc")'), '"ABC"');
  });

  it('registers every command of its manifest', async () => {
    await extension.activate();
    const registered = new Set(await commands.getCommands());
    const declared: { command: string }[] = extension.packageJSON.contributes.commands;
    assert.deepEqual(
      declared.filter(({ command }) => !registered.has(command)),
      [],
    );
  });

  it('searches as text is typed, and gives typing back', async () => {
    const editor = await open('one foo two foo three');
    const search = run('isearch-forward', { string: 'f' });
    await eventually(() => assert.equal(editor.selection.active.character, 5));
    await commands.executeCommand('type', { text: 'oo' });
    await press('C-s RET');
    await search;
    await commands.executeCommand('type', { text: '!' });
    await eventually(() => assert.equal(editor.document.getText(), 'one foo two foo! three'));
  });

  it('asks at each match of a query-replace', async () => {
    const { document } = await open('cat Cat CAT cat');
    const replace = run('query-replace', { from: 'cat', to: 'dog' });
    await press('n y y q');
    await replace;
    assert.equal(document.getText(), 'cat Dog DOG cat');
  });

  it('replaces with Lisp in a CRLF document, as one undo step', async () => {
    const { document } = await open('a\r\nb\r\n');
    await run('replace-regexp', { from: '^.$', to: '\\,(1+ \\#).\n\\&' });
    assert.equal(document.getText(), '1.\r\na\r\n2.\r\nb\r\n');
    await commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), 'a\r\nb\r\n'));
  });

  it('deletes the matching lines', async () => {
    const { document } = await open('keep\ndrop 1\nkeep\ndrop 2\n');
    await run('flush-lines', { regexp: '[0-9]$' });
    assert.equal(document.getText(), 'keep\nkeep\n');
  });

  it('lists the matching lines', async () => {
    await open('one\ntwo\nthree\n');
    await run('occur', { regexp: '^t' });
    const list = () => window.visibleTextEditors.find(({ document }) => document.languageId === 'emacs-occur');
    await eventually(() => assert.match(list()?.document.getText() ?? '', /^2 matches .*\n +2:two\n +3:three\n$/));
  });

  it('opens the tutorial', async () => {
    await run('help-with-tutorial');
    await eventually(() => assert.match(activeText(), /^Emacs Search: .* tutorial/));
  });
}
