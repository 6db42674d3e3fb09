import assert from 'node:assert/strict';
import { type Player, playKeys } from '../support/play-keys';
import { highlighted, pickLine, rows } from './play';

const lit = ({ view }: Player) =>
  view.box!.items!.map(({ label, matches }) => matches?.map(({ start, end }) => label.slice(start, end)).join());

describe("a picker's rows", () => {
  it('highlight every match of every term', () => {
    assert.deepEqual(lit(pickLine('iw gr.en', { text: '\t  green kiwi,\tkiwi\n' })), ['green,iw,iw']);
  });

  it('keep the file, the line and the first match in sight, however long the path and the line', () => {
    const files = {
      [`${'folder/'.repeat(12)}a.txt`]: `${'WIDE '.repeat(40)}kiwi${' more'.repeat(90)}`,
      [`${'long-'.repeat(30)}name.txt`]: `\n${'漢'.repeat(50)}kiwi`,
    };
    const player = playKeys({ files, keys: ['M-s g', { type: 'kiwi' }] });
    const items = player.view.box!.items!;
    assert.deepEqual(lit(player), ['kiwi', 'kiwi']);
    assert.match(items[0].heading!, /^…\/(folder\/)+a\.txt:1$/);
    assert.match(items[1].heading!, /^long-.*….*name\.txt:2$/);
    for (const { heading, matches } of items) assert.ok(heading!.length + matches![0].end < 56);
  });
});

describe('a term that is a regexp', () => {
  const text = 'first = kiwis[0]\nkiwis0\nkiwis[1]\na^b\n';

  it('finds its own text too', () => {
    const player = pickLine('kiwis[0]', { text });
    assert.deepEqual([rows(player), highlighted(player)], [['> 1 first = kiwis[0]', '2 kiwis0'], ['kiwis[0]']]);
    assert.deepEqual(rows(pickLine('^b', { text })), ['> 4 a^b']);
  });

  it('leaves that text out after !', () => {
    assert.deepEqual(rows(pickLine('kiwis !s[0]', { text })), ['> 3 kiwis[1]']);
  });

  it('does so in files', () => {
    const player = playKeys({ files: { 'a.txt': 'f(*args)\n' }, keys: ['M-s g', { type: 'f(*args)' }] });
    assert.deepEqual(rows(player), ['> f(*args) a.txt:1']);
  });

  it('has all that it found replaced', () => {
    assert.equal(pickLine('kiwis[0]', { text }, 'M-% X RET !').text, 'first = X\nX\nkiwis[1]\na^b\n');
    assert.match(pickLine('ki.is', { text }, 'M-%').view.box!.title, / ki\.is with$/);
  });
});

describe("a picker's toggle for case", () => {
  const text = 'kiwi\nKiwi\n';

  it('turns round what the capitals say, and the title tells', () => {
    const player = pickLine('kiwi', { text }, 'M-c');
    assert.deepEqual([rows(player), player.view.box!.title], [['> 1 kiwi'], 'Go to line, matching case (1/1)']);
    assert.equal(rows(player.press('M-s c')).length, 2);
    assert.equal(pickLine('KIWI', { text }, 'M-c').view.box!.title, 'Go to line, ignoring case (1/2)');
  });

  it('holds in a replace, in a list that searches again, and in a repeat', () => {
    assert.equal(pickLine('kiwi', { text: 'kiwi Kiwi\n' }, 'M-c M-% x RET !').text, 'x Kiwi\n');
    assert.match(pickLine('kiwi', { text }, 'M-c C-c C-o', 'g').occur!, /^1 match/);
    assert.deepEqual(rows(pickLine('kiwi', { text }, 'M-c C-g', 'M-s M-r')), ['> 1 kiwi']);
  });

  it('holds in files', () => {
    const player = playKeys({ files: { 'a.txt': text }, keys: ['M-s g', { type: 'KIWI' }, 'M-c'] });
    assert.equal(rows(player).length, 2);
    assert.match(player.press('C-c C-o', 'g').occur!, /^2 matches/);
  });
});
