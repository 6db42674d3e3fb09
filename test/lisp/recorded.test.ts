import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { NOT_GENERATED } from '../../scripts/lisp-cases/signatures';
import { evalLisp } from '../../src/core';
import { intern, Subr } from '../../src/lisp/data/values';
import { readCases } from '../support/read-cases';

// A date without a zone is in the local one, and the cases were recorded in this.
process.env.TZ = 'UTC';

type Outcome = { value: string } | { error: string };

interface LispCase {
  /** The function that it is about. */
  name?: string;
  lisp: string;
  expect: Outcome;
}

function outcomeOf(source: string) {
  try {
    return { value: evalLisp(source) };
  } catch (error) {
    return { error: error.symbol ?? error };
  }
}

const differences = readCases<LispCase & { ours: Outcome }>('lisp-differences.jsonl');
const known = new Set(differences.map(({ lisp }) => lisp));

for (const file of ['lisp', 'lisp-more', 'lisp-faults', 'lisp-commands', 'lisp-editing', 'lisp-functions']) {
  describe(`Lisp, as recorded in ${file}.jsonl`, () => {
    for (const { name, lisp, expect } of readCases<LispCase>(`${file}.jsonl`)) {
      if (!known.has(lisp)) it(name ?? lisp.slice(0, 100), () => assert.deepEqual(outcomeOf(lisp), expect, lisp));
    }
  });
}

describe("Lisp's known differences from Emacs", () => {
  const page = fs.readFileSync(path.resolve(__dirname, '../../docs/differences.md'), 'utf8');
  for (const { name, lisp, expect, ours } of differences) {
    it(`still has that of ${name}, and lists it`, () => {
      assert.notDeepEqual(ours, expect);
      assert.deepEqual(outcomeOf(lisp), ours, lisp);
      assert.ok(page.includes(`\`${name}\``), `docs/differences.md does not name ${name}`);
    });
  }
});

describe('lisp-functions.jsonl', () => {
  it('calls every function of ours that Emacs has', () => {
    evalLisp('nil');
    const covered = new Set([...readCases<LispCase>('lisp-functions.jsonl').map(({ name }) => name), ...NOT_GENERATED]);
    const left = readCases<{ name: string; min?: number }>('lisp-signatures.jsonl').filter(
      ({ name, min }) => min !== undefined && intern(name).builtin instanceof Subr && !covered.has(name),
    );
    assert.deepEqual(left, []);
  });
});
