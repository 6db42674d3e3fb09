// A Mac's keys. VS Code takes them from the browser's user agent.
import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

const OPTION_TYPES = { settings: { 'mac-option-modifier': 'none' } };

describe('on a Mac', () => {
  const editor = useEditor({ platform: 'mac' });
  const prompted = (value: string) => eventually(async () => assert.equal((await editor.quickInput())?.value, value));

  it('the first start offers to let Option type', async () => {
    await editor.page.getByRole('button', { name: 'Let Option Type' }).click();
    const setting = () =>
      editor.evaluate(({ workspace }) => workspace.getConfiguration('emacs-search').get('mac-option-modifier'));
    await eventually(async () => assert.equal(await setting(), 'none'));
  });

  it('Option can be left to the keyboard, in a search too', async () => {
    await editor.open('\nby być\n', OPTION_TYPES);
    await editor.pressAt('KeyS', 'ś', 'option');
    await editor.press('C-s', { type: 'by' });
    await editor.pressAt('KeyC', 'ć', 'option');
    await editor.expect({ text: 'ś\nby być\n', echo: '1/1 I-search: być' });
  });

  it('every Meta key then has another way in', async () => {
    await editor.open('fig fig\n', OPTION_TYPES);
    await editor.press('C-x m', { type: '%fig' }, 'RET', { type: 'x' }, 'RET', 'n', 'y');
    await editor.expect({ text: 'fig x\n' });
    await editor.press('C-[', 's', 'r', { type: 'fi' }, 'C-x m', 'r');
    await editor.expect({ echo: /Regexp I-search backward: fi/ });
  });

  it('Cmd+Z undoes, in its place among the keys', async () => {
    await editor.open('one two\n', { settings: { 'mac-option-modifier': 'meta' } });
    await editor.type('zz');
    await editor.whileStalled('C-s', { type: 'two' }, 's-z');
    await editor.expect({ text: 'one two\n' });
  });

  it("Option and Cmd with the arrows keep a prompt's caret known", async () => {
    await editor.open('one two\n', { settings: { 'mac-option-modifier': 'meta' } });
    await editor.press('M-%', { type: 'one two' }, 'M-<left>', 'C-k');
    await prompted('one ');
    await editor.press('s-<left>', 'C-d');
    await prompted('ne ');
  });
});
