import assert from 'node:assert/strict';
import { diffArrays } from 'diff';
import { runToEnd } from '../../src/base/task';
import { changedLines } from '../../src/engine/buffer/changed-lines';
import { Random } from '../simulation/model/random';

const changed = (before: string, after: string) =>
  runToEnd(changedLines(before, after)).map(({ start, end }) => after.slice(start, end));

describe('changed lines', () => {
  it('are whole lines, and neighbours share a span', () =>
    assert.deepEqual(changed('a\nb\nc\n', 'x\na\nb.\ny\nc\nz'), ['x\n', 'b.\ny\n', 'z']));

  it('do not take in a last line that has only got its line end', () =>
    assert.deepEqual(changed('a', 'a\nb\n'), ['b\n']));

  it('are none after a deletion, and all of a new text', () =>
    assert.deepEqual([changed('a\nb\n', 'b\n'), changed('a\n', ''), changed('', '\na\n')], [[], [], ['\na\n']]));

  it('are as few as in a shortest diff, and the other lines are all old ones in their order', () => {
    const random = new Random(1);
    const someLines = (letters: string) =>
      Array.from({ length: random.below(12) }, () => `${random.pick([...letters])}\n`);
    for (let round = 0; round < 500; round++) {
      const [old, now] = [someLines('abcx'), someLines('abcy')];
      const spans = runToEnd(changedLines(old.join(''), now.join('')));
      const kept = now.filter((_, index) => !spans.some(({ start, end }) => start <= 2 * index && 2 * index < end));
      assert.equal(
        kept.length,
        diffArrays(old, now).flatMap((part) => (part.added || part.removed ? [] : part.value)).length,
      );
      assert.ok(diffArrays(old, kept).every(({ added }) => !added));
    }
  });

  it('are only the new ones in a long text that has been turned round', () => {
    const lines = Array.from({ length: 3000 }, (_, index) => `${index}\n`);
    assert.deepEqual(changed(lines.join(''), `${lines.toReversed().join('')}new\n`), ['new\n']);
  });
});
