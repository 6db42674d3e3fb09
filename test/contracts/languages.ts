// The Languages port hands on what extensions provide.
import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import type { Document } from '../../src/interaction/ports/documents';
import type { Languages } from '../../src/interaction/ports/languages';
import type { Provided } from '../support/memory-languages';
import type { Contract } from './contract';

export interface LanguagesRig {
  languages: Languages;
  /** It has the text `one\ntwo\n`, with CRLF in its file. */
  document: Document;
  /** An extension starts to provide these. The later symbols lie within the first. */
  provide(provided: Provided): void;
}

export const languagesContract: Contract<LanguagesRig> = {
  *'has nothing while no extension provides anything'({ languages, document }): Task {
    const own = languages.diagnostics().filter(({ uri }) => uri === document.uri);
    assert.deepEqual([yield* languages.symbols(document), yield* languages.references(document, 0), own], [[], [], []]);
  },

  *'gives symbols by offsets, and references and problems by lines'({ languages, document, provide }) {
    const location = { uri: document.uri, start: { line: 1, column: 0 }, end: { line: 1, column: 3 } };
    const symbols = [
      { name: 'one', kind: 'function', start: 0, end: 7 },
      { name: 'two', kind: 'variable', start: 4, end: 7 },
    ] as const;
    const diagnostics = [{ ...location, message: 'No', severity: 'warning' } as const];
    provide({ symbols: [...symbols], references: [location], diagnostics });
    assert.deepEqual(yield* languages.symbols(document), symbols);
    assert.deepEqual(yield* languages.references(document, 5), [location]);
    assert.deepEqual(
      languages.diagnostics().filter(({ uri }) => uri === document.uri),
      diagnostics,
    );
  },
};
