import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { OCCUR_LANGUAGE } from '../../src/engine/search/list-filter';
import { regexpQuery } from '../../src/engine/search/query';
import type { Listing } from '../../src/features/occur/listing';
import { changesSince, mapOffsets } from '../../src/features/occur/offsets';
import { searchBuffers } from '../../src/features/occur/search';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { playKeys } from '../support/play-keys';

function listOf(regexp: string, buffers: Buffer[], contextLines = 0) {
  const search = { query: regexpQuery(regexp, DEFAULT_SETTINGS), contextLines };
  return runToEnd(
    searchBuffers(
      search,
      buffers.map((buffer) => ({ buffer })),
      DEFAULT_SETTINGS,
    ),
  ).listing!;
}

const textOf = (listing: Listing) => runToEnd(listing.text());

/** Edits the list's text, carries what can be carried, and gives the reason for the rest. */
function edit(listing: Listing, buffer: Buffer, from: string | RegExp, to: string) {
  const { bySource, refusal } = runToEnd(listing.editsTo(textOf(listing).replace(from, to)));
  for (const [source, edits] of bySource) runToEnd(source.edit(buffer, edits)).accept();
  return refusal;
}

function targetOf(listing: Listing, buffer: Buffer, line: number) {
  const { source, index } = listing.entryAt(line)!;
  return source.target(buffer, index).start;
}

describe('an occur listing', () => {
  it('has a heading for each buffer, and a total', () => {
    const buffers = [new Buffer('x x\ny\n', 'a'), new Buffer('z', 'b'), new Buffer('y\nx', 'c')];
    const lines = ['3 matches in 2 lines total for "x":', '2 matches in 1 line in buffer: a', '      1:x x'];
    assert.equal(textOf(listOf('x', buffers)), [...lines, '1 match in buffer: c', '      2:x\n'].join('\n'));
  });

  it('numbers the lines of a narrowed buffer as the editor does, and shows only what is accessible', () => {
    const buffer = new Buffer('x\nab x\nc x d\n', 'a');
    buffer.narrow(3, 10);
    assert.equal(textOf(listOf('c', [buffer], 2)), '1 match for "c" in buffer: a\n       :b x\n      3:c x\n');
  });

  it('marks the parts of a match across lines', () => {
    const listing = listOf('b\nc', [new Buffer('ab\ncd\n')]);
    assert.deepEqual(
      [2, 3].map((line) => listing.matchesAt(line)),
      [[{ start: 9, end: 10 }], [{ start: 8, end: 9 }]],
    );
    assert.deepEqual(listing.entryAt(3), listing.entryAt(2));
  });

  it('steps from match to match', () => {
    const listing = listOf('x', [new Buffer('x x\ny\n.x\n')], 1);
    const from = { line: 1, character: 8 };
    assert.deepEqual(listing.matchFrom(from, 1), { line: 1, character: 10 });
    assert.deepEqual(listing.matchFrom(from, 2), { line: 3, character: 9 });
    assert.deepEqual(listing.matchFrom({ line: 4, character: 0 }, -3), from);
    assert.deepEqual([listing.matchFrom(from, 3), listing.matchFrom(from, -1)], [undefined, undefined]);
  });

  it('follows edits of the source, and falls back on line numbers for a file that changed while closed', () => {
    const buffer = new Buffer('a\n.x\n');
    const listing = listOf('x', [buffer]);
    buffer.replace(0, 0, 'new\n');
    assert.equal(targetOf(listing, buffer, 1), 7);
    assert.equal(targetOf(listing, new Buffer(buffer.text()), 1), 7);
    const changed = new Buffer('longer\n.y\n');
    assert.equal(targetOf(listing, changed, 1), 8);
    assert.throws(() => edit(listing, changed, '.x', '.z'), /Line 2 of \*scratch\* has changed since the search/);
  });

  it('carries edits of entries and context, again and again', () => {
    const buffer = new Buffer('x\nb\nc\nd\n😀x');
    const listing = listOf('x', [buffer], 1);
    assert.equal(edit(listing, buffer, /(?<=^.{7}:)/gm, '> '), undefined);
    buffer.replace(0, 0, 'top\n');
    edit(listing, buffer, /> |😀/gu, '😁');
    assert.equal(buffer.text(), 'top\n😁x\n😁b\nc\n😁d\n😁😁x');
  });

  it('refuses headings, line numbers and a change in the number of lines, and carries the rest', () => {
    const buffer = new Buffer('x 1\n');
    const listing = listOf('x', [buffer]);
    assert.match(edit(listing, buffer, /x/g, 'y')!, /Headings/);
    assert.match(edit(listing, buffer, '1:', '7:')!, /Line numbers/);
    assert.match(edit(listing, buffer, 'y 1', 'y\n1')!, /Lines cannot be added/);
    assert.equal(buffer.text(), 'y 1\n');
  });

  it('does not take the twin of a deleted line for that line', () => {
    const buffer = new Buffer('x\nx\n');
    const listing = listOf('x', [buffer]);
    buffer.replace(0, 2, '');
    assert.throws(() => edit(listing, buffer, '1:x', '1:y'), /Line 1/);
    edit(listing, buffer, '2:x', '2:y');
    assert.equal(buffer.text(), 'y\n');
  });

  it('is left whole by a replace, which passes over headings and line numbers', () => {
    const text = textOf(listOf('1', [new Buffer('1 1\n')]));
    const keys = [{ run: 'replace-string', args: { from: '1', to: 'one' } }];
    assert.equal(playKeys({ text, language: OCCUR_LANGUAGE, keys }).text, text.replace('1 1', 'one one'));
  });

  it('moves offsets in bulk as markers move', () => {
    const separateEdits = fc.array(
      fc.record({ gap: fc.integer({ min: 1, max: 4 }), gone: fc.nat(3), added: fc.nat(3) }),
      {
        maxLength: 6,
      },
    );
    const agree = fc.property(separateEdits, fc.boolean(), (edits, advances) => {
      const buffer = new Buffer('.'.repeat(50));
      const offsets = Int32Array.from(Array(51).keys());
      const markers = [...offsets].map((offset) => buffer.marker(offset, advances));
      const { revision } = buffer;
      let at = 0;
      for (const { gap, gone, added } of edits) {
        buffer.mirror((at += gap), at + gone, 'x'.repeat(added));
        at += added;
      }
      mapOffsets(offsets, changesSince(revision), advances);
      assert.deepEqual(
        [...offsets],
        markers.map(({ position }) => position),
      );
    });
    fc.assert(agree, { seed: 1, numRuns: 300 });
  });
});
