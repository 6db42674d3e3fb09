import assert from 'node:assert/strict';
import type { Span } from '../../src/engine/buffer/span';
import type { Folds, Frontend } from '../../src/interaction/frontend';
import { type Player, playKeys, type Step } from '../support/play-keys';
import { typed } from './play';

/** Plays in a text whose brackets are a closed fold. */
function play(searchInvisible: unknown, ...keys: Step[]) {
  const fold = { isOpen: false };
  const onFrontend = (frontend: Frontend, player: Player) => {
    const covers = ({ start }: Span) => player.text.indexOf('[') < start && start < player.text.indexOf(']');
    const folds: Folds = {
      *hides(buffer, span) {
        assert.ok(!buffer.hasChanges, 'The editor cannot tell of text that it has not been sent');
        return covers(span);
      },
      *open(_, span) {
        fold.isOpen ||= covers(span);
      },
      *close(_, kept) {
        fold.isOpen &&= kept !== undefined && covers(kept);
      },
    };
    Object.assign(frontend, { folds });
  };
  const player = playKeys({ text: 'a [a a] a a', keys, onFrontend, settings: { 'search-invisible': searchInvisible } });
  return Object.assign(player, { fold });
}

describe('a replace in folded text', () => {
  const query = typed('M-%', 'a', 'bb');

  for (const keys of [[...query, 'y y y'], [...query, '!'], typed({ run: 'replace-string' }, 'a', 'bb')]) {
    it(`skips it if search-invisible is false: ${JSON.stringify([keys[0], keys.at(-1)])}`, () => {
      const { text, echo } = play(false, ...keys);
      assert.deepEqual([text, echo], ['bb [a a] bb bb', 'Replaced 3 occurrences (skipped 2 filtered out)']);
    });
  }

  it('leaves it out of the diff too', () => {
    assert.equal(play(false, ...query, 'd').diffs.comparisons[0].after, 'bb [a a] bb bb');
  });

  it('opens a fold for its matches, and closes it again unless search-invisible is true', () => {
    const isOpen = (setting: unknown) => ['y', 'y y n', 'n !'].map((keys) => play(setting, ...query, keys).fold.isOpen);
    assert.deepEqual(isOpen('open'), [true, false, false]);
    assert.deepEqual(isOpen(true), [true, true, true]);
  });
});
