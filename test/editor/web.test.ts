// As on vscode.dev: the extension runs in a web worker, and the workspace is on no disk.
import assert from 'node:assert/strict';
import { eventually, playCase, readKeyCases, useEditor } from './harness';
import { VIRTUAL_FOLDER, virtualFolder } from './harness/virtual-folder';

const ID = 'emacs-search.emacs-search';

describe('the web extension host, in a virtual workspace', () => {
  const settings = { 'remote.extensionKind': { [ID]: ['web'] } };
  const editor = useEditor({ extensions: [virtualFolder], folderUri: VIRTUAL_FOLDER, settings });

  it('is where the extension runs', async () => {
    assert.equal(await editor.evaluate(({ extensions }, id) => Boolean(extensions.getExtension(id)), ID), false);
    assert.equal(await editor.evaluate(({ workspace }) => workspace.workspaceFolders![0].uri.scheme), 'memory');
  });

  for (const keyCase of readKeyCases('keys-basic.jsonl').filter((_, index) => index % 10 === 0)) {
    it(keyCase.name, () => playCase(editor, keyCase));
  }

  it('replaces with Lisp', async () => {
    await editor.open('a b');
    await editor.press('C-M-%', { type: '\\w' }, 'RET', { type: '\\,(upcase \\&)\\#' }, 'RET', '!');
    await editor.expect({ text: 'A0 B1' });
  });

  it('stops endless work at C-g', async () => {
    await editor.open('a');
    await editor.run('eval-expression', { expression: '(while t (how-many "a"))' });
    await editor.expect({ echo: /Working/ });
    await editor.press('C-g');
    await editor.expect({ echo: 'Quit' });
  });

  it('searches the workspace', async () => {
    await editor.reset();
    await editor.run('project-find-regexp', { regexp: 'fo+' });
    await eventually(async () =>
      assert.match(`${(await editor.state()).occur}`, /1:one foo\n +2:two foo\n[^]*1:three foo/),
    );
  });

  it('replaces across the workspace', async () => {
    await editor.reset();
    await editor.run('project-query-replace-regexp', { from: 'fo+', to: 'bar' });
    await eventually(async () => assert.match(`${(await editor.quickInput())?.title}`, /Query replacing/));
    await editor.press('Y');
    await editor.expect({ echo: /^Replaced 4 occurrences in 3 files; (3 unsaved; )?read as windows1252/ });
    await editor.command('workbench.action.files.saveAll');
    const saved = () =>
      editor.evaluate(async ({ Uri, workspace }) =>
        Buffer.from(await workspace.fs.readFile(Uri.parse('memory:/c.txt'))).toString('latin1'),
      );
    await eventually(async () => assert.equal(await saved(), 'café bar\n'));
    await editor.run('project-undo-replace');
    await editor.expect({ echo: 'Undid 4 replacements in 3 files: fo+ → bar' });
    assert.equal(await saved(), 'café foo\n');
  });

  it('opens the tutorial', async () => {
    await editor.reset();
    await editor.command('emacs-search.help-with-tutorial');
    await eventually(async () => assert.match((await editor.state()).text, /^Emacs Search: .* tutorial/));
  });
});
