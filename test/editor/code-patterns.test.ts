import assert from 'node:assert/strict';
import { eventually, useEditor } from './harness';

describe('code patterns', () => {
  const editor = useEditor();
  const expectHoles = (...holes: string[][]) =>
    eventually(async () => {
      for (const [index, texts] of holes.entries()) {
        assert.deepEqual(await editor.highlights(`emacsSearch.isearchGroup${index + 1}Background`), texts);
      }
    });

  it('are searched for after M-s $', async () => {
    await editor.open('// f(0, 0, 0)\nf(a, b); f(cc, dd, ee);\n', { name: 'a.js', point: 0 });
    await editor.press('C-s', 'M-s $', { type: 'f($A, $B, $C)' });
    await editor.expect({ echo: '1/1 Code I-search: f($A, $B, $C)', dirty: false });
    await expectHoles(['cc'], ['dd'], ['ee']);
    await editor.press('RET');
  });

  it('are previewed with a colour for each hole, and replaced with those that they hold', async () => {
    await editor.open('\n\n\n\nput(a, put(b, c));\n', { name: 'a.py', point: 0, crlf: true });
    await editor.press('M-%', 'M-s $', { type: 'put($A, $B)' }, 'RET', { type: 'set($B, $C' });
    await eventually(async () =>
      assert.match(JSON.stringify(await editor.quickInput()), /Unknown hole \$C at column 9/),
    );
    await editor.press('DEL', { type: 'A)' });
    await eventually(async () =>
      assert.deepEqual(await editor.highlights('emacsSearch.isearchGroup1Background'), ['a']),
    );
    await editor.press('RET', '!');
    await editor.expect({ text: '\r\n\r\n\r\n\r\nset(set(c, b), a);\r\n', echo: 'Replaced 2 occurrences' });
  });

  it('stop at C-g, where a name that is used twice makes them slow', async () => {
    await editor.open(`f(${Array.from({ length: 100_000 }, (_, index) => `a${index}`).join(',\n')})`, { point: 0 });
    await editor.run('how-many', { regexp: 'f($$$A, $X, $$$B, $X)', mode: 'code' });
    await editor.settle(500);
    await editor.press('C-g');
    await editor.expect({ echo: /^Quit/, dirty: false });
  });

  it('are listed by occur', async () => {
    await editor.open('f(\n  1)\n"f(2)"\n', { name: 'a.js', point: 0 });
    await editor.press('M-s o', 'M-s $', { type: 'f($_)' }, 'RET');
    await editor.expect({ occur: '1 match for code "f($_)" in buffer: a.js\n      1:f(\n       :  1)\n' });
  });
});
