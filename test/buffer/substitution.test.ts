import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Buffer } from '../../src/engine/buffer/buffer';
import { findSubstitution } from '../../src/engine/buffer/substitution';

/** Replaces what `pattern` matches, and looks for the substitution in that. */
function after(text, pattern, textFor) {
  const buffer = new Buffer(text);
  const edits = [...text.matchAll(pattern)].map(({ 0: old, index }, count) => ({
    start: index,
    end: index + old.length,
    text: textFor(old, count),
  }));
  if (edits.length === 0) return {};
  buffer.replaceEach(edits);
  const changes = buffer.takeChanges();
  return { buffer, changes, found: findSubstitution(text, buffer, changes) };
}

describe('findSubstitution', () => {
  it('tells each case of a word, and whole words alone', () => {
    const { found } = after('a ab, Ab cab ab', /\bab\b/gi, (old) => (old === 'ab' ? 'x' : 'X'));
    assert.deepEqual(found?.texts, ['x', 'X']);
    assert.deepEqual('ab, Ab cab'.match(new RegExp(found.source, 'g')), ['ab', 'Ab']);
  });

  it('finds none for a match that is skipped, a counter, a line end or an insertion', () => {
    assert.equal(after('a a. a', /a(?!\.)/g, () => 'b').found, undefined);
    assert.equal(after('a a a', /a/g, (_, count) => `${count}`).found, undefined);
    assert.equal(after('a a a', /a/g, () => '\n').found, undefined);
    assert.equal(after('a\na', /^/gm, () => '>').found, undefined);
  });

  it('makes the new text whenever it finds one', () => {
    const text = fc.string({ unit: fc.constantFrom(...'abA_ .$\\/😀\n'), minLength: 10, maxLength: 40 });
    const patterns = fc.constantFrom(/a/g, /ab?/gi, /\ba\b/g, /[$\\/.]+/g, /😀|b /gu, /a(?=b)/g, /\w+/g);
    let foundSome = 0;
    const property = fc.property(text, patterns, fc.constantFrom('', 'a', '$1}'), (before, pattern, suffix) => {
      const { buffer, changes, found } = after(before, pattern, (old) => old.slice(2) + suffix);
      if (!found) return;
      foundSome++;
      const [start, end] = [changes[0].start, changes.at(-1).end];
      const middle = before
        .slice(start, end)
        .replace(new RegExp(found.source, 'g'), (_, ...groups) => found.texts[groups.findIndex(Boolean)]);
      assert.equal(before.slice(0, start) + middle + before.slice(end), buffer.text());
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
    assert.ok(foundSome > 500);
  });
});
