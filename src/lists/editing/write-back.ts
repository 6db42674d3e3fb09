// Writes the edits of a list to its sources: all of them, or none.
import { EmacsError, Quit, userError } from '../../base/errors';
import { concurrently } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Background } from '../../interaction/ports/background';
import type { Document } from '../../interaction/ports/documents';
import type { ListView } from '../../interaction/ports/lists';
import type { RowEdit, Section } from '../rows/section';
import type { ListEdits } from './read-edits';

/** An edit that crosses somebody else's on its way to the document is merged with that, and tried again. */
const ATTEMPTS = 3;
/** The editor keeps about fifty documents that have no tab. */
const OPENED_AT_ONCE = 20;

export function* writeBack(edits: ListEdits, view: ListView, background: Background): Task {
  // With a single source, writing finds the same faults before it changes anything.
  if (edits.size < 2) {
    for (const [section, own] of edits) yield* write(section, own, view);
    return;
  }
  const reversals: ListEdits = new Map();
  const showProgress = (): void => background.showProgress(`Editing: ${reversals.size} of ${edits.size} files`);
  try {
    showProgress();
    yield* eachSource(edits, function* (section, own) {
      section.lineEdits((yield* openToEdit(section, own)).buffer, own);
    });
    yield* eachSource(edits, function* (section, own) {
      reversals.set(section, yield* write(section, own, view));
      showProgress();
    });
  } catch (error) {
    for (const [section, own] of reversals) yield* write(section, own, view);
    throw error;
  } finally {
    background.showProgress(undefined);
  }
}

/** Opening a document takes several trips to the window, so many are opened together, ahead of their turn. */
function* eachSource(edits: ListEdits, visit: (section: Section, own: RowEdit[]) => Task): Task {
  const sections = [...edits.keys()];
  for (let at = 0; at < sections.length; at += OPENED_AT_ONCE) {
    const batch = sections.slice(at, at + OPENED_AT_ONCE);
    yield* concurrently(batch.map(openAhead));
    for (const section of batch) yield* visit(section, edits.get(section)!);
  }
}

function* openAhead({ origin }: Section): Task {
  try {
    yield* origin.open();
  } catch (error) {
    // It is tried again in its turn.
    if (error instanceof Quit) throw error;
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

/** The editor closes documents that have no tab when there are many, so one may have to be opened again. */
function* openToEdit({ origin }: Section, edits: readonly RowEdit[]): Task<Document> {
  for (let attempt = 1; ; attempt++) {
    let document: Document | undefined;
    try {
      document = yield* origin.open();
      if (origin.check) yield* origin.check(document, edits.map(({ text }) => text).join('\n'));
      document.buffer.readOnly = yield* document.isReadOnly();
      document.buffer.checkWritable();
      return document;
    } catch (error) {
      if (document?.isClosed && attempt < ATTEMPTS && !(error instanceof Quit)) continue;
      throw error instanceof EmacsError ? error : userError(`${origin.name}: ${(error as Error).message}`);
    }
  }
}
