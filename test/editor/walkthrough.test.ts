import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('the walkthrough', () => {
  const editor = useEditor();

  it('shows its picture, and its button opens the tutorial', async () => {
    await editor.reset();
    await editor.command('workbench.action.openWalkthrough', 'emacs-search.emacs-search#welcome');
    const picture = editor.page.locator('.getting-started-media img');
    await eventually(async () => assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)));
    await editor.page.locator('.getting-started-step.expanded').getByText('Open the Tutorial').click();
    await eventually(async () => assert.match((await editor.state()).text, /^Emacs Search: .* tutorial/));
  });
});

describe('the notice at the first start', () => {
  const editor = useEditor({ settings: {} });

  it('says what Ctrl+X no longer does, and offers the tutorial', async () => {
    await eventually(async () => assert.match((await editor.notifications()).join(), /Ctrl\+X .* no longer a line/));
    await editor.page.getByRole('button', { name: 'Open the Tutorial' }).click();
    await eventually(async () => assert.match((await editor.state()).text, /^Emacs Search: .* tutorial/));
  });
});
