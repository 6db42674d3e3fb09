import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';
import { itPlaysKeyCases } from '../support/key-cases';
import { readCases } from '../support/read-cases';

describe('case-symbols-as-words, as recorded from Emacs', () => {
  itPlaysKeyCases('case-symbols-keys.jsonl');

  for (const { lisp, expect } of readCases<{ lisp: string; expect: { value: string } }>('case-symbols-lisp.jsonl')) {
    it(lisp.slice(0, 100), () => assert.equal(evalLisp(lisp), expect.value));
  }
});
