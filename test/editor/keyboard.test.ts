import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, playCase, readKeyCases, useEditor } from './harness';

const TEXT = 'one foo two foo bar (x) three\nfour foo\n';

describe('the keyboard', () => {
  const editor = useEditor();

  async function compose(...stages: string[]) {
    const session = await editor.page.context().newCDPSession(editor.page);
    for (const text of stages.slice(0, -1)) {
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await editor.settle();
    }
    await session.send('Input.insertText', { text: stages.at(-1)! });
    await session.detach();
  }

  it('takes quick keys in order while the box changes from prompt to question', async () => {
    await editor.open(TEXT);
    await editor.press('M-%');
    await editor.rush({ type: 'fo' }, '<left>', { type: 'o' }, 'RET', { type: 'y' }, 'RET y DEL y', { type: 'end' });
    await editor.expect({ text: 'one y two foo bar (x) three\nfour yend\n' });
  });

  it('keeps the order of text that is typed as the keyboard goes back', async () => {
    for (const delay of [30, 45, 60]) {
      await editor.open(TEXT);
      await editor.press('C-s', { type: 'one' });
      await editor.rush('RET');
      await sleep(delay);
      await editor.rush({ type: 'abcdefgh' });
      await editor.expect({ text: TEXT.replace('one', 'oneabcdefgh') });
    }
  });

  it('follows an input method', async () => {
    await editor.open('かき 漢字 かん\n');
    await editor.press('C-s');
    await compose('k', 'か', 'かん', '漢字');
    await editor.expect({ text: 'かき 漢字 かん\n', dirty: false, echo: '1/1 I-search: 漢字' });
    await editor.press('RET');
    await compose('k', 'か', 'か');
    await editor.expect({ text: 'かき 漢字か かん\n' });
  });

  it('pastes into a search, and into a prompt with its line ends', async () => {
    await editor.open(TEXT, { clipboard: 'three\nfour' });
    await editor.press('C-s', 'C-v');
    await editor.expect({ text: TEXT, point: 34 });
    await editor.press('C-g', 'M-%', 'C-v');
    await eventually(async () => assert.equal((await editor.quickInput())?.value, 'three⏎four'));
    await editor.press('RET', { type: '34' }, 'RET', 'y');
    await editor.expect({ text: 'one foo two foo bar (x) 34 foo\n' });
  });

  it('ends a search at a click, and types there', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'two' });
    await editor.page.locator('.view-line', { hasText: 'four' }).click({ position: { x: 300, y: 5 } });
    await editor.settle(100);
    await editor.type('X');
    await editor.expect({ text: TEXT.replace('four foo', 'four fooX') });
    assert.deepEqual(await editor.highlights('emacsSearch.isearchBackground'), []);
  });

  it('ends a search at a key of VS Code’s own', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'two' }, 'M-<down>', { type: 'X' });
    await editor.expect({ text: 'four foo\none foo twoX foo bar (x) three\n' });
  });

  it('has a C-u of its own, and a way to every Meta key', async () => {
    await editor.open('foobar foo\n');
    await editor.press('C-u', 'M-%', { type: 'foo' }, 'RET', { type: 'x' }, 'RET', '!');
    await editor.expect({ text: 'foobar x\n' });
    await editor.press('C-r', { type: 'f' }, 'C-[', 'r');
    await editor.expect({ echo: /Regexp I-search backward: f/ });
  });

  it('searches in the input box in Zen Mode, which hides the status bar', async () => {
    await editor.open(TEXT, { settings: { 'zenMode.fullScreen': false } });
    await editor.command('workbench.action.toggleZenMode');
    try {
      await editor.press('C-s', { type: 'tw' });
      await eventually(async () => assert.equal((await editor.quickInput())?.value, 'tw'));
    } finally {
      await editor.press('RET');
      // A key that is typed ahead does not tell whether Zen Mode is on.
      await editor.untilIdle();
      await editor.command('workbench.action.exitZenMode');
    }
    await editor.press('C-s', { type: 'fo' });
    await editor.expect({ echo: /I-search: fo/ });
    assert.equal(await editor.quickInput(), undefined);
  });

  it('edits the search string at a click on the status bar', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'tw' });
    await editor.page.locator('[id="emacs-search.emacs-search.echo"]').click();
    await eventually(async () => assert.equal((await editor.quickInput())?.value, 'tw'));
    await editor.press({ type: 'o f' }, 'RET', 'RET', { type: '*' });
    await editor.expect({ text: TEXT.replace('two f', 'two f*') });
  });

  it('searches in the input box when asked to', async () => {
    await editor.open(TEXT, { settings: { 'isearch-input': 'input-box', 'isearch-lazy-count': false } });
    await editor.stall(400);
    await editor.rush('C-s', { type: 'fo' });
    await editor.press('C-w', { type: ' x' }, 'DEL', { type: 'b' });
    await eventually(async () => assert.equal((await editor.quickInput())?.value, 'foo b'));
    await editor.rush('RET', { type: 'XY' });
    await editor.expect({ text: TEXT.replace('foo b', 'foo bXY') });
  });

  for (const keyCase of readKeyCases('keys-basic.jsonl').filter((_, index) => index % 9 === 0)) {
    it(`in haste: ${keyCase.name}`, () => playCase(editor, keyCase, { hasty: true }));
  }
});
