// Keys go where they were meant: from outside the editors, and while the extension host is busy.
import assert from 'node:assert/strict';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';

describe('keys and the focus', () => {
  const editor = useEditor();
  const boxHolds = (value: string) => eventually(async () => assert.equal((await editor.quickInput())?.value, value));
  const searchInput = () => editor.page.locator('.search-view .search-container textarea');
  const VIEWS = { Explorer: 'workbench.files.action.showActiveFileInExplorer', Search: 'workbench.action.findInFiles' };
  async function openIn(view: keyof typeof VIEWS, text: string, point = 0) {
    await editor.open(text, {
      point,
      settings: { 'search.seedOnFocus': false, 'editor.find.seedSearchStringFromSelection': 'never' },
    });
    await editor.command(VIEWS[view]);
    await editor.settle(500);
  }

  after(() => editor.command('workbench.action.closeSidebar'));

  for (const view of ['Explorer', 'Search'] as const) {
    it(`a search from ${view} takes the active editor, and all that is typed ahead`, async () => {
      await openIn(view, 'one kiwi 2\n');
      await editor.whileStalled('M-s s', { type: 'kiwi 2' }, 'RET', 'x');
      await editor.expect({ text: 'one kiwi 2x\n' });
    });

    it(`a prompt from ${view} gets all that is typed ahead`, async () => {
      await openIn(view, 'kiwi\n');
      await editor.whileStalled('M-s p g', { type: 'kiwi 2' });
      await boxHolds('kiwi 2');
      await editor.expect({ text: 'kiwi\n' });
    });

    for (const cancel of ['ESC', 'C-g', 'M-f']) {
      it(`${cancel} ends a prefix in ${view}, and no menu opens`, async () => {
        await openIn(view, 'kiwi\n');
        await editor.press('M-s', cancel, 'M-g', cancel, 'M-s s', { type: 'kiwi' });
        await editor.expect({ text: 'kiwi\n', echo: /I-search: kiwi/ });
      });
    }
  }

  it('Ctrl+X still cuts in an input', async () => {
    await openIn('Search', 'kiwi\n');
    await editor.press({ type: 'fig' }, 'C-a', 'C-x', { type: 'pg' });
    assert.equal(await searchInput().inputValue(), 'pg');
    await editor.press('C-a', 'DEL');
    await editor.expect({ clipboard: 'fig' });
  });

  it('a search from the palette takes the focus from a view', async () => {
    await openIn('Explorer', 'one kiwi\n');
    await editor.press({ run: 'isearch-forward' }, { type: 'kiwi' }, 'RET');
    await editor.expect({ point: 8 });
  });

  it('a Meta key after a prefix in a search opens no menu', async () => {
    await editor.open('kiwi\n');
    await editor.press('C-s', 'M-s', 'M-t');
    await editor.expect({ echo: 'M-s M-t is undefined' });
  });

  it('Escape cancels C-x, and a second one repeats a replace', async () => {
    await editor.open('kiwi kiwi\n');
    await editor.press('C-x ESC', 'x', 'M-%', { type: 'kiwi' }, 'RET', 'z', 'RET', '.', 'C-x ESC ESC');
    await editor.expect({ text: 'xz kiwi\n' });
    await eventually(async () => assert.ok(await editor.quickInput()));
  });

  it('with no editor open, a command runs or says that it needs one', async () => {
    await editor.reset();
    await editor.command('workbench.action.focusActiveEditorGroup');
    await editor.press('M-s o');
    await eventually(async () => assert.deepEqual(await editor.status(), ['No text editor is active']));
    await editor.press('ESC');
    await editor.untilIdle();
    await editor.press('ESC');
    await editor.whileStalled('C-x p g', { type: 'fig' });
    await boxHolds('fig');
  });

  for (const [keys, value] of [
    ['M-s h . <f1>', '>'],
    ['C-s k RET <f1>', '>'],
    ['M-s h . C-p', ''],
    ['C-s k C-p', ''],
    ['M-% k RET z RET ! C-p', ''],
  ]) {
    it(`${keys} leads out at once, however busy we are`, async () => {
      await editor.open('kiwi\n');
      await editor.during(async () => {
        await editor.rush(keys);
        await editor.page.locator('.quick-input-box input:visible').waitFor();
        await editor.rush({ type: 'fig 2' });
      });
      await editor.settle(300);
      await boxHolds(`${value}fig 2`);
    });
  }

  it('text that follows Ctrl+N goes into the new file', async () => {
    await editor.open('kiwi\n');
    await editor.press('C-s', 'k');
    await editor.whileStalled('C-n', { type: 'fig' });
    await eventually(async () =>
      assert.equal(await editor.evaluate(({ window }) => window.activeTextEditor?.document.getText()), 'fig'),
    );
    await editor.expect({ text: 'kiwi\n' });
  });

  it('F1 is still help in a search that waits', async () => {
    await editor.open('kiwi\n');
    await editor.press('C-s', 'k', '<f1>');
    await eventually(async () => assert.match((await editor.quickInput())!.title, /help|keys/i));
  });

  for (const [place, target] of Object.entries({
    'another document': () => editor.page.locator('.tab', { hasText: 'other.txt' }),
    'an input': searchInput,
  })) {
    it(`text typed before a click in ${place} stays where it was typed`, async () => {
      await openIn('Search', 'one\ntwo words\n');
      const other = editor.write(`${editor.file}/../other.txt`, 'other\n');
      await editor.evaluate(
        async ({ window, Uri }, file) => void (await window.showTextDocument(Uri.file(file), { preview: false })),
        other,
      );
      await editor.show(editor.file!);
      await editor.press('C-s', { type: 'two' });
      await editor.during(() => editor.rush('RET', { type: 'x1' }).then(() => target().click()));
      await editor.expect({ text: 'one\ntwox1 words\n' });
      await editor.expect({ text: 'other\n' }, other);
    });
  }

  it('a preview shows no file that VS Code would change or ask about', async () => {
    const odd = 'quince\u2028two\n';
    await editor.open('\n', { settings: { ...NO_AUTO_SAVE, 'editor.unusualLineTerminators': 'auto' } });
    const file = editor.write(`${editor.file}/../odd.txt`, odd);
    await editor.press('M-s p g', { type: 'quince' }, 'RET');
    await editor.expect({ echo: /1 match/ });
    await editor.press('n');
    await editor.expect({ echo: /No preview of odd.txt/ });
    await editor.press('M-s g', { type: 'quince' });
    await eventually(async () => assert.match(JSON.stringify(await editor.quickInput()), /No preview of odd.txt/));
    await editor.expect({ text: odd }, file);
  });
});
