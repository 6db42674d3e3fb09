// What a caller can ask of a replace, beyond what the commands do.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { ReplaceJob, Replacements } from '../../src/replacing/job';
import { performReplace } from '../../src/replacing/in-buffer/perform-replace';
import { applyEdits } from '../../src/engine/buffer/span';
import { editsFor } from '../../src/replacing/in-buffer/text-edits';
import type { Handler } from '../../src/interaction/command-table';
import { playKeys, type Step } from '../support/play-keys';

const jobOf = (from: string, replacement: string, more: Partial<ReplaceJob> = {}): ReplaceJob => ({
  query: { text: from, mode: 'regexp', caseFold: true },
  replacement,
  literal: false,
  ask: false,
  ...more,
});

const play = (text: string, handler: Handler, ...keys: Step[]) =>
  playKeys({ text, keys: [{ run: 'replace-string' }, ...keys], handlers: { 'replace-string': handler } });

const replace = (text: string, job: ReplaceJob, ...keys: Step[]) =>
  play(
    text,
    function* (context) {
      yield* performReplace(context, job);
    },
    ...keys,
  );

describe('a replace of given matches only', () => {
  const only = (...spans: number[][]) => ({ only: spans.map(([start, end]) => ({ start, end })) });

  it('follows them through its own edits, and does not call the others skipped', () => {
    const { text, echo } = replace('aaaa a', jobOf('a', 'xy', only([0, 1], [2, 3], [5, 6])));
    assert.deepEqual([text, echo], ['xyaxya xy', 'Replaced 3 occurrences']);
  });

  it('leaves the neighbour of a match that it deleted', () => {
    assert.equal(replace('aA', jobOf('a', '', only([0, 1]))).text, 'A');
  });

  it('takes empty matches', () => assert.equal(replace('a\nb\nc', jobOf('^', '>', only([2, 2]))).text, 'a\n>b\nc'));

  it('takes none of none', () => assert.equal(replace('a', jobOf('a', 'b', only())).text, 'a'));

  it('asks again after an undo', () => {
    assert.equal(replace('a a a', jobOf('a', 'bb', { ask: true, ...only([2, 3], [4, 5]) }), 'y u n y').text, 'a a bb');
  });
});

describe('the edits that a replace would make', () => {
  it('give what it does, and leave the buffer alone', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '\n', '😀'), maxLength: 20 });
    fc.assert(
      fc.property(texts, fc.constantFrom('a', 'a*', '^', '.'), fc.constantFrom('', 'x', '<\\&>'), (text, from, to) => {
        let found!: Replacements;
        const player = play(text, function* (context) {
          found = yield* editsFor(context, jobOf(from, to));
        });
        const replaced = replace(text, jobOf(from, to));
        assert.deepEqual([player.text, applyEdits(text, found.edits)], [text, replaced.text]);
        assert.match(replaced.echo, new RegExp(` ${found.count} `));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
