// What the contracts of the ports for documents and their editors run on.
import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import type { Edit } from '../../src/engine/buffer/span';
import type { Document } from '../../src/interaction/ports/documents';
import type { Ports } from '../../src/interaction/ports';

export interface Rig extends Pick<
  Ports,
  'background' | 'configuration' | 'decorations' | 'diffs' | 'documents' | 'lists' | 'pad' | 'previews' | 'workbench'
> {
  /** Writes a file, and gives its URI. */
  write(name: string, text: string): Task<string>;
  read(uri: string): Task<string>;
  /** The user opens a file, and its editor has the focus. */
  show(uri: string): Task<Document>;
  /** The user closes the editor that has the focus, and saves nothing. */
  closeEditor(): Task;
  /** The user presses plain keys in the editor that has the focus. */
  press(keys: string): Task;
  undo(): Task;
  /** Somebody else edits a document. */
  edit(document: Document, edit: Edit): Task;
  /** The texts in view that have one of our colours as their background. */
  highlights(colour: string): Task<string[]>;
  /** The texts of our status bar items. */
  status(): Task<string[]>;
  warnings(): Task<string[]>;
  /** Lets messages arrive. */
  pause(): Task;
}

const MOST_PAUSES = 100;

/** Waits until `actual` gives what is expected: the real editor reports a little later. */
export function* until<T>(rig: Rig, actual: () => T | Task<T>, expected: T): Task {
  for (let pauses = 0; ; pauses++) {
    const given = actual();
    const value = typeof given === 'object' && given && 'next' in given ? yield* given : given;
    try {
      return assert.deepEqual(value, expected);
    } catch (error) {
      if (pauses === MOST_PAUSES) throw error;
    }
    yield* rig.pause();
  }
}

export function* shownFile(rig: Rig, text: string, name = 'a.txt'): Task<Document> {
  return yield* rig.show(yield* rig.write(name, text));
}
