import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { runToEnd } from '../../src/base/task';
import { sortedByKey } from '../../src/engine/lines/records';
import { itPlaysKeyCases } from '../support/key-cases';
import { type Play, playKeys, type Step } from '../support/play-keys';

const withSpaces: Play['prepare'] = (player) => {
  Object.assign(player.ports.documents.holding(player.buffer)!, { tabs: { width: 4, inserted: false } });
};
const selecting = (text: string, ...keys: Step[]) =>
  playKeys({ text, mark: 0, point: text.length, keys, prepare: withSpaces });

describe('aligning and sorting, as recorded', () => itPlaysKeyCases('arrange-keys.jsonl'));

describe('align-regexp', () => {
  const text = 'a = 1\nkey   = 2\n';

  it('pads with spaces where the editor does, in one undo step', () => {
    assert.deepEqual(selecting(text, 'M-s l a', { type: '=' }, 'RET').undoSteps, [text, 'a   = 1\nkey = 2\n']);
  });

  it('shows what it would add and delete, and changes nothing before RET', () => {
    const { faces, echo, text: after } = selecting(text, 'M-s l a', { type: '=' });
    assert.deepEqual(faces.preview, [
      { start: 2, end: 2, after: '  ' },
      { start: 10, end: 12, after: '' },
    ]);
    assert.deepEqual([echo, after], ['2 gaps would change', text]);
  });

  it('takes its answers as arguments', () => {
    const args = { regexp: '\\( +[0-9]+\\)', group: -1 };
    assert.equal(selecting('tea 5\njam 120\n', { run: 'align-regexp', args }).text, 'tea   5\njam 120\n');
  });

  it('aligns each selection on its own', () => {
    const selections = [
      { start: 0, end: 9 },
      { start: 9, end: 21 },
    ];
    const keys = [{ run: 'align-regexp', args: { regexp: '=' } }];
    assert.equal(
      playKeys({ text: 'a=1\nbb=2\nc=3\ndddd=4\n', keys, selections, prepare: withSpaces }).text,
      'a  =1\nbb =2\nc    =3\ndddd =4\n',
    );
  });

  it('keeps the prompt open on a bad answer, and says why', () => {
    const remarkAfter = (...keys: Step[]) => selecting(text, ...keys).view.box?.items?.[0].label;
    assert.equal(remarkAfter('M-s l a', { type: '[' }, 'RET'), 'Unmatched [ or [^');
    assert.match(remarkAfter('C-u M-s l a', { type: '=' }, 'RET', { type: 'x' }, 'RET')!, /whole number/);
  });

  it('names a group that the regexp lacks', () => {
    const { echo, text: after } = selecting(text, { run: 'align-regexp', args: { regexp: '=', group: 2 } });
    assert.deepEqual([echo, after], ['No match for subexpression 2', text]);
  });

  it('needs a selection', () => {
    assert.equal(playKeys({ text, keys: ['M-s l a'] }).echo, 'Select the text to align first');
  });
});

describe('sort-regexp-fields', () => {
  it('shows the records, and then what would take their places', () => {
    const keys = ['M-s l s', { type: '\\w+' }];
    const first = selecting('c b a', ...keys);
    assert.deepEqual([first.faces['lazy-highlight']?.length, first.echo], [3, '3 records']);
    const second = selecting('c b a', ...keys, 'RET');
    assert.deepEqual(second.faces.preview, [
      { start: 0, end: 1, after: 'a' },
      { start: 4, end: 5, after: 'c' },
    ]);
    assert.deepEqual([second.echo, second.text], ['2 records would move', 'c b a']);
  });

  const many = Array.from({ length: 9000 }, (_, i) => ({ start: i, end: i + 1, key: String((i * 7919) % 100) }));

  it('keeps the order of equal keys among many records', () => {
    const expected = many.toSorted((a, b) => Number(a.key < b.key) - Number(a.key > b.key));
    assert.deepEqual(runToEnd(sortedByKey(many, true, false)), expected);
  });

  it('can be stopped while it sorts', () => {
    const task = sortedByKey(many, false, false);
    assert.equal(task.next().done, false);
    assert.throws(() => task.throw(new Quit()), Quit);
  });
});
