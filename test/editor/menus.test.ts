import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('the context menus', () => {
  const editor = useEditor();

  async function choose(title: string) {
    const item = (name: string) => editor.page.getByRole('menuitem', { name });
    await item('Emacs Search').hover();
    await editor.page.keyboard.press('ArrowRight');
    await item(title).hover();
    // A menu takes no click in its first moments.
    await editor.settle(150);
    await item(title).click();
    await editor.settle(60);
  }

  async function chooseInEditor(title: string) {
    await editor.command('editor.action.showContextMenu');
    await choose(title);
  }

  it("the editor's acts on the symbol at point", async () => {
    await editor.open('quux a\nquuxes\nb quux\n', { point: 1 });
    await chooseInEditor('Highlight the Selection or Symbol');
    await eventually(async () =>
      assert.deepEqual(await editor.highlights('emacsSearch.hiYellowBackground'), ['quux', 'quux']),
    );
    await chooseInEditor('(occur-at-point)');
    await editor.expect({ occur: '2 matches for symbol "quux" in buffer: case.txt\n      1:quux a\n      3:b quux\n' });
  });

  it("the editor's acts on the selection", async () => {
    await editor.open('a.b axb a.b', { mark: 8, point: 11 });
    await chooseInEditor('Count the Selection');
    await editor.expect({ echo: '2 occurrences' });
    await chooseInEditor('(query-replace-at-point)');
    await editor.press({ type: 'c' }, 'RET', '!');
    await editor.expect({ text: 'c axb c' });
  });

  it("the Explorer's searches the folder that is clicked", async () => {
    editor.write('0-menu-other/b.txt', 'needle\n');
    await editor.open('a needle\n', { name: '0-menu/a.txt' });
    await editor.command('workbench.files.action.showActiveFileInExplorer');
    await editor.settle(300);
    await editor.page.getByRole('treeitem', { name: '0-menu', exact: true }).click({ button: 'right' });
    await choose('(project-find-regexp)');
    await editor.expect({ echo: /^Find regexp in 0-menu/ });
    await editor.press({ type: 'needle' }, 'RET');
    await editor.expect({ occur: '1 match total for "needle":\n1 match in file: 0-menu/a.txt\n      1:a needle\n' });
  });
});
