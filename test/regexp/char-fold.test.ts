import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { eachMatch } from '../../src/engine/search/matches';
import { compileQuery, type Query } from '../../src/engine/search/query';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { readCases } from '../support/read-cases';

interface FoldCase {
  query: Omit<Query, 'mode'>;
  symmetric: boolean;
  text: string;
  expect: string[];
}

function matches({ query, symmetric, text }: Omit<FoldCase, 'expect'>): string[] {
  const buffer = new Buffer(text);
  const settings = { ...DEFAULT_SETTINGS, 'char-fold-symmetric': symmetric };
  const regexp = compileQuery({ ...query, mode: 'char-fold' }, buffer, settings);
  const found: string[] = [];
  runToEnd(
    eachMatch(
      buffer,
      regexp,
      { start: 0, end: text.length },
      ([start, end]) => void found.push(text.slice(start, end)),
    ),
  );
  return found;
}

describe('character folding', () => {
  it('finds what Emacs finds', () => {
    const wrong = readCases<FoldCase>('char-fold.jsonl').filter(
      (recorded) => !isDeepStrictEqual(matches(recorded), recorded.expect),
    );
    assert.deepEqual(
      wrong.slice(0, 3).map((recorded) => ({ ...recorded, got: matches(recorded) })),
      [],
    );
  });

  it('stays within the limits for a long text', () => {
    for (const text of ['a'.repeat(1000), '.'.repeat(1000), 'office '.repeat(1000)]) {
      assert.deepEqual(matches({ query: { text, caseFold: true }, symmetric: true, text }), [text]);
    }
  });
});
