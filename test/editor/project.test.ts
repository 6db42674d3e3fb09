// What the project commands need a real editor for. test/project has the rest.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { diskContract, filesContract, projectContract } from '../contracts/files';
import { storageContract } from '../contracts/storage';
import { manyFiles } from '../project/play';
import { ALL_SAMPLES, HARMED_BY_SAVING, SAVED_AS_READ, withWord } from '../project/samples';
import { excludes, trees } from '../project/trees';
import { seed } from '../regexp/support/arbitraries';
import { type Tree, writeTree } from '../support/disk';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';

const RIGS = require.resolve('./rigs/files');

describe('the Files port on the disk', () => itHoldsInEditor(useEditor(), diskContract, RIGS, 'disk'));
describe('the Files port on a virtual file system', () => itHoldsInEditor(useEditor(), filesContract, RIGS, 'virtual'));
describe('the Storage port in the editor', () => itHoldsInEditor(useEditor(), storageContract, RIGS, 'storage'));
describe('the Storage port of a host with no disk', () =>
  itHoldsInEditor(useEditor(), storageContract, RIGS, 'storageWithNoDisk'));
describe('the Project port in the editor', () => itHoldsInEditor(useEditor(), projectContract, RIGS, 'project'));

describe('the project commands', () => {
  const editor = useEditor();

  const write = (folder: string, tree: Tree) => writeTree(path.join(editor.folder, folder), tree);
  const bytesOf = (name: string) => fs.readFileSync(path.join(editor.folder, name));
  const contentsOf = (folder: string, samples: object) =>
    Object.fromEntries(Object.keys(samples).map((name) => [name, bytesOf(`${folder}/${name}`)]));

  async function replaceAll(folder: string, from: string, to: string) {
    await editor.run('project-query-replace-regexp', { files: [folder], from, to });
    await editor.expect({ echo: /^Query replacing/ });
    await editor.press('Y');
  }

  it('edit documents that Save All then writes byte for byte, and name the files that they leave', async () => {
    await editor.reset(NO_AUTO_SAVE);
    const harmed = Object.fromEntries(
      Object.entries(HARMED_BY_SAVING).map(([name, [sample]]) => [`z-${name}`, sample('old')]),
    );
    write('bytes', { ...withWord(SAVED_AS_READ, 'old'), ...harmed });
    await replaceAll('bytes', 'old', 'névé');
    await editor.expect({
      echo: /^Replaced 9 occurrences in 7 files; 7 unsaved; 4 files left alone; read as windows1252/,
    });
    await editor.command('workbench.action.files.saveAll');
    assert.deepEqual(contentsOf('bytes', SAVED_AS_READ), withWord(SAVED_AS_READ, 'névé'));
    assert.deepEqual(contentsOf('bytes', harmed), harmed);
    assert.match(
      (await editor.notifications()).join(),
      /4 files were left alone.*z-mixed.txt: its line ends are mixed/,
    );
  });

  it('count while the user types, and at RET see a file that has changed since', async () => {
    await editor.open('', { name: 'ahead/empty.txt' });
    write('ahead', { 'a.txt': 'quince quince\n', 'b.txt': 'medlar\n' });
    await editor.run('project-find-regexp', { files: ['ahead'] });
    await editor.type('quince');
    await editor.page.locator('.quick-input-list', { hasText: '2 matches in 1 file' }).waitFor();
    write('ahead', { 'b.txt': 'a quince\n' });
    await editor.press('RET');
    await editor.expect({ occur: /^3 matches in 2 lines total[^]*a quince/, echo: /3 matches for "quince"/ });
  });

  it('write straight to disk after one question, and take that back', async () => {
    await editor.reset();
    const samples = {
      ...ALL_SAMPLES,
      ...Object.fromEntries(Object.keys(manyFiles(15)).map((name) => [name, (word: string) => Buffer.from(word)])),
    };
    write('disk', withWord(samples, 'old'));
    await replaceAll('disk', 'old', 'newer');
    await editor.expect({ echo: 'Write 28 files straight to disk?' });
    await editor.press('y');
    await editor.expect({ echo: /^Replaced 32 occurrences in 29 files; 28 written to disk/ });
    await eventually(async () => assert.deepEqual(contentsOf('disk', samples), withWord(samples, 'newer')));
    await editor.reload();
    await editor.run('project-undo-replace');
    await editor.expect({ echo: 'Undid 32 replacements in 29 files: old → newer' }, 'disk/1000.txt');
    await eventually(async () => assert.deepEqual(contentsOf('disk', samples), withWord(samples, 'old')));
  });

  it('carry on when auto-save trims the file that they ask about', async () => {
    await editor.reset({ 'files.trimTrailingWhitespace': true, 'files.autoSaveDelay': 100 });
    write('trim', { 'a.txt': 'top  \nx\nx\nx\n', 'b.txt': 'x\n' });
    await editor.run('project-query-replace-regexp', { files: ['trim'], from: 'x', to: 'z' });
    await editor.expect({ echo: /^Query replacing/ });
    await editor.press('y');
    await eventually(async () => assert.equal(`${bytesOf('trim/a.txt')}`, 'top\nz\nx\nx\n'));
    // A second y would be dropped as a repeat if the next file took long to come.
    await editor.rush('n y SPC');
    await editor.expect({ echo: 'Replaced 3 occurrences in 2 files', text: 'top\nz\nx\nz\n' }, 'trim/a.txt');
  });

  it('edit an unsaved cell of a notebook, which save-some-buffers then saves', async () => {
    await editor.reset(NO_AUTO_SAVE);
    const cell = { cell_type: 'code', source: ['fig'], metadata: {}, outputs: [], execution_count: null };
    write('cells', {
      'a.txt': 'kiwi',
      'n.ipynb': JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 2 }),
    });
    await editor.evaluate(
      async ({ Position, Uri, window, workspace, WorkspaceEdit }, file) => {
        const { notebook } = await window.showNotebookDocument(await workspace.openNotebookDocument(Uri.file(file)));
        const edit = new WorkspaceEdit();
        edit.insert(notebook.cellAt(0).document.uri, new Position(0, 0), 'kiwi + ');
        await workspace.applyEdit(edit);
      },
      path.join(editor.folder, 'cells/n.ipynb'),
    );
    await replaceAll('cells', 'kiwi', 'plum');
    await editor.expect({ echo: 'Replaced 2 occurrences in 2 files; 1 unsaved' });
    await editor.run('save-some-buffers');
    // A repeat of an answer would be dropped if the saving took long.
    for (const name of ['a.txt', 'n.ipynb']) {
      await editor.expect({ echo: `Save file cells/${name}?` });
      await editor.press('y');
    }
    await editor.expect({ echo: 'Saved 2 files' });
    assert.deepEqual(JSON.parse(`${bytesOf('cells/n.ipynb')}`).cells[0].source, ['plum + fig']);
  });

  it('go back to the first of a hundred files at C-g, though the editor has dropped it', async () => {
    await editor.reset();
    write('hundred', { ...manyFiles(100, 'fig\n'), 'z.txt': 'kiwi\n' });
    await editor.run('multi-isearch-files', { files: ['hundred'] });
    await editor.press({ type: 'kiwi' }, 'C-s');
    const activeFile = () =>
      editor.evaluate(({ window }) => window.activeTextEditor?.document.uri.path.split('/').at(-1));
    await eventually(async () => assert.equal(await activeFile(), 'z.txt'), 60_000);
    await editor.press('C-g');
    await eventually(async () => assert.equal(await activeFile(), '1000.txt'));
  });

  it("find the files that VS Code's own Search does", async () => {
    const samples = fc.sample(fc.tuple(trees, excludes), { seed, numRuns: 12 });
    const exclude = Object.fromEntries(
      samples.flatMap(([, own], index) => Object.entries(own).map(([glob, on]) => [`trees/${index}/${glob}`, on])),
    );
    await editor.reset({ 'search.exclude': { ...exclude, '**/y.js': { when: '$(basename).ts' } } });
    const withWord = (tree: Tree) =>
      Object.fromEntries(Object.entries(tree).map(([name, text]) => [name, text === 'kiwi\n' ? 'kumquat\n' : text]));
    samples.forEach(([tree], index) => write(`trees/${index}`, withWord(tree)));

    await editor.command('workbench.action.findInFiles', { query: 'kumquat', triggerSearch: true });
    await editor.page.locator('.search-view .messages', { hasText: /\d+ results/ }).waitFor();
    const results = await editor.evaluate(({ commands }) =>
      commands.executeCommand<string>('search.action.getSearchResults'),
    );
    const theirs = [...results.matchAll(/^\S.*?\/(trees\/.*)$/gm)].map(([, name]) => name).sort();
    await editor.command('search.action.clearSearchResults');
    await editor.command('workbench.view.explorer');
    assert.ok(theirs.length > 100);
    // The whole workspace is listed by ripgrep, and a folder that is picked by our own walk.
    for (const files of [undefined, ['trees']]) {
      await editor.run('project-find-regexp', { regexp: files ? 'kumquat' : 'kumqua[t]', files });
      await eventually(async () => {
        const { occur = '' } = await editor.state(theirs[0]);
        assert.match(occur, files ? /total for "kumquat"/ : /total for/);
        assert.deepEqual([...occur.matchAll(/ in file: (.*)/g)].map(([, name]) => name).sort(), theirs);
      }, 30_000);
    }
  });
});
