import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('the context menus', () => {
  const editor = useEditor();

  /** By key, since a menu ignores the mouse in its first moments. */
  async function choose(title: string) {
    const { page } = editor;
    async function goTo(name: string) {
      const item = page.locator('.action-menu-item', { hasText: name });
      await item.waitFor();
      await eventually(async () => {
        if (await item.and(page.locator(':focus')).count()) return;
        await page.keyboard.press('ArrowDown');
        assert.fail(`The menu's focus does not come to "${name}"`);
      });
    }
    await goTo('Emacs Search');
    await page.keyboard.press('ArrowRight');
    await goTo(title);
    await editor.press('RET');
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
    await editor.command('workbench.view.explorer');
    await editor.command('workbench.files.action.refreshFilesExplorer');
    await editor.page.getByRole('treeitem', { name: '0-menu', exact: true }).click({ button: 'right' });
    await choose('(project-find-regexp)');
    await editor.expect({ echo: /^Find regexp in 0-menu/ });
    await editor.press({ type: 'needle' }, 'RET');
    await editor.expect({ occur: '1 match total for "needle":\n1 match in file: 0-menu/a.txt\n      1:a needle\n' });
    await editor.command('workbench.action.closeSidebar');
  });
});
