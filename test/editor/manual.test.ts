// What somebody who has installed the extension reads.
import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('once installed', () => {
  const editor = useEditor({ hasBuiltIns: true });

  /** The frame of a webview that has this heading. */
  const frameWith = (heading: string) =>
    eventually(async () => {
      for (const frame of editor.page.frames()) {
        if (await frame.getByRole('heading', { name: heading, exact: true }).count()) return frame;
      }
      throw new Error(`No page has the heading "${heading}"`);
    }, 30_000);

  it("the extension's page is the one for users", async () => {
    await editor.command('extension.open', 'emacs-search.emacs-search');
    const frame = await frameWith('What happens to Ctrl+S');
    assert.equal(await frame.locator('img, a:not([href])').count(), 0);
  });

  it('the manual opens with its pictures, and its links lead on', async () => {
    await editor.reset();
    await editor.run('info-emacs-manual');
    const frame = await frameWith('The Emacs Search manual');
    const width = () => frame.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth);
    await eventually(async () => assert.ok(await width()));
    await frame.getByRole('link', { name: 'Searching' }).click();
    await frameWith('In a search');
  });

  it('the settings come in groups, the common ones first', async () => {
    await editor.reset();
    await editor.command('workbench.action.openSettings', '@ext:emacs-search.emacs-search');
    const first = editor.page.locator('.settings-tree-container .setting-item-label').first();
    await eventually(async () => assert.equal(await first.innerText(), 'Keymap'), 30_000);
  });
});
