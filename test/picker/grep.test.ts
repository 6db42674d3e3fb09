import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MOST_KEPT } from '../../src/features/picker/project-lines';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';
import { highlighted, numbered, rows } from './play';

const BASKET = { 'c.md': 'kiwi four\n', 'a.txt': 'kiwi one\nkiwi two\n', 'b/c.txt': 'plum\n  kiwi three\n' };

function grep(input: string, play: Partial<Play> = {}, ...more: Step[]): Player {
  return playKeys({ text: '', files: BASKET, ...play, keys: ['M-s g', { type: input }, ...more] });
}

const withTabs = ({ documents }: Player) => documents.all().flatMap(({ hasTab, name }) => (hasTab ? [name] : []));
const textOf = ({ documents, files }: Player, name: string) => documents.find(files.uriOf(name))?.buffer.text();

describe('consult-grep', () => {
  it('lists the lines of the project in path order', () => {
    assert.deepEqual(rows(grep('kiwi !two')), ['> kiwi one a.txt:1', 'kiwi three b/c.txt:2', 'kiwi four c.md:1']);
  });

  it('reads no file before three characters, nor for exclusions alone', () => {
    const [short, excluding] = [grep('ki'), grep('!kiwi')];
    assert.deepEqual(rows(short), ['Type at least 3 characters']);
    assert.deepEqual(rows(excluding), ['Type a term that the lines must match']);
    assert.deepEqual([...short.files.reads, ...excluding.files.reads], []);
  });

  it('limits the files to the globs after two dashes', () => {
    const player = grep('kiwi --');
    assert.equal(rows(player).length, 4);
    assert.deepEqual(rows(player.press({ type: ' *.md b' })), ['> kiwi three b/c.txt:2', 'kiwi four c.md:1']);
    assert.deepEqual(rows(grep('-- x', { files: { 'a.sql': '-- x\nx\n' } })), ['> -- x a.sql:1']);
  });

  it('takes files and terms as arguments, under its other name too', () => {
    const keys = [{ run: 'consult-ripgrep', args: { files: ['b'], initial: 'kiwi' } }];
    const player = playKeys({ text: '', files: BASKET, keys });
    assert.deepEqual([player.view.box?.title, rows(player)], ['Grep in b (1/1)', ['> kiwi three b/c.txt:2']]);
    assert.deepEqual(rows(player.press('C-g', 'M-s M-r')), ['> kiwi three b/c.txt:2']);
  });

  it('reuses what it has found while the terms only narrow', () => {
    const player = grep('kiw');
    const readsOf = (name: string) => player.files.reads.filter((uri) => uri.endsWith(name)).length;
    player.press({ type: 'i on' }, 'DEL DEL', { type: '!tw' });
    assert.deepEqual([rows(player).length, readsOf('c.md')], [3, 1]);
    assert.deepEqual(rows(player.press('C-a C-k', { type: 'plu' })), ['> plum b/c.txt:1']);
    assert.equal(readsOf('c.md'), 2);
  });

  it('gives the rows of a fresh search, whatever was typed before', () => {
    const pieces = (size: number, ...from: string[]) =>
      fc.array(fc.constantFrom(...from), { minLength: 3, maxLength: size });
    const text = pieces(20, ...'aabB -\n').map((all) => all.join(''));
    fc.assert(
      fc.property(text, text, pieces(9, ...'aaabbB!.*$', 'SPC', 'SPC', 'DEL'), (a, b, keys) => {
        const play = { text: '', files: { a, b } };
        const typed = grep('', play, ...keys);
        const fresh = playKeys({ ...play, keys: [{ run: 'consult-grep', args: { initial: typed.view.box!.value } }] });
        assert.deepEqual(rows(typed), rows(fresh));
      }),
      { seed: 13, numRuns: 150 },
    );
  });

  it('counts the lines that it does not keep, and finds them for a narrower term', () => {
    const files = { 'a.txt': numbered(MOST_KEPT, 'kiwi'), 'b.txt': 'kiwi jam\nkiwi\n' };
    const player = playKeys({ text: '', files, keys: [{ run: 'consult-grep', args: { initial: 'kiwi ' } }] });
    assert.equal(player.view.box?.title, `Grep in project (1/${MOST_KEPT + 2})`);
    assert.equal(rows(player).at(-1), `${MOST_KEPT + 2 - (rows(player).length - 1)} more lines`);
    assert.deepEqual(rows(player.press('j')), ['> kiwi jam b.txt:1']);
    assert.match(player.press('DEL', 'M-%').echo, /^Too many lines/);
    assert.match(player.press('M-s M-r', 'C-c C-o').occur!, /\n2 more lines not listed\n$/);
  });

  it('previews files, and gives only the chosen one a tab', () => {
    const player = grep('kiwi', {}, 'C-n C-n');
    assert.deepEqual([player.buffer.name, highlighted(player)], ['c.txt', ['kiwi']]);
    player.press('RET');
    assert.deepEqual([withTabs(player), player.buffer.point], [['case.txt', 'b/c.txt'], 7]);
  });

  it('finds the line in a file that has changed since', () => {
    const player = grep('three');
    player.documents.find(player.files.uriOf('b/c.txt'))!.edit(0, 0, 'new\n');
    assert.equal(player.press('RET').buffer.point, 'new\nplum\n  kiwi '.length);
  });

  it('says why a file that has gone cannot be shown, and stays open', () => {
    const player = grep('kiwi');
    player.files.remove('c.md');
    assert.match(rows(player.press('<up>')).at(-1)!, /^c\.md .*no longer exists/);
    assert.equal(player.press('RET').view.box?.value, 'kiwi');
  });

  it('is reopened by vertico-repeat with the same row selected', () => {
    const player = grep('kiwi -- *.txt', {}, 'C-n C-n', 'C-g');
    player.files.write('0.txt', 'kiwi zero\n');
    assert.equal(rows(player.press('M-s M-r'))[3], '> kiwi three b/c.txt:2');
  });

  it('makes a list, which g searches again with the same terms and globs', () => {
    const player = grep('kiwi !one -- *.txt', {}, 'C-c C-o');
    const heading = 'total for "kiwi !one -- *.txt":\n1 match in file: a.txt\n      2:kiwi two\n';
    assert.equal(player.occur, `2 matches ${heading}1 match in file: b/c.txt\n      2:  kiwi three\n`);
    player.files.write('b/c.txt', 'kiwi one\n');
    assert.equal(player.press('g').occur, `1 match ${heading}`);
  });

  it('replaces in its lines at M-%', () => {
    const player = grep('kiwi !two', {}, 'M-%', { type: 'fig' }, 'RET', 'Y');
    assert.deepEqual(
      ['a.txt', 'c.md'].map((name) => textOf(player, name)),
      ['fig one\nkiwi two\n', 'fig four\n'],
    );
  });
});
