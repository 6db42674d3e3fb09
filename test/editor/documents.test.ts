// Each kind of document that VS Code can show.
import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const TEXT = 'one foo\ntwo foo\n';
const MATCH = 'emacsSearch.isearchBackground';

describe('kinds of document', () => {
  const editor = useEditor();
  beforeEach(() => editor.reset());

  async function searches(): Promise<void> {
    await editor.settle(100);
    await editor.press('C-s', { type: 'foo' }, 'C-s');
    await editor.expect({ echo: '2/2 I-search: foo' });
    await eventually(async () => assert.deepEqual(await editor.highlights(MATCH), ['foo']));
    await editor.press('RET');
    await editor.expect({ text: TEXT, point: 15 });
    await editor.press('M-s b');
  }

  const replace = () => editor.press('M-%', { type: 'foo' }, 'RET', { type: 'bar' }, 'RET', 'n', 'y');

  async function searchesAndReplaces(): Promise<void> {
    await searches();
    await replace();
    await editor.expect({ text: 'one foo\ntwo bar\n', echo: 'Replaced 1 occurrence' });
  }

  async function searchesButRefusesToReplace(): Promise<void> {
    await searches();
    await editor.run('replace-string', { from: 'foo', to: 'bar' });
    await editor.expect({ text: TEXT, dirty: false, echo: /^Buffer is read-only: / });
  }

  async function showDiff(): Promise<void> {
    const files = [editor.write('diff/old.txt', TEXT.replace('two', 'six')), editor.write('diff/new.txt', TEXT)];
    await editor.evaluate(async ({ commands, Uri }, paths) => {
      await commands.executeCommand('vscode.diff', ...paths.map((file) => Uri.file(file)), 'diff', {
        selection: undefined,
      });
    }, files);
    await editor.command('cursorTop');
  }

  it('an untitled file', async () => {
    await editor.evaluate(async ({ window, workspace }, content) => {
      await window.showTextDocument(await workspace.openTextDocument({ content }));
    }, TEXT);
    await searchesAndReplaces();
  });

  it('the changed side of a diff editor', async () => {
    await showDiff();
    await searchesAndReplaces();
  });

  it('a notebook cell', async () => {
    const cell = (source: string) => ({ cell_type: 'code', source, metadata: {}, outputs: [], execution_count: null });
    const notebook = { cells: [cell(TEXT), cell('foo')], metadata: {}, nbformat: 4, nbformat_minor: 2 };
    await editor.evaluate(
      async ({ commands, Uri }, file) => {
        await commands.executeCommand('vscode.openWith', Uri.file(file), 'jupyter-notebook');
      },
      editor.write('cells.ipynb', JSON.stringify(notebook)),
    );
    await editor.page.locator('.cell-editor-container .view-line').first().click();
    await editor.command('cursorTop');
    await searchesAndReplaces();
    await editor.type('!');
    await editor.expect({ text: 'one foo\ntwo bar!\n' });
  });

  it("another extension's read-only document", async () => {
    await editor.evaluate(async ({ Uri, window, workspace }, text) => {
      workspace.registerTextDocumentContentProvider('generated', { provideTextDocumentContent: () => text });
      await window.showTextDocument(Uri.parse('generated:/report.txt'));
    }, TEXT);
    await searchesButRefusesToReplace();
  });

  it('a file that the settings make read-only', async () => {
    await editor.open(TEXT, { settings: { 'files.readonlyInclude': { '**/case.txt': true } } });
    await searchesButRefusesToReplace();
  });

  it('one document in two editors', async () => {
    await editor.open(TEXT, { point: 0 });
    await editor.command('workbench.action.splitEditorRight');
    await searchesAndReplaces();
    await editor.command('workbench.action.focusFirstEditorGroup');
    await editor.expect({ text: 'one foo\ntwo bar\n', point: 0 });
  });
});

describe('screen readers', () => {
  const editor = useEditor();

  it("get the echo text and the match's line", async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'tw' });
    const live = editor.page.locator('[id="emacs-search.emacs-search.echo"] [role=status]');
    await eventually(async () =>
      assert.match(`${await live.getAttribute('aria-label')}`, /I-search: tw\. Line 2: two foo/),
    );
  });
});
