import assert from 'node:assert/strict';
import { playKeys, type Step } from '../support/play-keys';

const play = (keys: Step[], more = {}) => playKeys({ text: 'one two one two', keys, ...more });

describe('the general commands', () => {
  it('return to where each search began, the latest first', () => {
    const searches: Step[] = ['C-s', { type: 'two' }, 'RET', 'C-s C-s RET'];
    assert.equal(play([...searches, 'M-s b']).point, 7);
    assert.equal(play([...searches, 'M-s b', 'M-s b']).point, 0);
  });

  it('select back to where the search began', () => {
    assert.deepEqual(play(['C-s', { type: 'two' }, 'RET', 'M-s x']).buffer.regions(), [{ start: 0, end: 7 }]);
  });

  it('narrow and widen', () => {
    const replace: Step = { run: 'replace-string', args: { from: 'two', to: '2' } };
    assert.equal(play(['C-x n n', replace], { mark: 8 }).text, 'one 2 one two');
    assert.equal(play(['C-x n n', 'C-x n w', replace], { mark: 8 }).text, 'one 2 one 2');
    assert.equal(play(['C-x n n']).echo, 'Select the text to narrow to first');
  });

  const PREFIXES = { 'C-u': 4, 'C-u C-u': 16, 'C-u 1 2': 12, 'C-u -': -1, 'C-u - 3': -3, 'M-s u 0': 0 };
  for (const [keys, wanted] of Object.entries(PREFIXES)) {
    it(`read ${keys} as ${wanted}, for one command`, () => {
      const seen: unknown[] = [];
      const handlers = {
        *widen({ prefix }) {
          seen.push(prefix);
        },
      };
      play([keys, 'M-s n w', 'M-s n w'], { handlers });
      assert.deepEqual(seen, [wanted, undefined]);
    });
  }

  it('repeat a key that is not ours', () => {
    assert.equal(play(['C-u 3 C-u 7'], { text: '' }).text, '777');
  });

  it('name an argument of the wrong type', () => {
    const { echo } = play([{ run: 'widen', args: { prefixArgument: 'four' } }]);
    assert.equal(echo, 'The argument "prefixArgument" must be a number, not "four"');
  });
});
