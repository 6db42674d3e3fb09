import assert from 'node:assert/strict';
import { editSource, inList, lineAtPoint, rowsOf, sourceTexts } from './play';

const TEXTS = ['x one x\nx two\n', 'x three\n', 'x four\n'];

describe('dropping rows from a list', () => {
  it('drops the row at point, keeps the counts true and leaves the sources', () => {
    const player = inList('x', TEXTS).press('n k');
    assert.equal(player.occur!.split('\n')[0], '3 matches total for "x":');
    assert.deepEqual(rowsOf(player).slice(0, 2), ['1 match in buffer: case.txt', '2:x two']);
    assert.deepEqual([lineAtPoint(player), player.echo], ['2:|x two', 'Dropped 1 row; u brings it back']);
    assert.deepEqual(sourceTexts(player), TEXTS);
    assert.equal(rowsOf(player.press('g')).length, 7);
  });

  it("drops a file on its heading, and a heading with its file's last row", () => {
    const player = inList('x', TEXTS).press('<down> k');
    assert.equal(lineAtPoint(player), '|1 match in buffer: b.txt');
    assert.deepEqual(rowsOf(player.press('<down> k')), ['1 match in buffer: c.txt', '1:x four']);
    assert.equal(player.press('k').occur, '0 matches total for "x":\n');
    assert.equal(player.press('k').echo, 'No occurrence on this line');
  });

  it('drops as many rows as the prefix says, or those selected', () => {
    const player = inList('x', 'x1\nx2\nx3\nx4\nx5\n').press('n C-u 2 k');
    assert.deepEqual(rowsOf(player), ['3:x3', '4:x4', '5:x5']);
    player.editor.moveTo(player.editor.selection.active, 'keyboard', player.occur!.indexOf('x4'));
    assert.deepEqual(rowsOf(player.press('k')), ['5:x5']);
  });

  it('keeps the context that another entry shares', () => {
    const player = inList('x', 'a\nx1\nb\nx2\nc\nd\ne\nx3\n', 1).press('n k');
    assert.deepEqual(rowsOf(player), [':b', '4:x2', ':c', '-------', ':e', '8:x3']);
  });

  it("flushes and keeps rows by their sources' text alone", () => {
    const flushed = inList('x', TEXTS).press('M-s l d', { type: '^x t\\|1\\|buffer' });
    assert.equal(flushed.echo, '2 rows would be dropped');
    flushed.press('RET');
    assert.deepEqual(
      rowsOf(flushed).filter((row) => row.includes(':x')),
      ['1:x one x', '1:x four'],
    );
    const kept = inList('x', TEXTS).press('M-s l k', { type: 'three' }, 'RET');
    assert.equal(kept.occur, '1 match total for "x":\n1 match in buffer: b.txt\n      1:x three\n');
    assert.deepEqual([...sourceTexts(flushed), ...sourceTexts(kept)], [...TEXTS, ...TEXTS]);
  });

  it('goes on following the rows that are left', () => {
    const player = editSource(inList('x', 'x\nx\n'), (text) => `top\n${text}`).press('n k e <end> !');
    assert.equal(player.text, 'top\nx\nx!\n');
  });
});
