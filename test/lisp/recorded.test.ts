import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';
import { readCases } from '../support/read-cases';

interface LispCase {
  lisp: string;
  expect: { value: string } | { error: string };
}

function outcomeOf(source: string) {
  try {
    return { value: evalLisp(source) };
  } catch (error) {
    return { error: error.symbol ?? error };
  }
}

for (const file of ['lisp.jsonl', 'lisp-more.jsonl', 'lisp-random.jsonl']) {
  describe(`Lisp, as recorded in ${file}`, () => {
    for (const { lisp, expect } of readCases<LispCase>(file)) {
      it(lisp.slice(0, 100), () => assert.deepEqual(outcomeOf(lisp), expect));
    }
  });
}
