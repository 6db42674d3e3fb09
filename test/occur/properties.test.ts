import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Player } from '../support/play-keys';
import { documentNamed, inList } from './play';

const RUNS = { seed: 1, numRuns: 300 };

const texts = fc
  .array(fc.constantFrom('x', 'x', 'a x b', 'x  ', 'a', 'a', '', '  b'), { minLength: 1, maxLength: 8 })
  .chain((lines) => fc.constantFrom('', '\n').map((end) => ['x 0', ...lines].join('\n') + end));
const contexts = fc.constantFrom(0, 0, 1, 2);
const actions = (...kinds: string[]) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), where: fc.nat(99) }), { maxLength: 12 });

const USER_KEYS: Record<string, string> = { type: 'q', space: 'SPC', erase: 'DEL', split: 'RET', delete: 'C-c C-d' };

/** Does something at a place in the list, which may also be in a heading or a margin. */
function act(player: Player, kind: string, where: number) {
  const { buffer } = player;
  const lines = buffer.text().split('\n');
  const line = where % lines.length;
  const end = lines.slice(0, line + 1).join('\n').length;
  buffer.point = Math.max(end - lines[line].length, end - (where % 3));
  player.press(kind === 'undo' ? { run: 'undo' } : USER_KEYS[kind]);
}

/** Every numbered row of a list that is not being edited shows the line with that number. */
function assertTrue(player: Player) {
  const lines = player.text.split('\n');
  for (const [, number, text] of player.occur!.matchAll(/^ *(\d+):(.*)/gm))
    assert.equal(text, lines[Number(number) - 1]);
}

describe('editing a list at random', () => {
  const edits = actions(...Object.keys(USER_KEYS), 'undo');

  it('leaves a list that is true to its source', () => {
    const holds = fc.property(texts, contexts, edits, (text, context, steps) => {
      const player = inList('x', text, context).press('e');
      for (const { kind, where } of steps) act(player, kind, where);
      assertTrue(player.press('C-c C-c'));
    });
    fc.assert(holds, RUNS);
  });

  it('is taken back whole by C-c C-k', () => {
    const holds = fc.property(texts, contexts, edits, (text, context, steps) => {
      const player = inList('x', text, context).press('e');
      const { occur } = player;
      for (const { kind, where } of steps) act(player, kind, where);
      player.press('C-c C-k');
      assert.deepEqual([player.text, player.occur], [text, occur]);
    });
    fc.assert(holds, RUNS);
  });

  it('loses neither what the user types nor what others insert, even where the two cross', () => {
    const mixed = actions('type', 'type', 'space', 'split', 'word', 'line', 'trim', 'wait');
    const holds = fc.property(texts, contexts, mixed, fc.boolean(), (text, context, steps, takesBack) => {
      const player = inList('x', text, context).press('e');
      const source = documentNamed(player);
      const count = (letter: string, within: string) => within.split(letter).length - 1;
      let inserted = '';
      for (const { kind, where } of steps) {
        // Each insertion differs, as a merge takes the same edit on both sides for one.
        const letter = 'ABCDEFGHIJKL'[inserted.length];
        const at = where % (source.buffer.size + 1);
        const start = source.buffer.lineStart(at);
        if (kind === 'word') source.edit(at, at, letter);
        else if (kind === 'line') source.edit(start, start, `${letter}\n`);
        else if (kind === 'trim') trim(player);
        else if (kind === 'wait') player.press();
        else act(player, kind, where);
        if (kind === 'word' || kind === 'line') inserted += letter;
      }
      player.press(takesBack ? 'C-c C-k' : 'C-c C-c');
      assert.equal([...player.text.replace(/[^A-Z]/g, '')].sort().join(''), inserted);
      assert.equal(count('q', player.text), count('q', player.occur!));
      assert.equal(player.text.replace(/[A-Zq\s]/g, ''), text.replace(/\s/g, ''));
    });
    fc.assert(holds, RUNS);
  });
});

function trim(player: Player) {
  const blanks = [...player.text.matchAll(/ +$/gm)].reverse();
  for (const { index, 0: found } of blanks) documentNamed(player).edit(index, index + found.length, '');
}
