import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('highlighting', () => {
  const editor = useEditor();

  const expectIn = (face: string, texts: string[]) =>
    eventually(async () => assert.deepEqual(await editor.highlights(`emacsSearch.hi${face}Background`), texts));

  it('gives each pattern a colour, follows edits, and stops', async () => {
    await editor.open('foo food\nbig   bar\n', { point: 1 });
    await editor.press('M-s h .', 'M-s h p', { type: 'big bar' }, 'RET', 'RET');
    await expectIn('Yellow', ['foo']);
    await eventually(async () =>
      assert.match((await editor.highlights('emacsSearch.hiPinkBackground')).join(), /^big\s{3}bar$/),
    );
    await editor.press('<end>', 'DEL');
    await expectIn('Yellow', ['foo', 'foo']);
    await editor.press('M-s h u', 'RET');
    await expectIn('Yellow', []);
    await editor.press({ run: 'unhighlight-regexp', prefix: 4 });
    await expectIn('Pink', []);
  });

  it('takes over from a search', async () => {
    await editor.open('a.b axb a.b', { settings: { 'hi-lock-auto-select-face': true } });
    await editor.press('C-s', { type: 'a.b' }, 'M-s h r');
    await expectIn('Yellow', ['a.b', 'a.b']);
  });
});
