import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Edit } from '../../src/engine/buffer/span';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';
import { shown, typed } from './play';

/** Makes an edit of the document's text. */
type Editor = (text: string) => Edit;

const changing =
  (old: string, text: string): Editor =>
  (document) => ({ start: document.indexOf(old), end: document.indexOf(old) + old.length, text });
const inserting =
  (at: number, text: string): Editor =>
  () => ({ start: at, end: at, text });

/** A step in which somebody else edits the document. */
const outside = (editor: Editor) => (player: Player) => player.editor.model.edit([editor(player.text)]);
/** The same, but the edit reaches the document just ahead of our next one. */
const crossing = (editor: Editor) => (player: Player) => {
  const { text } = player.documents.holding(player.source)!;
  text.edit = (...args) => {
    Reflect.deleteProperty(text, 'edit');
    outside(editor)(player);
    return text.edit(...args);
  };
};

function play(text: string, keys: Step[], more: Partial<Play> = {}) {
  return playKeys({ text, keys, ...more });
}

const KIWI = typed('M-%', 'kiwi', 'plum');

describe('a query-replace, when the document is edited from outside', () => {
  it('goes on, and drops no key', () => {
    const player = play('kiwi  \nkiwi\nkiwi\nkiwi', [...KIWI, 'y', outside(changing('  ', '')), 'y n y']);
    assert.deepEqual([player.text, player.echo], ['plum\nplum\nkiwi\nplum', 'Replaced 3 occurrences']);
    assert.equal(player.discards, 0);
  });

  it('leaves what is inserted at either end of the match', () => {
    const player = play('kiwi', [...KIWI, outside(inserting(4, '>')), outside(inserting(0, '<')), 'y']);
    assert.deepEqual([player.text, player.discards], ['<plum>', 0]);
  });

  it('asks about the next match if this one has gone, after the keys typed ahead', () => {
    const player = play('kiwi 1 kiwi 2', [...KIWI, outside(changing('kiwi', 'precious'))]);
    assert.deepEqual(player.view.match, { start: 11, end: 15 });
    assert.deepEqual([player.discards, player.view.box?.placeholder], [1, 'The match was changed from outside']);
  });

  it('drops the keys typed ahead if no match is left', () => {
    const player = play('kiwi', [...KIWI, outside(changing('w', 'v'))]);
    assert.deepEqual([player.text, player.echo, player.discards], ['kivi', 'Replaced 0 occurrences', 1]);
  });

  it('asks anew about a match that has grown, or that its neighbours have spoilt', () => {
    const keys = typed('C-M-%', '\\<k[a-z]+', '<\\&>');
    const grown = play('kiwi', [...keys, outside(inserting(4, 's'))]);
    assert.deepEqual([shown(grown, 'query-replace'), grown.discards], [['kiwis→<kiwis>'], 1]);
    assert.equal(play('kiwi kale', [...keys, outside(inserting(0, 'a')), 'y']).text, 'akiwi <kale>');
  });

  it('skips a match that has become a comment, if comments are skipped', () => {
    const more = { language: 'javascript', settings: { 'search-syntax-filter': 'code' } };
    assert.equal(play(' kiwi\nkiwi', [...KIWI, outside(inserting(0, '//')), 'y'], more).text, '// kiwi\nplum');
  });

  it('takes back only its own replacements', () => {
    const keys = [...KIWI, 'y y', outside(inserting(0, '>')), outside(inserting(5, '!'))];
    assert.equal(play('kiwi kiwi kiwi', [...keys, 'U']).text, '>kiwi! kiwi kiwi');
    const player = play('kiwi kiwi kiwi', [...keys, outside(changing('lu', 'LU')), 'U']);
    assert.deepEqual(
      [player.text, player.echo],
      ['>pLUm! kiwi kiwi', 'Cannot undo a replacement that has been edited'],
    );
  });

  it('does not put a deleted match back into text that has gone', () => {
    const keys = [...typed('M-%', 'kiwi', ''), 'y', outside(changing('a  b\n', '')), 'u'];
    assert.equal(play('a kiwi b\nkiwi', keys).text, 'kiwi');
  });

  it('goes back with ^, but not to text that is no longer a match', () => {
    assert.equal(play('kiwi kiwi', [...KIWI, 'n', outside(inserting(0, '>')), '^ y q']).text, '>plum kiwi');
    assert.equal(play('kiwi kiwi', [...KIWI, 'n', outside(changing('w', 'v')), '^ y']).text, 'kivi plum');
  });

  for (const [name, keys] of [
    ['e', [...KIWI, 'e C-a C-k']],
    ['\\?', [...typed('C-M-%', 'kiwi', '\\?'), 'y']],
    ['\\? with no question', typed({ run: 'replace-regexp' }, 'kiwi', '\\?')],
    ['Lisp', typed({ run: 'replace-regexp' }, 'kiwi', '\\,(read-string "To: ")')],
  ] as const) {
    it(`checks the match again after the prompt of ${name}`, () => {
      const answer = (editor: Editor) => play('kiwi kiwi', [...keys, outside(editor), 'x RET']);
      assert.equal(answer(inserting(0, '>')).text, '>x kiwi');
      const player = answer(changing('w', 'v'));
      assert.deepEqual([player.text, player.discards], ['kivi kiwi', 1]);
    });
  }

  it('takes no answer that was begun before the match changed', () => {
    const player = play('kiwi kiwi', [...KIWI, 'M-s', outside(changing('w', 'v')), ';']);
    assert.deepEqual([player.view.box?.title, player.discards], ['1/1 Query replacing “kiwi” with “plum”', 1]);
  });

  it('keeps to the selection, and previews the text as it is', () => {
    const keys: Step[] = ['M-%', { type: 'a' }, outside(inserting(0, 'aaa')), 'RET b', outside(inserting(6, 'A'))];
    const more = { mark: 2, point: 5 };
    assert.deepEqual(shown(play('a a a a', keys, more), 'preview'), ['a→b', 'A→B', 'a→b']);
    assert.equal(play('a a a a', [...keys, 'RET y', outside(inserting(0, 'a')), '!'], more).text, 'aaaaa bB b a');
  });

  it('keeps to several selections across the prompts of \\?', () => {
    const selections = [0, 4].map((start) => ({ start, end: start + 1 }));
    const keys = [...typed({ run: 'replace-regexp' }, 'a', '\\?'), outside(inserting(7, 'aa')), 'x RET y RET'];
    assert.equal(play('a a a a', keys, { selections }).text, 'x a y aaa');
  });

  describe('just ahead of our own edit', () => {
    const capital = crossing(changing('w', 'W'));

    it('keeps both, if they are apart', () => {
      const player = play('kiwi, kiwi', [...KIWI, crossing(changing(',', ';;')), 'y y']);
      assert.deepEqual([player.text, player.echo], ['plum;; plum', 'Replaced 2 occurrences']);
    });

    for (const answer of ['y', '.', ',', '!']) {
      it(`does not count the replacement that ${answer} lost, and asks anew`, () => {
        const player = play('kiwi', [...KIWI, capital, answer]);
        assert.deepEqual([shown(player, 'query-replace'), player.discards], [['kiWi→plum'], 1]);
        assert.equal(play('kiwi', [...KIWI, capital, answer, 'q']).echo, 'Replaced 0 occurrences');
      });
    }

    it('asks about each match that ! lost, since one conflict drops the whole edit', () => {
      const player = play('kiwi kiwi', [...typed('M-%', 'kiwi', 'kiwis'), capital, '! y y']);
      assert.deepEqual([player.text, player.echo], ['kiwis kiwis', 'Replaced 2 occurrences']);
    });

    it('still counts a replacement that u could not take back', () => {
      const player = play('kiwi kiwi', [...KIWI, 'y', crossing(changing('u', 'U')), 'u y']);
      assert.deepEqual([player.text, player.echo], ['plUm plum', 'Replaced 2 occurrences']);
    });

    it('says what a replace with no question left out', () => {
      const player = play('kiwi kiwi', [capital, ...typed({ run: 'replace-string' }, 'kiwi', 'plum')]);
      assert.equal(player.text, 'kiWi kiwi');
      assert.equal(player.echo, 'Replaced 0 occurrences (skipped 2 changed from outside)');
    });
  });
});

describe('replacing among random outside edits', () => {
  const SEEDED = { seed: 1, numRuns: 1500 };

  it('keeps all that the others wrote, replaces only what it showed, and counts it', () => {
    const edit = fc.record({ at: fc.nat(60), length: fc.nat(3), crosses: fc.boolean() });
    const steps = fc.array(fc.oneof(fc.constantFrom('y', 'y', 'n', ',', 'u', 'U', '^'), edit), { maxLength: 12 });
    fc.assert(
      fc.property(steps, fc.boolean(), (steps, backward) => {
        // The others write digits, and delete anything but digits. We turn ab into XYZ and back.
        let digits = 0;
        let hasHitUs = false;
        const keys = steps.map((step) => {
          if (typeof step === 'string') return step;
          return (step.crosses ? crossing : outside)((text) => {
            const start = backward ? text.length - step.at : step.at;
            const deleted = /^\D*/.exec(text.slice(start, start + step.length))![0];
            hasHitUs ||= /[XYZ]/.test(text.slice(Math.max(0, start - 1), start + deleted.length + 1));
            digits++;
            return { start, end: start + deleted.length, text: '7' };
          });
        });
        const prepare = (player: Player) => {
          const replace = player.source.replace.bind(player.source);
          player.source.replace = (start, end, text) => {
            assert.equal(player.source.substring(start, end), text === 'ab' ? 'XYZ' : 'ab');
            if (text === 'XYZ') assert.deepEqual(player.view.match, { start, end });
            replace(start, end, text);
          };
        };
        const text = 'ab, '.repeat(50);
        const start = { run: 'query-replace', args: { from: 'ab', to: 'XYZ', backward } };
        const player = play(text, [start, ...keys, 'q'], { prepare, point: backward ? text.length : 0 });
        assert.equal(player.text.split('7').length - 1, digits);
        const count = Number(/^Replaced (\d+) /.exec(player.echo)![1]);
        if (!hasHitUs) assert.equal(count, player.text.split('XYZ').length - 1);
      }),
      SEEDED,
    );
  });
});
