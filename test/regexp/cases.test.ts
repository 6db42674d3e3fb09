import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { Tuning } from '../../src/engine/regexp/tuning';
import type { RegexpOptions } from '../../src/engine/regexp/types';
import { readCases } from '../support/read-cases';
import { compileWith, TUNINGS } from './support/tunings';

interface RegexpCase extends RegexpOptions {
  regexp: string;
  text: string;
  op: 'forward' | 'backward' | 'at';
  from: number;
  bound?: number;
  expect: { match?: number[] | null; error?: string };
}

function answer(tuning: Tuning, { regexp, text, op, from, bound, ...options }: RegexpCase): RegexpCase['expect'] {
  try {
    const compiled = compileWith(tuning, regexp, options);
    const method = ({ forward: 'searchForward', backward: 'searchBackward', at: 'matchAt' } as const)[op];
    const match = compiled[method](text, from, bound);
    // Emacs leaves out the last groups if they did not match.
    while (match?.at(-1) === -1) match.pop();
    return { match };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

describe("regexps, against Emacs's recorded answers", () => {
  const written = ['regexp', 'regexp-tables', 'regexp-kinds'].flatMap((file) => readCases<RegexpCase>(`${file}.jsonl`));
  const random = readCases<RegexpCase>('regexp-random.jsonl');

  for (const [turn, [name, tuning]] of Object.entries(TUNINGS).entries()) {
    it(`gives them with ${name}`, () => {
      // The other tunings share out the random cases.
      const cases = [
        ...written,
        ...random.filter((_, index) => name.startsWith('everything') || index % 5 === turn % 5),
      ];
      const wrong = cases.filter((recorded) => !isDeepStrictEqual(answer(tuning, recorded), recorded.expect));
      const shown = wrong.slice(0, 3).map((recorded) => ({ ...recorded, got: answer(tuning, recorded) }));
      assert.deepEqual(shown, []);
    });
  }
});
