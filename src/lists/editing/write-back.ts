// Writes the edits of a list to its sources: all of them, or none.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Document } from '../../interaction/ports/documents';
import type { ListView } from '../../interaction/ports/lists';
import type { RowEdit, Section } from '../rows/section';
import type { ListEdits } from './read-edits';

/** An edit that crosses somebody else's on its way to the document is merged with that, and tried again. */
const ATTEMPTS = 3;

export function* writeBack(edits: ListEdits, view: ListView): Task {
  // With a single source, writing finds the same faults before it changes anything.
  for (const [section, own] of edits.size > 1 ? edits : []) {
    section.lineEdits((yield* openToEdit(section, own)).buffer, own);
  }
  const reversals: ListEdits = new Map();
  try {
    for (const [section, own] of edits) reversals.set(section, yield* write(section, own, view));
  } catch (error) {
    for (const [section, own] of reversals) yield* write(section, own, view);
    throw error;
  }
}

function* write(section: Section, edits: readonly RowEdit[], view: ListView): Task<RowEdit[]> {
  for (let attempt = 1; ; attempt++) {
    const document = yield* openToEdit(section, edits);
    try {
      const reversals = yield* section.write(document, edits);
      view.reveal(document, section.target(document.buffer, edits[0].index));
      return reversals;
    } catch (error) {
      if (attempt === ATTEMPTS || error instanceof Quit) throw error;
    }
  }
}

/** The editor closes documents that have no tab when there are many, so each is opened just before its use. */
function* openToEdit({ origin }: Section, edits: readonly RowEdit[]): Task<Document> {
  try {
    const document = yield* origin.open();
    if (origin.check) yield* origin.check(document, edits.map(({ text }) => text).join('\n'));
    document.buffer.readOnly = yield* document.isReadOnly();
    document.buffer.checkWritable();
    return document;
  } catch (error) {
    throw error instanceof EmacsError ? error : userError(`${origin.name}: ${(error as Error).message}`);
  }
}
