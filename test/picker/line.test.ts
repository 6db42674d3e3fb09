import assert from 'node:assert/strict';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Input } from '../../src/interaction/keys/input';
import { playKeys, type Step } from '../support/play-keys';
import { FRUIT, highlighted, numbered, pickLine, rows } from './play';

const CHANGED: Input = { kind: 'changed' };
const at = (text: string): number => FRUIT.indexOf(text);

describe('consult-line', () => {
  it('lists the lines that are not blank, from the current one on', () => {
    const player = pickLine('', { point: at('is green') });
    assert.deepEqual(rows(player), [
      '> 4 kiwi is green',
      '5 brown kiwi',
      '6 Green Kiwi jam',
      '1 red plum',
      '2 green kiwi',
    ]);
    assert.equal(player.view.box?.title, 'Go to line (1/5)');
  });

  it('narrows at each key, and widens again', () => {
    const player = pickLine('kiwi green !jam');
    assert.deepEqual(rows(player), ['> 2 green kiwi', '4 kiwi is green']);
    assert.deepEqual(rows(player.press('M-DEL')), ['> 2 green kiwi', '4 kiwi is green', '6 Green Kiwi jam']);
  });

  it('keeps to a narrowed buffer, with the numbers of the whole', () => {
    const player = pickLine('', { prepare: ({ source }) => source.narrow(at('is green'), at(' kiwi\nGreen')) });
    assert.deepEqual(rows(player), ['> 4 is green', '5 brown']);
  });

  it('shows the selected line with each term highlighted, and leaves point alone', () => {
    const player = pickLine('green k.w', {}, 'C-n');
    assert.deepEqual([highlighted(player), player.point], [['kiw', 'green'], 0]);
    assert.equal(player.previews.revealed?.start, at('kiwi is'));
    assert.deepEqual(highlighted(player.press('x')), []);
  });

  it('wraps around at either end', () => {
    const player = pickLine('green', {}, '<up>');
    assert.equal(rows(player)[2], '> 6 Green Kiwi jam');
    assert.equal(rows(player.press('<down>'))[0], '> 2 green kiwi');
  });

  it('lands at the first match in the line, and sets the mark', () => {
    const player = pickLine('jam kiwi', { point: 2 }, 'RET');
    assert.deepEqual([player.point, player.source.mark, player.echo], [at('Kiwi jam'), 2, 'Mark set']);
  });

  it('extends an active region', () => {
    const { source } = pickLine('brown', { mark: 1, point: 3 }, 'RET');
    assert.deepEqual(source.regions(), [{ start: 1, end: at('brown') }]);
  });

  it('takes a click on a row', () => {
    assert.equal(pickLine('kiwi', {}, { kind: 'pick', index: 2 }).point, at('kiwi\nGreen'));
  });

  it('takes keys that come before any row is shown', () => {
    const player = playKeys({ text: FRUIT, keys: [] }).rush('M-s M-l k i w i <down> <down> RET').press();
    assert.equal(player.point, at('kiwi\nGreen'));
  });

  it('stays open at RET if nothing matches', () => {
    const player = pickLine('fig', {}, 'RET');
    assert.deepEqual([rows(player), player.echo, player.view.box?.value], [['No match'], 'No match', 'fig']);
  });

  for (const quit of ['C-g', 'ESC']) {
    it(`leaves all as it was at ${quit}`, () => {
      const { point, source, previews, echo } = pickLine('brown', { point: 2 }, quit);
      assert.deepEqual([point, source.mark, previews.revealed, echo], [2, undefined, undefined, 'Quit']);
    });
  }

  it('does not scroll back after a click in the editor', () => {
    assert.ok(pickLine('brown', {}, { kind: 'leave', by: 'click' }).previews.revealed);
  });

  it('offers its history at M-p, and the symbol at point at M-n', () => {
    const player = pickLine('brown', {}, 'RET', 'M-s M-l', 'M-p', { type: ' k' });
    assert.equal(player.view.box?.value, 'brown k');
    assert.deepEqual(rows(pickLine('', { text: 'axb\na*b\n', point: 5 }, 'M-n')), ['> 2 a*b']);
  });

  it('takes over the string of a search', () => {
    const valueAfter = (...keys: Step[]) => playKeys({ text: FRUIT, keys: [...keys, 'M-s M-l'] }).view.box?.value;
    assert.equal(valueAfter('C-s', { type: '!a.b =c' }), '[!]a\\.b [=]c');
    assert.equal(valueAfter('C-M-s', { type: 'n[ x]+k' }), 'n[\\ x]+k');
    assert.equal(valueAfter('M-s _', { type: 'kiwi' }), '\\_<kiwi\\_>');
    const player = playKeys({ text: FRUIT, keys: ['C-s', { type: 'kiwi' }, 'C-s', { run: 'consult-line' }] });
    assert.equal(rows(player)[0], '> 4 kiwi is green');
  });

  it('cuts a long line down to its match', () => {
    const [row] = rows(pickLine('kiwi', { text: `\t${'😀'.repeat(500)} kiwi ${'😀'.repeat(500)}` }));
    assert.match(row, /^> 1 …😀{5,10} kiwi 😀{20,80}…$/u);
  });

  it('follows an outside edit, and keeps the same line selected', () => {
    const player = pickLine('kiwi', {}, 'C-n');
    player.documents.all()[0].edit(at('green kiwi'), at('green kiwi'), 'new kiwi\n');
    assert.deepEqual(rows(player.press(CHANGED)).slice(0, 3), ['2 new kiwi', '3 green kiwi', '> 5 kiwi is green']);
    assert.equal(player.press('RET').point, player.text.indexOf('kiwi is'));
  });

  describe('with many lines', () => {
    const many = { text: numbered(200), point: numbered(99).length, settings: { 'vertico-count': 4 } };

    it('shows one page, and says how many more there are', () => {
      const player = pickLine('line', many);
      assert.deepEqual(rows(player), [
        '> 100 line 100',
        '101 line 101',
        '102 line 102',
        '103 line 103',
        '196 more lines',
      ]);
      player.press('C-n C-n C-n');
      assert.deepEqual(rows(player), [
        '101 line 101',
        '102 line 102',
        '> 103 line 103',
        '104 line 104',
        '195 more lines',
      ]);
    });

    it('moves by pages and to either end', () => {
      const player = pickLine('', many);
      const counts = ['<next>', 'M->', 'C-v', 'M-v', 'M-<'].map((keys) => player.press(keys).view.box?.title.slice(11));
      assert.deepEqual(counts, ['(5/200)', '(200/200)', '(200/200)', '(196/200)', '(1/200)']);
    });

    it('shows fewer rows above a line that cannot be scrolled further down', () => {
      const sizeAt = (line: number) =>
        rows(pickLine('', { text: numbered(200), point: numbered(line - 1).length })).length;
      assert.deepEqual([1, 9, 50].map(sizeAt), [6, 8, 11]);
    });
  });
});

describe('consult-line-multi', () => {
  const others = () => [new Buffer('fig\nripe kiwi\n', 'b.txt')];
  const open = (input: string, ...keys: Step[]) =>
    playKeys({ text: FRUIT, point: at('brown'), others: others(), keys: ['M-s L', { type: input }, ...keys] });

  it('takes this document and then the others', () => {
    assert.deepEqual(rows(open('kiwi !green')), ['> brown kiwi case.txt:5', 'ripe kiwi b.txt:2']);
  });

  it('previews a line of another, and comes back at C-g', () => {
    const player = open('ripe');
    assert.deepEqual([player.buffer.name, highlighted(player)], ['b.txt', ['ripe']]);
    assert.equal(player.press('C-g').buffer.name, 'case.txt');
  });

  it('goes there at RET', () => {
    const { buffer, source } = open('kiwi !green', 'C-n', 'RET');
    assert.deepEqual([buffer.name, buffer.point, source.mark], ['b.txt', 9, at('brown')]);
  });

  it('makes one list of them all', () => {
    assert.equal(
      open('kiwi !green', 'C-c C-o').occur,
      '2 matches total for "kiwi !green":\n1 match in buffer: case.txt\n      5:brown kiwi\n1 match in buffer: b.txt\n      2:ripe kiwi\n',
    );
  });

  it('replaces in each', () => {
    const player = open('kiwi !green', 'M-%', { type: 'pear' }, 'RET', 'Y');
    assert.deepEqual(
      [...player.documents.all().map(({ buffer }) => buffer.text()), player.echo],
      [FRUIT.replace('brown kiwi', 'brown pear'), 'fig\nripe pear\n', 'Replaced 2 occurrences in 2 files; 2 unsaved'],
    );
  });
});

describe('the rows of consult-line', () => {
  it('become a list in the order of the document, which g searches again', () => {
    const player = pickLine('green kiwi !jam', { point: at('is green') }, 'C-c C-o');
    const heading = 'for "green kiwi !jam" in buffer: case.txt';
    assert.equal(player.occur, `4 matches in 2 lines ${heading}\n      2:green kiwi\n      4:kiwi is green\n`);
    player.documents.all()[0].setText('kiwi jam, green\nkiwi, green\n');
    assert.equal(player.press('g').occur, `2 matches in 1 line ${heading}\n      2:kiwi, green\n`);
  });

  it('become a list with no term to match', () => {
    assert.match(pickLine('!kiwi', {}, 'C-c C-o').occur!, /^1 match for "!kiwi".*\n +1:red plum\n$/);
  });

  it('bound a replace of the term, wherever point is', () => {
    const player = pickLine('k\\(i\\)wi !is', { point: FRUIT.length }, 'M-%', { type: 'f\\1g' }, 'RET', 'y', 'n', 'y');
    assert.equal(player.text, 'red plum\ngreen fig\n\nkiwi is green\nbrown kiwi\nGreen Fig jam\n');
  });

  it('ask which of several terms to replace', () => {
    const player = pickLine('green =kiwi', {}, 'M-%');
    assert.deepEqual(rows(player), ['> green', 'kiwi']);
    player.press('C-n', 'RET', { type: 'fig' }, 'RET', '!');
    assert.equal(player.text, 'red plum\ngreen fig\n\nfig is green\nbrown kiwi\nGreen Fig jam\n');
  });

  it('ask what to replace where no term says', () => {
    const player = pickLine('!green', {}, 'M-%', { type: 'r' }, 'RET', { type: 'l' }, 'RET', '!');
    assert.equal(player.text, FRUIT.replace('red', 'led').replace('brown', 'blown'));
  });
});

describe('vertico-repeat', () => {
  it('brings back the input, the order and the selection', () => {
    const player = pickLine('kiwi', { point: at('brown') }, 'C-n C-n');
    const before = rows(player);
    assert.deepEqual(rows(player.press('RET', 'M-s M-l', 'C-g', 'M-s M-r')), before);
    assert.equal(player.view.box?.value, 'kiwi');
  });

  it('says when there is nothing to repeat', () => {
    assert.equal(playKeys({ text: '', keys: ['M-s M-r'] }).echo, 'There is no picker to repeat');
  });
});
