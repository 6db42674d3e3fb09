import assert from 'node:assert/strict';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { type Play, type Player, playKeys } from '../support/play-keys';

const r = String.raw;
const TEXT = 'width = 80\nHeight = 24\nname = none\n';

const start = (regexp: string, more: Partial<Play> = {}) =>
  playKeys({ text: TEXT, keys: [{ run: 're-builder', args: { regexp } }], ...more });
const target = ({ documents, source }: Player) => documents.holding(source)!;
const group = (player: Player, number: number) =>
  player.decorations.highlights(target(player), `rebMatch${number}Background`);
const note = ({ decorations, pad }: Player) => decorations.shownIn(pad.document!).find((one) => one.note)?.note?.text;

describe('the regexp builder', () => {
  it('underlines a fault, and colours the groups once there is none', () => {
    const player = start('').press({ type: r`\([a-z]+\) = \(` });
    assert.deepEqual([player.pad.fault?.span, note(player)], [{ start: 13, end: 15 }, r`Unmatched ( or \(`]);
    player.press({ type: r`[0-9]+\)` });
    assert.deepEqual([group(player, 1), group(player, 2)].flat(), ['width', 'Height', '80', '24']);
    assert.deepEqual([player.pad.fault, note(player)], [undefined, '2 matches in case.txt']);
  });

  it('toggles case, and shows one group alone', () => {
    const player = start(r`\([a-z]+\) = \([0-9]+\)`).press('C-c C-c', 'C-c C-e', { type: '1' }, 'RET');
    assert.deepEqual([group(player, 1), group(player, 2)], [['width', 'eight'], []]);
    assert.equal(note(player), '2 matches in case.txt, case must match, group 1 alone');
  });

  it('steps through the matches', () => {
    const player = start('[0-9]+').press('C-c C-s C-c C-s');
    assert.deepEqual([player.point, player.echo], [22, 'Match 2, on line 2']);
    assert.equal(player.press('C-c C-s').echo, 'No more matches');
    assert.equal(player.press('C-c C-r').point, 10);
  });

  it('changes syntax, copies in it, and brings back an rx form', () => {
    const toSyntax = (syntax: string) => ({ run: 'reb-change-syntax', args: { syntax } });
    const player = start('', { settings: { 'reb-re-syntax': 'rx' } }).press(
      { type: '(group digit)' },
      toSyntax('read'),
    );
    assert.equal(player.press('C-c C-w').clipboard, r`"\\([[:digit:]]\\)"`);
    assert.equal(player.press(toSyntax('rx')).buffer.text(), "'(seq (group digit))");
  });

  it('explains the construct under the mouse', () => {
    assert.match(runToEnd(start('a$').pad.hoverAt(1))!.text!, /end of a line/);
  });

  it('starts from the selection, follows edits of its target, and says when that is closed', () => {
    const player = playKeys({ text: 'a.b axb', mark: 0, point: 3, keys: ['M-s M-b'] });
    target(player).edit(7, 7, ' A.B');
    assert.deepEqual(group(player.press(), 0), ['a.b', 'A.B']);
    target(player).close();
    assert.match(note(player.press())!, /^case.txt was closed/);
  });

  it('moves to another document', () => {
    const player = start('n.', { others: [new Buffer('no', 'other.txt')] }).press('C-c C-b', { type: 'oth' }, 'RET');
    assert.deepEqual([note(player), group(player, 0)], ['1 match in other.txt', []]);
  });

  it('takes its colours with it, and comes back with its text', () => {
    const player = start('name').press('C-c C-q');
    assert.deepEqual([player.buffer, player.decorations.shownIn(target(player))], [player.source, []]);
    assert.match(player.press({ run: 'reb-copy' }).echo, /not open/);
    assert.equal(player.press('M-s M-b').buffer.text(), 'name');
  });

  it('hands the regexp to query-replace from the current match, and to occur', () => {
    const player = start('[0-9]+').press('C-c C-s C-c C-s C-c r', { type: r`<\&>` }, 'RET !');
    assert.equal(player.text, TEXT.replace('24', '<24>'));
    assert.match(start('n.').press('C-c C-o').occur!, /3:name = none/);
  });
});
