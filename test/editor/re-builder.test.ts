import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const r = String.raw;
const TEXT = 'width = 80\nHeight = 24\nname = none\n';

describe('re-builder', () => {
  const editor = useEditor();
  const shows = (group: number, texts: string[]) =>
    eventually(async () =>
      assert.deepEqual((await editor.highlights(`emacsSearch.rebMatch${group}Background`)).sort(), texts.sort()),
    );
  const says = (note: RegExp) => eventually(async () => assert.match(JSON.stringify(await editor.decorations()), note));
  const holds = (text: string) => eventually(async () => assert.equal((await editor.state('')).text, text));
  const tabs = () =>
    editor.evaluate(({ window }) => window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label)));
  const underlined = () =>
    editor.evaluate(({ languages, window }) => {
      const { document } = window.activeTextEditor!;
      return languages.getDiagnostics(document.uri).map(({ range, message }) => [document.getText(range), message]);
    });

  async function start(regexp: string, syntax = 'string') {
    await editor.open(TEXT);
    await editor.command('emacs-search.re-builder', { regexp, syntax });
    await editor.settle(100);
    await says(/in case\.txt/);
  }

  it('colours groups as they are typed, underlines a fault, steps, copies and closes without asking', async () => {
    await start('');
    await editor.type(r`\([a-z]+\) = \(`);
    await holds(r`\([a-z]+\) = \(`);
    await eventually(async () => assert.deepEqual(await underlined(), [[r`\(`, r`Unmatched ( or \(`]]));
    await editor.type(r`[0-9]+\)`);
    await shows(1, ['width', 'Height', r`\([a-z]+\)`]);
    await shows(2, ['80', '24', r`\([0-9]+\)`]);
    await says(/2 matches in case\.txt/);
    assert.deepEqual(await underlined(), []);
    await editor.press('C-c C-s', 'C-c C-s');
    await editor.expect({ point: 22, echo: 'Match 2, on line 2' });
    await editor.press('C-c C-r', 'C-c C-c');
    await shows(1, ['width', 'eight', r`\([a-z]+\)`]);
    await editor.press('C-c C-w');
    await editor.expect({ point: 10, clipboard: r`\([a-z]+\) = \([0-9]+\)` });
    await editor.press({ type: ' ' }, 'C-c C-q');
    await eventually(async () => assert.deepEqual(await tabs(), ['case.txt']));
    await shows(1, []);
    await editor.expect({ text: TEXT, dirty: false });
    await editor.settle(200);
    await editor.press('M-s M-b');
    await holds(r`\([a-z]+\) = \([0-9]+\) `);
    await says(/No matches in case\.txt/);
  });

  it('closes without asking while its text is being saved', async () => {
    await start('a');
    await editor.evaluate(({ commands, workspace }) => {
      const watch = workspace.onWillSaveTextDocument((event) => {
        watch.dispose();
        void commands.executeCommand('emacs-search.reb-quit');
        event.waitUntil(new Promise((resolve) => setTimeout(resolve, 700)));
      });
    });
    await editor.type('b');
    await eventually(async () => assert.deepEqual(await tabs(), ['case.txt']));
  });

  it('changes syntax, and explains a construct', async () => {
    await start(r`\([0-9]\)$`);
    await editor.press('C-c TAB', { type: 'read' }, 'RET');
    await holds(r`"\\([0-9]\\)$"`);
    await editor.press('<left>');
    await eventually(async () => assert.equal((await editor.state('')).point, 12));
    await editor.settle(100);
    await editor.command('editor.action.showHover');
    await editor.page.locator('.monaco-hover', { hasText: /The.end.of.a.line/ }).waitFor();
    await editor.command('emacs-search.reb-change-syntax', { syntax: 'rx' });
    await editor.settle(100);
    await holds(r`'(seq (regexp "\\([0-9]\\)$"))`);
    await editor.type(' "\\n" (group-n 2 alpha)');
    await shows(2, ['H', 'n']);
    await editor.press('C-c C-e', { type: '1' }, 'RET');
    await shows(2, []);
    await shows(1, ['0', '4']);
  });

  it('starts from the selection in a CRLF file, follows edits of it, brings it back, and ends with its tab', async () => {
    await editor.open('x\ny\na.b axb\n', { crlf: true, mark: 4, point: 7 });
    await editor.command('emacs-search.re-builder', { syntax: 'string' });
    await holds(r`a\.b`);
    await shows(0, ['a.b']);
    await editor.evaluate(({ window, Position }) =>
      window.visibleTextEditors
        .find(({ document }) => document.uri.path.endsWith('.txt'))!
        .edit((edit) => edit.insert(new Position(0, 0), 'A.B')),
    );
    await shows(0, ['A.B', 'a.b']);
    await editor.command('workbench.action.focusFirstEditorGroup');
    await editor.command('workbench.action.revertAndCloseActiveEditor');
    await says(/1 match in case\.txt/);
    await editor.command('emacs-search.reb-next-match');
    await shows(0, ['a.b']);
    await editor.open('');
    await editor.run('reb-copy');
    await editor.expect({ echo: /not open/ });
  });

  it('hands the regexp to query-replace, from the current match', async () => {
    await start('[0-9]+');
    await editor.press('C-c C-s', 'C-c C-s', 'C-c r', { type: r`<\&>` }, 'RET', '!');
    await editor.expect({ text: 'width = 80\nHeight = <24>\nname = none\n' });
    assert.deepEqual(await tabs(), ['case.txt']);
  });

  it('moves to another document, and hands the regexp to occur by a click', async () => {
    await start('n.');
    await editor.press('C-c C-q');
    await editor.show(editor.write('other.txt', 'no'));
    await editor.press('M-s M-b');
    await says(/1 match in other\.txt/);
    await editor.press('C-c C-b', { type: 'case' }, 'RET');
    await says(/3 matches in case\.txt/);
    await editor.page.locator('.editor-actions [aria-label*="List Its Lines"]').click();
    await eventually(async () => assert.match((await editor.state()).occur ?? '', /3:name = none/));
  });
});
