import assert from 'node:assert/strict';
import { playKeys } from '../support/play-keys';
import { documentNamed, editSource, inList, lineAtPoint, OTHER_WINDOW, rowsOf } from './play';

describe('an occur list', () => {
  it('has a heading for each buffer, and a total', () => {
    const lines = ['3 matches in 2 lines total for "x":', '2 matches in 1 line in buffer: case.txt', '      1:x x'];
    const { occur } = inList('x', ['x x\ny\n', 'z', 'y\nx']);
    assert.equal(occur, [...lines, '1 match in buffer: c.txt', '      2:x\n'].join('\n'));
  });

  it('numbers the lines of a narrowed buffer as the editor does, and shows only what is accessible', () => {
    const keys = [{ run: 'occur', args: { regexp: 'c', contextLines: 2 } }];
    const player = playKeys({ text: 'x\nab x\nc x d\n', keys, prepare: ({ source }) => source.narrow(3, 10) });
    assert.deepEqual(rowsOf(player), [':b x', '3:c x']);
  });

  it('marks the parts of a match across lines, and dims context', () => {
    const player = inList('b\nc', 'ab\ncd\ne\n', 1);
    const shown = player.decorations.shownIn(player.lists.shown[0].document);
    assert.deepEqual(
      shown.map(({ style, text }) => [style.background ?? 'dim', text]),
      [
        ['matchBackground', 'b'],
        ['matchBackground', 'c'],
        ['dim', 'e'],
      ],
    );
    assert.equal(lineAtPoint(player.press('<down> <down> <down> RET')), 'a|b');
  });

  it('steps from match to match', () => {
    const player = inList('x', 'x x\ny\n.x\n', 1);
    assert.equal(lineAtPoint(player.press('M-n M-n')), '1:x |x');
    assert.equal(lineAtPoint(player.press('M-n')), '3:.|x');
    assert.equal(player.press('M-n').echo, 'No more matches');
    assert.equal(lineAtPoint(player.press('C-u 2 M-p')), '1:|x x');
    assert.equal(player.press('M-p').echo, 'No earlier matches');
  });

  it('follows edits of the source, and finds its line again in a file that changed while it was closed', () => {
    const player = editSource(inList('x', 'a\n.x\n'), (text) => `new\n${text}`);
    assert.equal(player.press('n').point, 7);
    const source = documentNamed(player);
    source.close();
    player.files.write(source.uri, 'one\ntwo\nthree\n.x\n');
    assert.equal(lineAtPoint(player.press('RET')), '.|x');
  });

  it('goes by file with N and P', () => {
    const player = inList('x', ['x1\nx2\n', 'x3\nx4\n', 'x5\n']);
    const after = (keys: string) => lineAtPoint(player.press(keys));
    assert.deepEqual(['N', 'N', 'n', 'N', 'P', 'P'].map(after), ['1:|x1', '1:|x3', '2:|x4', '1:|x5', '1:|x3', '1:|x1']);
    assert.equal(player.press('P').echo, 'No earlier files');
    assert.equal(after('C-u 2 N'), '1:|x5');
    assert.equal(player.window.visibleEditors[0].document.name, 'c.txt');
    assert.equal(player.press('N').echo, 'No more files');
  });

  it('visits and closes with TAB, and still steps on', () => {
    const player = inList('x', 'a\n.x1\n.x2\n').press('<down> TAB');
    assert.deepEqual([player.occur, lineAtPoint(player)], [undefined, '.|x1']);
    assert.equal(lineAtPoint(player.press('M-g n')), '.|x2');
  });

  it('stays open at a TAB on its heading', () => {
    const player = inList('x', 'x').press('TAB');
    assert.deepEqual([player.echo, rowsOf(player)], ['No occurrence on this line', ['1:x']]);
  });

  it('folds each file from its heading to its last row', () => {
    const [{ owner, buffer }] = inList('x', ['x1\nx2\n', 'x3']).lists.shown;
    assert.deepEqual(
      owner.folds().map(({ start, end }) => buffer.substring(start, end)),
      ['2 matches in buffer: case.txt\n      1:x1\n      2:x2', '1 match in buffer: b.txt\n      1:x3'],
    );
  });

  it('is renamed by r and by R, and then outlasts the next search', () => {
    for (const key of ['r', 'R']) {
      const { lists } = inList('x', 'x y').press(key, OTHER_WINDOW, { run: 'occur', args: { regexp: 'y' } });
      assert.deepEqual(
        lists.shown.map(({ buffer }) => buffer.name),
        ['*Occur: case.txt*', '*Occur*'],
      );
    }
  });

  it('is cloned by c, and the clone goes its own way', () => {
    const player = inList('x', 'x1\nx2\n').press('n c');
    assert.deepEqual([player.buffer.name, lineAtPoint(player)], ['*Occur*<2>', '1:|x1']);
    player.press('k');
    assert.deepEqual(rowsOf(player), ['2:x2']);
    assert.match(player.lists.shown[0].buffer.text(), /^2 matches.*\n.*x1\n.*x2\n$/);
    assert.equal(player.press('c').buffer.name, '*Occur*<3>');
    assert.deepEqual(rowsOf(player.press('g')), ['1:x1', '2:x2']);
  });
});
