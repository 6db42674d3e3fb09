import assert from 'node:assert/strict';
import { runToEnd } from '../../src/base/task';
import { highlightsOf, patternsOf } from '../../src/features/hi-lock/patterns';
import { type Play, playKeys } from '../support/play-keys';

const TEXT = 'foo Foo food\nbig  bar\n\nend';

function play(keys: Play['keys'], more: Partial<Play> = {}) {
  const { source, echo } = playKeys({ text: TEXT, keys, ...more });
  const faces = patternsOf(source).map((pattern) => {
    const spans = runToEnd(highlightsOf(source, pattern, { start: 0, end: source.size }, Infinity));
    return [pattern.face, ...spans.map(({ start, end }) => source.substring(start, end))];
  });
  return { faces, echo };
}

const highlight = (regexp: string, args = {}) => ({
  run: 'highlight-regexp',
  args: { regexp, face: 'hi-blue', ...args },
});

describe('highlighting', () => {
  it('asks for a face, and offers the next free one', () => {
    const { faces } = play(['M-s h r', { type: 'Foo' }, 'RET', 'RET', 'M-s h p', { type: 'big bar' }, 'RET', 'RET']);
    assert.deepEqual(faces, [
      ['hi-yellow', 'Foo'],
      ['hi-pink', 'big  bar'],
    ]);
  });

  it('takes the symbol at point with no question', () => {
    assert.deepEqual(play(['M-s h .']).faces, [['hi-yellow', 'foo', 'Foo']]);
    assert.equal(play(['M-s h .'], { point: 22 }).echo, 'No symbol at point');
  });

  it('takes whole lines, each once', () => {
    assert.deepEqual(play(['M-s h l', { type: 'fo\\|^$' }, 'RET', { type: 'green' }, 'RET']).faces, [
      ['hi-green', 'foo Foo food', ''],
    ]);
  });

  it('takes one group', () => {
    assert.deepEqual(play([highlight('fo\\(od\\)', { prefixArgument: 1 })]).faces, [['hi-blue', 'od']]);
    assert.deepEqual(play([highlight('foo', { group: 1 })]), { faces: [], echo: 'The regexp has no group 1' });
  });

  it('refuses a regexp that matches an empty string', () => {
    assert.deepEqual(play([highlight('x*')]), { faces: [], echo: 'Regexp cannot match an empty string' });
  });

  it("keeps a search's mode and case", () => {
    assert.deepEqual(play(['M-s w', { type: 'foo' }, 'M-c', 'M-s h r', 'RET']).faces, [['hi-yellow', 'foo']]);
  });

  it('removes the pattern at point first, or all', () => {
    const both = [highlight('food'), highlight('end')];
    assert.deepEqual(play([...both, 'M-s h u', 'RET'], { point: 9 }).faces, [['hi-blue', 'end']]);
    assert.deepEqual(play([...both, 'M-s h u', 'RET']).faces, [['hi-blue', 'food']]);
    assert.deepEqual(play([...both, 'C-u', 'M-s h u']).faces, []);
    assert.equal(play(['M-s h u']).echo, 'No highlighting to remove');
  });

  it('toggles the selection', () => {
    const toggle = { run: 'highlight-toggle-at-point' };
    assert.deepEqual(play([toggle], { mark: 10, point: 12 }).faces, [['hi-yellow', 'od']]);
    assert.deepEqual(play([toggle, toggle]).faces, []);
  });
});
