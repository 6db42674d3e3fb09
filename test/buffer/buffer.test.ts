import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { searchBackward, searchForward } from '../../src/engine/buffer/search';
import { editBetween } from '../../src/engine/buffer/span';
import { splitsPair } from '../../src/engine/characters/code-points';
import { compileRegexp } from '../../src/engine/regexp/compile';

const SEEDED = { seed: 30, numRuns: 300 };
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength });
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), text(4)), { maxLength: 25 });

/** Makes each edit in the buffer, and gives the text that plain strings make of them. */
function edit(
  buffer: Buffer,
  steps: [number, number, string][],
  each?: (start: number, end: number, by: string) => void,
) {
  let model = buffer.text();
  for (const [at, length, inserted] of steps) {
    const start = at % (model.length + 1);
    const end = Math.min(start + length, model.length);
    buffer.replace(start, end, inserted);
    model = model.slice(0, start) + inserted + model.slice(end);
    each?.(start, end, inserted);
  }
  return model;
}

describe('a buffer', () => {
  it('reads as a plain string would after any edits', () => {
    const property = fc.property(text(30), edits, fc.nat(), (initial, steps, seed) => {
      const buffer = new Buffer(initial);
      const model = edit(buffer, steps);
      const at = seed % (model.length + 1);
      assert.equal(buffer.lineEnd(at), `${model}\n`.indexOf('\n', at));
      assert.equal(buffer.lineStart(at), model.slice(0, at).lastIndexOf('\n') + 1);
      assert.equal(buffer.substring(at >> 1, at), model.slice(at >> 1, at));
      assert.equal(buffer.text(), model);
    });
    fc.assert(property, SEEDED);
  });

  it('moves markers as a simple model does', () => {
    const property = fc.property(text(30), edits, (initial, steps) => {
      const buffer = new Buffer(initial);
      let model = Array.from({ length: initial.length + 1 }, (_, offset) => offset);
      const markers = model.map((offset) => buffer.marker(offset));
      edit(buffer, steps, (start, end, inserted) => {
        model = model.map((at) => (at >= end ? at - (end - start) + inserted.length : Math.min(at, start)));
      });
      assert.deepEqual(
        markers.map(({ position }) => position),
        model,
      );
    });
    fc.assert(property, SEEDED);
  });

  it('finds in edited text what it finds in the same text whole', () => {
    const sources = fc.constantFrom(
      '^b',
      'b$',
      '\\bab\\b',
      'a*b',
      '^$',
      'b\n+a',
      "b\\'",
      '\\`.',
      '[^x]+',
      'b.*',
      '[- ]+$',
      '\\(.\\)\\1',
    );
    const property = fc.property(text(12), edits, sources, fc.nat(), (line, steps, source, seed) => {
      const buffer = new Buffer(`${line}\n${'- - -\n'.repeat(400)}`.repeat(5));
      const model = edit(buffer, steps);
      const [regexp, from] = [compileRegexp(source), seed % model.length];
      assert.deepEqual(runToEnd(searchForward(buffer, regexp, from)), regexp.searchForward(model, from));
      assert.deepEqual(runToEnd(searchBackward(buffer, regexp, from)), regexp.searchBackward(model, from));
    });
    fc.assert(property, SEEDED);
  });

  it('leaves an inserted text after a marker, unless the marker advances', () => {
    const buffer = new Buffer('ab');
    const [staying, advancing] = [buffer.marker(1), buffer.marker(1, true)];
    buffer.mirror(1, 1, 'xyz');
    assert.deepEqual([staying.position, advancing.position], [1, 4]);
    assert.equal(buffer.hasChanges, false);
  });

  it('hides what is outside a narrowing from anchors, and grows it with insertions at its end', () => {
    const buffer = new Buffer('xabx');
    buffer.narrow(1, 3);
    assert.deepEqual(runToEnd(searchForward(buffer, compileRegexp("\\`\\<ab\\>\\'"), 1)), [1, 3]);
    buffer.point = 9;
    buffer.insert('c');
    assert.deepEqual([buffer.text(), buffer.pointMin, buffer.pointMax], ['xabcx', 1, 4]);
  });

  it('refuses an edit when it is read-only', () => {
    const buffer = Object.assign(new Buffer('a', 'notes'), { readOnly: true });
    assert.throws(() => buffer.insert('b'), { symbol: 'buffer-read-only', message: 'Buffer is read-only: notes' });
    assert.equal(buffer.text(), 'a');
  });
});

describe('the edit between two texts', () => {
  it('turns one into the other and splits no character', () => {
    const wide = fc.string({ unit: fc.constantFrom('a', '😀', '😁', '🐀'), maxLength: 6 });
    const property = fc.property(wide, wide, (before, after) => {
      const { start, end, text: inserted } = editBetween(before, after);
      assert.equal(before.slice(0, start) + inserted + before.slice(end), after);
      assert.ok(!splitsPair(before, start) && !splitsPair(before, end));
    });
    fc.assert(property, SEEDED);
  });
});
