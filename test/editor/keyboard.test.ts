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

  it('gives the search what is typed while the extension host is busy, and the document what comes after', async () => {
    await editor.open(TEXT);
    await editor.stall(400);
    await editor.rush('C-s', { type: 'foo x' }, 'DEL DEL C-s RET', { type: 'AB' }, '<right>', { type: 'C' }, 'RET');
    await editor.expect({ text: 'one foo two fooAB C\nbar (x) three\nfour foo\n' });
  });

  it('leaves a clean file clean', async () => {
    await editor.open(TEXT);
    await editor.stall(400);
    await editor.rush('C-s', { type: 'foo bar' });
    await editor.expect({ text: TEXT, dirty: false, point: 19, echo: '1/1 I-search: foo bar' });
  });

  it('leaves earlier typing in the file, as one undo step', async () => {
    await editor.open(TEXT);
    await editor.type('zz');
    await editor.stall(400);
    await editor.rush('C-s', { type: 'two foo' }, 'RET');
    await editor.expect({ text: `zz${TEXT}`, point: 17, dirty: true });
    await editor.command('undo');
    await editor.expect({ text: TEXT, dirty: false });
  });

  it('reads through auto-closed brackets, and restores a selection that was typed over', async () => {
    const settings = { 'editor.autoClosingBrackets': 'always' };
    await editor.open(TEXT, { language: 'javascript', settings, mark: 0, point: 3 });
    await editor.stall(400);
    await editor.rush('C-s', { type: 'r (x)' });
    await editor.expect({ text: TEXT, dirty: false, selections: [[0, 23]], echo: '1/1 I-search: r (x)' });
  });

  it('takes back what several cursors typed', async () => {
    await editor.open(TEXT);
    await editor.command('editor.action.insertCursorBelow');
    await editor.stall(400);
    await editor.rush('C-s', { type: 'two' });
    await editor.expect({ text: TEXT, dirty: false, echo: '1/1 I-search: two' });
  });

  it('takes a whole query-replace that is typed ahead', async () => {
    await editor.open(TEXT);
    await editor.stall(400);
    await editor.rush('M-%', { type: 'fox' }, 'DEL', { type: 'o' }, 'RET', { type: 'X' }, 'RET y DEL y', { type: '!' });
    await editor.expect({ text: 'one X two foo bar (x) three\nfour X!\n' });
  });

  it('takes quick keys in order while the box changes from prompt to question', async () => {
    await editor.open(TEXT);
    await editor.press('M-%');
    await editor.rush({ type: 'fo' }, '<left>', { type: 'o' }, 'RET', { type: 'y' }, 'RET y DEL y', { type: 'end' });
    await editor.expect({ text: 'one y two foo bar (x) three\nfour yend\n' });
  });

  it('takes a command whose keys are typed right after a search', async () => {
    await editor.open(TEXT);
    await editor.stall(400);
    await editor.rush('C-s', { type: 'two' }, 'RET M-s b', { type: '>' });
    await editor.expect({ text: `>${TEXT}` });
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
