// The laws of sets of changes, and of the spans that follow edits.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Buffer } from '../../src/engine/buffer/buffer';
import { ChangeSet, invertEdits } from '../../src/engine/buffer/change-set';
import { differences } from '../../src/engine/buffer/diff';
import { applyEdits, type Edit, type Span } from '../../src/engine/buffer/span';
import { SpanSet } from '../../src/engine/buffer/span-set';

const SEEDED = { seed: 30, numRuns: 500 };
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength });
/** Each is the distance from the edit before, how much it deletes, and what it inserts. */
const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(3), text(3)), { maxLength: 8 });

function editsOf(before: string, from: [number, number, string][], leastGap = 0): Edit[] {
  const edits: Edit[] = [];
  for (const [gap, length, text] of from) {
    const start = gap + (edits.length > 0 ? edits.at(-1)!.end + leastGap : 0);
    if (start + length <= before.length && (length > 0 || text)) edits.push({ start, end: start + length, text });
  }
  return edits;
}

const offsetsIn = ({ length }: string) => Array.from({ length: length + 1 }, (_, offset) => offset);
const textAt = (whole: string, { start, end }: Span) => whole.slice(start, end);
const plain = (spans: Span[]) => spans.map(({ start, end }) => [start, end]);

function law(name: string, check: (before: string, edits: Edit[], more: [number, number, string][]) => void) {
  const property = fc.property(text(40), steps, steps, (before, some, more) =>
    check(before, editsOf(before, some), more),
  );
  it(name, () => fc.assert(property, SEEDED));
}

describe('a set of changes', () => {
  law('gives back its edits from the new text, and knows its growth', (before, edits) => {
    const [changes, after] = [ChangeSet.of(edits), applyEdits(before, edits)];
    assert.deepEqual(changes.editsIn(after), edits);
    assert.equal(changes.growth, after.length - before.length);
  });

  law('is taken back by its inverse, whose inverse it is', (before, edits) => {
    assert.equal(applyEdits(applyEdits(before, edits), invertEdits(edits, before)), before);
    assert.deepEqual(ChangeSet.of(edits).invert().invert().changes, ChangeSet.of(edits).changes);
  });

  law('composes as one set is made after the other', (before, edits, more) => {
    const between = applyEdits(before, edits);
    const second = editsOf(between, more);
    const after = applyEdits(between, second);
    const both = ChangeSet.of(edits).compose(ChangeSet.of(second));
    assert.equal(applyEdits(before, both.editsIn(after)), after);
    assert.equal(applyEdits(after, both.invert().editsIn(before)), before);
  });

  law('meets another set at the same text, whichever is made first', (before, _, more) => {
    const [ours, theirs] = [0, 1].map((side) => editsOf(before, more, 1).filter((_, index) => index % 2 === side));
    const [a, b] = [ChangeSet.of(ours), ChangeSet.of(theirs)];
    const moved = (edits: Edit[], to: ChangeSet) => edits.map(({ text }, index) => ({ ...to.changes[index], text }));
    assert.equal(a.overlaps(b), false);
    assert.equal(
      applyEdits(applyEdits(before, theirs), moved(ours, a.map(b, 'before'))),
      applyEdits(applyEdits(before, ours), moved(theirs, b.map(a, 'after'))),
    );
  });

  law('has the same outcome however it is joined', (before, edits, { length: most }) => {
    const [joined, after] = [ChangeSet.of(edits).joined(most + 1), applyEdits(before, edits)];
    assert.ok(joined.changes.length <= most + 1);
    assert.equal(applyEdits(before, joined.editsIn(after)), after);
  });

  law('moves offsets as markers move', (before, _, more) => {
    const [buffer, edits] = [new Buffer(before), editsOf(before, more, 1)];
    const { revision } = buffer;
    const markers = [false, true].flatMap((advances) => offsetsIn(before).map((at) => buffer.marker(at, advances)));
    for (const { start, end, text } of edits.toReversed()) buffer.mirror(start, end, text);
    const changes = ChangeSet.since(revision);
    assert.deepEqual(changes.changes, ChangeSet.of(edits).changes);
    assert.deepEqual(
      [false, true].flatMap((advances) => offsetsIn(before).map((at) => changes.mapPos(at, advances))),
      markers.map(({ position }) => position),
    );
  });

  law('knows which spans it alters, and finds the others with their text', (before, edits, more) => {
    const [changes, after] = [ChangeSet.of(edits), applyEdits(before, edits)];
    for (const span of editsOf(before, more)) {
      const touches = edits.some(({ start, end }) => start <= span.end && end >= span.start);
      const alters =
        span.start === span.end ? touches : edits.some(({ start, end }) => start < span.end && end > span.start);
      assert.deepEqual([changes.touches(span), changes.alters(span)], [touches, alters]);
      if (!alters) assert.equal(textAt(after, changes.mapSpan(span)), textAt(before, span));
    }
  });

  law('is what a buffer says of its own edits', (before, edits) => {
    const buffer = new Buffer(before);
    for (const { start, end, text } of edits.toReversed()) buffer.replace(start, end, text);
    assert.equal(applyEdits(before, buffer.takeChanges().editsIn(buffer)), applyEdits(before, edits));
    assert.equal(buffer.takeChanges().isEmpty, true);
  });
});

describe('the differences between two texts', () => {
  it('turn one into the other', () => {
    const property = fc.property(text(30), text(30), (a, b) => assert.equal(applyEdits(a, differences(a, b)), b));
    fc.assert(property, SEEDED);
  });

  it('take a new line for one, though it begins like its neighbour', () => {
    assert.deepEqual(differences('top\nkiwi\n', 'top\nkiwi_tools\nkiwi\n'), [
      { start: 4, end: 4, text: 'kiwi_tools\n' },
    ]);
  });
});

describe('a set of spans', () => {
  const anywhere = fc.array(fc.tuple(fc.nat(), fc.nat(3), text(3), fc.boolean()), { maxLength: 12 });

  for (const ends of ['inclusive', 'exclusive'] as const) {
    it(`stays in order, and keeps the text of each ${ends} span that no edit comes near`, () => {
      const property = fc.property(text(40), steps, anywhere, (before, some, edits) => {
        const [buffer, spans] = [new Buffer(before), editsOf(before, some)];
        const { revision } = buffer;
        const [eager, lazy] = [0, 1].map(() => new SpanSet(revision, spans, ends));
        for (const [at, length, text, isOwn] of edits) {
          const start = at % (buffer.size + 1);
          buffer[isOwn ? 'replace' : 'mirror'](start, Math.min(start + length, buffer.size), text);
          const offsets = plain(eager.toArray()).flat();
          assert.deepEqual(
            offsets,
            offsets.toSorted((a, b) => a - b).filter((at) => at <= buffer.size),
          );
        }
        assert.deepEqual(lazy.toArray(), eager.toArray());
        const changes = ChangeSet.since(revision);
        for (const [index, span] of spans.entries()) {
          if (!changes.touches(span)) assert.deepEqual(lazy.at(index), { ...span, ...changes.mapSpan(span) });
        }
      });
      fc.assert(property, SEEDED);
    });
  }

  it('takes in what is inserted at its ends only if it is inclusive', () => {
    const buffer = new Buffer('abc');
    const sets = (['inclusive', 'exclusive'] as const).map(
      (ends) => new SpanSet(buffer.revision, [{ start: 1, end: 2 }], ends),
    );
    buffer.replace(2, 2, '>');
    buffer.mirror(1, 1, '<');
    assert.deepEqual(
      sets.map((set) => textAt(buffer.text(), set.at(0))),
      ['<b>', 'b'],
    );
  });

  it('says which spans an outside edit has cut', () => {
    const buffer = new Buffer('ab cd ef ');
    const spans = [
      [0, 2],
      [3, 5],
      [6, 8],
      [9, 9],
    ].map(([start, end]) => ({ start, end }));
    const set = new SpanSet(buffer.revision, spans, 'exclusive');
    buffer.mirror(8, 9, '');
    buffer.mirror(4, 6, '');
    buffer.replace(1, 3, '');
    assert.deepEqual(
      set.toArray().map(({ isCut = false }) => isCut),
      [false, true, false, true],
    );
  });

  it('finds, adds and removes spans on either side of an edit', () => {
    const buffer = new Buffer('0123456789');
    const set = new SpanSet(
      buffer.revision,
      [
        { start: 1, end: 2, name: 'a' },
        { start: 7, end: 8, name: 'b' },
      ],
      'exclusive',
    );
    buffer.replace(4, 5, 'four');
    assert.deepEqual([set.add({ start: 12, end: 13, name: 'c' }), set.add({ start: 0, end: 1, name: 'd' })], [2, 0]);
    set.removeLast(({ name }) => name === 'a');
    buffer.replace(0, 0, '-');
    assert.deepEqual(
      set.toArray().map((span) => textAt(buffer.text(), span)),
      ['0', '7', '9'],
    );
    assert.deepEqual([set.indexOf({ start: 11, end: 12 }), set.indexOf({ start: 11, end: 13 })], [1, -1]);
    assert.deepEqual([set.holds({ start: 11, end: 13 }), set.holds({ start: 12, end: 13 })], [true, false]);
  });
});
