// What is typed after a command's key, before the extension host has heard of that key.
import assert from 'node:assert/strict';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';

const TEXT = 'one foo two foo bar (x) three\nfour foo\n';

describe('early keys', () => {
  const editor = useEditor();

  it('leave the document, its version and its redo steps alone', async () => {
    await editor.open(TEXT);
    await editor.press({ type: 'zz' }, 'C-z');
    const version = await editor.version();
    await editor.whileStalled('C-s', { type: 'foo bar' });
    await editor.expect({ text: TEXT, dirty: false, point: 19, echo: '1/1 I-search: foo bar' });
    assert.equal(await editor.version(), version);
    await editor.press('RET', 'C-Z');
    await editor.expect({ text: `zz${TEXT}` });
  });

  it('all go by binding on a keyboard that is known to be a US one', async () => {
    await editor.open(TEXT, { settings: { 'keyboard-layout': 'us' } });
    await editor.whileStalled('C-s', { type: 'r (x)' });
    await editor.expect({ echo: '1/1 I-search: r (x)' });
    assert.equal(await editor.version(), 1);
  });

  it('go to the search, and those after its end to the document', async () => {
    await editor.open(TEXT);
    await editor.whileStalled(
      'C-s',
      { type: 'foo x' },
      'DEL DEL C-s RET',
      { type: 'AB' },
      '<right>',
      { type: 'C' },
      'RET',
    );
    await editor.expect({ text: 'one foo two fooAB C\nbar (x) three\nfour foo\n' });
  });

  it('that no binding can name are read back, and neither undo nor redo brings them again', async () => {
    await editor.open(TEXT, { settings: NO_AUTO_SAVE, point: 3 });
    await editor.whileStalled('C-s', { type: '(x) t' }, 'RET');
    await editor.expect({ text: TEXT, point: 25 });
    for (const key of ['C-z', 'C-Z']) {
      await editor.press(key);
      assert.equal((await editor.state()).text, TEXT);
    }
  });

  it('are read back without what was typed before the command', async () => {
    await editor.open(TEXT);
    await editor.whileStalled({ type: '12' }, 'C-s', { type: '(x' }, 'RET');
    await editor.expect({ text: `12${TEXT}`, point: 24 });
  });

  it('restore a selection that they were typed over', async () => {
    await editor.open('one 2 three\n', { mark: 0, point: 3 });
    await editor.whileStalled('C-s', { type: '2 t' });
    await editor.expect({ text: 'one 2 three\n', selections: [[0, 7]], echo: '1/1 I-search: 2 t' });
  });

  it('are read back from several cursors', async () => {
    await editor.open(TEXT);
    await editor.command('editor.action.insertCursorBelow');
    await editor.whileStalled('C-s', { type: ') t' });
    await editor.expect({ text: TEXT, echo: '1/1 I-search: ) t' });
  });

  it('of a Russian layout reach the search', async () => {
    await editor.open('\nслива да груша\n');
    await editor.pressAt('KeyZ', 'я');
    await editor.settle();
    await editor.during(async () => {
      await editor.rush('C-s');
      await editor.pressAt('KeyL', 'д');
      await editor.pressAt('KeyF', 'а');
    });
    await editor.expect({ text: 'я\nслива да груша\n', echo: '1/1 I-search: да' });
    // The tests after this one type Latin letters.
    await editor.type('z');
  });

  it('stay out of the place of a click that follows them', async () => {
    await editor.open('one\ntwo\nlast\n');
    await editor.during(async () => {
      await editor.rush('C-s', { type: 'two' }, 'RET');
      await editor.page.locator('.view-line', { hasText: /^last$/ }).click({ position: { x: 300, y: 5 } });
      await editor.rush({ type: 'ly' });
    });
    await editor.expect({ text: 'one\ntwo\nlastly\n' });
  });

  it('make a whole query-replace', async () => {
    await editor.open(TEXT);
    await editor.whileStalled('M-%', { type: 'fox' }, 'DEL', { type: 'o' }, 'RET', { type: 'X' }, 'RET y DEL y', {
      type: '!',
    });
    await editor.expect({ text: 'one X two foo bar (x) three\nfour X!\n' });
  });

  it('start another command right after a search', async () => {
    await editor.open(TEXT);
    await editor.whileStalled('C-s', { type: 'two' }, 'RET M-s b', { type: '>' });
    await editor.expect({ text: `>${TEXT}` });
  });

  it('go to the palette once that is open', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'two' });
    await editor.rush('C-P');
    await eventually(async () => assert.equal((await editor.quickInput())?.value, '>'));
    await editor.type('fold');
    await eventually(async () => assert.equal((await editor.quickInput())?.value, '>fold'));
    await editor.expect({ text: TEXT, point: 11, echo: 'Mark saved where search started' });
  });
});
