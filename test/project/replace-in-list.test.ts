import assert from 'node:assert/strict';
import type { Step } from '../support/play-keys';
import { ALWAYS, finding, inProject } from './play';

const BASKET = { 'a.txt': 'kiwi one\nKiwi two, kiwi\n', 'b.txt': 'plum\nkiwi three\n', 'c.md': 'kiwi four\n' };

const to = (text: string): Step[] => [{ type: text }, 'RET'];
const textsOf = (player: ReturnType<typeof inProject>) =>
  Object.keys(BASKET).map((name) => player.document(name)?.buffer.text() ?? player.bytes(name).toString());

describe('r in a project list', () => {
  it('asks for the replacement alone, then about each match, and keeps case', () => {
    const player = inProject(BASKET, [finding(), 'r']);
    assert.match(player.view.box!.title, /^Query replace regexp in listed matches kiwi with/);
    player.press(...to('fig'), 'n y y Y');
    assert.deepEqual(textsOf(player), ['kiwi one\nFig two, fig\n', 'plum\nfig three\n', 'fig four\n']);
    assert.match(player.echo, /^Replaced 4 occurrences in 3 files/);
  });

  it('passes over dropped rows, and over matches that came after the search', () => {
    const player = inProject(BASKET, [finding(), 'n k M-s l d', ...to('three')]);
    player.document('a.txt').edit(0, 0, 'new kiwi\n');
    player.press('r', ...to('fig'), 'Y');
    assert.deepEqual(textsOf(player), ['new kiwi\nkiwi one\nFig two, fig\n', BASKET['b.txt'], 'fig four\n']);
  });

  it("has the groups of the list's regexp, and Lisp", () => {
    const player = inProject(BASKET, [finding('^kiwi \\(\\w+\\)$'), 'r', ...to('\\,(upcase \\1)'), 'Y']);
    assert.deepEqual(textsOf(player), ['ONE\nKiwi two, kiwi\n', 'plum\nTHREE\n', 'FOUR\n']);
  });

  it('replaces empty matches', () => {
    const player = inProject({ 'a.txt': 'a\nb\n' }, [finding('^'), 'r', ...to('> '), 'Y']);
    assert.equal(player.document('a.txt').buffer.text(), '> a\n> b\n');
  });

  it('asks for both after C-u, and stays within the matches', () => {
    const player = inProject(BASKET, [finding('t[wh]\\w+'), 'C-u r', ...to('[eo].*'), ...to('-'), 'Y']);
    assert.deepEqual(textsOf(player), ['kiwi one\nKiwi tw-, kiwi\n', 'plum\nkiwi thr-\n', BASKET['c.md']]);
  });

  it('asks which term to replace in the list of a picker', () => {
    const keys = [{ run: 'consult-line' }, { type: 'kiwi t[wh]' }, 'C-c C-o', { run: 'xref-query-replace-in-results' }];
    const player = inProject({ 'case.txt': BASKET['a.txt'] }, keys, {
      text: BASKET['a.txt'],
    });
    assert.deepEqual(
      player.view.box!.items!.map(({ label }) => label),
      ['kiwi', 't[wh]'],
    );
    assert.equal(player.press('RET', ...to('<\\&>'), '!').text, 'kiwi one\n<Kiwi> two, <kiwi>\n');
  });

  it('finds its lines in a file that has changed on disk, writes there, and can be undone', () => {
    const player = inProject(BASKET, [finding()], { settings: ALWAYS });
    player.files.write('b.txt', `another kiwi\n${BASKET['b.txt']}`);
    player.press('r', ...to('fig'), 'Y');
    assert.equal(player.bytes('b.txt').toString(), 'another kiwi\nplum\nfig three\n');
    player.press({ run: 'project-undo-replace' });
    assert.deepEqual(textsOf(player), [BASKET['a.txt'], `another kiwi\n${BASKET['b.txt']}`, BASKET['c.md']]);
  });

  it('leaves renaming to R', () => {
    assert.equal(inProject(BASKET, [finding(), 'R']).buffer.name, '*Occur: kiwi*');
  });
});
