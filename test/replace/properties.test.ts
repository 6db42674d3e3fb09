import assert from 'node:assert/strict';
import fc from 'fast-check';
import { emacsReplacement, emacsSpellings } from '../../src/engine/search/javascript-spelling';
import { playKeys } from '../support/play-keys';
import { run, typed } from './play';

const SEEDED = { seed: 1, numRuns: 400 };
const madeOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const text = madeOf(['a', 'a', 'A', 'b', ' ', '\n', '😀'], 30);
const from = fc.constantFrom('a', 'a*', 'a+', '\\(a\\)\\|b', '^', '$', '\\b', '.', '\n', '[^b]\\{2\\}');
const to = fc.constantFrom('', 'a', 'aa', 'x y', '<\\&>', '\\1\\#', '\\u\\&', '😀');

describe('replacing, for random input', () => {
  it('U restores the text after any answers', () => {
    const answers = fc.array(fc.constantFrom('y', 'y', 'n', ',', 'u', 'U'), { maxLength: 8 });
    fc.assert(
      fc.property(text, from, to, answers, fc.boolean(), (middle, from, to, answers, backward) => {
        // More matches than answers, so that the loop is still there for the U.
        const text = backward ? 'aa b\n'.repeat(10) + middle : middle + '\naa b'.repeat(10);
        const more = { point: backward ? text.length : 0, keys: [...answers, 'U q'] };
        const player = run(text, 'query-replace-regexp', { from, to, backward }, more);
        assert.deepEqual([player.text, player.echo], [text, 'Replaced 0 occurrences']);
      }),
      SEEDED,
    );
  });

  it('the changes that go to the document give its new text, and undoing them gives the old', () => {
    fc.assert(
      fc.property(text, from, to, fc.boolean(), (text, from, to, backward) => {
        const player = run(text, 'replace-regexp', { from, to, backward, wholeBuffer: true });
        assert.equal(player.text, player.source.text());
        assert.equal(player.press({ run: 'undo' }).text, text);
      }),
      SEEDED,
    );
  });

  it('a string is replaced as the regexp for it is, in batches or not', () => {
    const strings = fc.constantFrom('a', 'aa', 'a b', 'A', '\n', '😀');
    fc.assert(
      fc.property(
        text,
        strings,
        fc.constantFrom('', 'a', 'x y', '😀'),
        fc.constantFrom(1, 1, 1, 400),
        (unit, from, to, times) => {
          const outcomeOf = (name: string) => {
            const { text, point, echo, source } = run(`${unit}.`.repeat(times), name, { from, to });
            return [text, point, echo, source.mark];
          };
          assert.deepEqual(outcomeOf('replace-string'), outcomeOf('replace-regexp'));
        },
      ),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it('the preview shows what the command then does', () => {
    fc.assert(
      fc.property(text, from, to, (text, from, to) => {
        const keys = typed({ run: 'replace-regexp' }, from.replace('\n', '[[:cntrl:]]'), to);
        let previewed = text;
        const { preview = [] } = playKeys({ text, keys: keys.slice(0, -1) }).faces;
        for (const { start, end, after } of preview.toReversed()) {
          previewed = previewed.slice(0, start) + after!.replaceAll('⏎', '\n') + previewed.slice(end);
        }
        assert.equal(previewed, playKeys({ text, keys }).text);
      }),
      SEEDED,
    );
  });

  it('any replacement gives a result or a message of ours', () => {
    const units = [...'\\\\\\\\,#&?012uUlLE()"\' a😀$', '\\,', '\\,(', '\\#', 'concat ', '\\1', '\ud800'];
    fc.assert(
      fc.property(madeOf(units, 10), (to) => {
        const player = run('ab', 'replace-regexp', { from: '\\(a\\)', to });
        assert.ok(
          player.view.box ||
            (player.echo === 'Replaced 1 occurrence' ? player.text.endsWith('b') : player.text === 'ab'),
        );
        assert.ok(player.view.box || player.echo);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it('any text has spellings that differ from it, or none', () => {
    fc.assert(
      fc.property(madeOf([...'\\\\\\()[]{}|^-?:<>12dsuxp$', 'u{fffff}', '\ud800'], 12), (source) => {
        assert.ok(!emacsSpellings(source).includes(source));
        assert.ok(emacsReplacement(source).length <= source.length);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });
});
