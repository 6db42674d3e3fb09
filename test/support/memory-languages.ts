// The Languages port in memory. test/contracts/languages.ts holds it to the real editor.
import { type Task, wait } from '../../src/base/task';
import type { Diagnostic, DocumentSymbol, Languages, Location } from '../../src/interaction/ports/languages';

/** What language extensions provide. A promise stands for a slow one. */
export interface Provided {
  symbols?: DocumentSymbol[] | Promise<DocumentSymbol[]>;
  references?: Location[] | Promise<Location[]>;
  diagnostics?: Diagnostic[];
}

export class MemoryLanguages implements Languages {
  provided: Provided = {};

  *symbols(): Task<DocumentSymbol[]> {
    return yield* wait(Promise.resolve(this.provided.symbols ?? []));
  }

  *references(): Task<Location[]> {
    return yield* wait(Promise.resolve(this.provided.references ?? []));
  }

  diagnostics() {
    return this.provided.diagnostics ?? [];
  }
}
