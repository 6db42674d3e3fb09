// The files that have unsaved changes, and saving them.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { BUILDER_SCHEME, OCCUR_SCHEME } from '../../interaction/ports/schemes';
import { searchPathAt } from '../finding/file-set';
import { type Note, showNotes } from '../notes';

export interface Unsaved {
  uri: string;
  name: string;
  /** The URIs of a notebook's cells. */
  cells?: string[];
  readonly isDirty: boolean;
  save(): Task<boolean>;
}

/** As in Emacs, a buffer with no file is left out. */
export function unsavedFiles(ports: Ports): Unsaved[] {
  const notebooks = ports.project.notebooks();
  const cells = new Set(notebooks.flatMap((notebook) => notebook.cells));
  const hasFile = ({ uri }: { uri: string }): boolean =>
    !cells.has(uri) && !['untitled', OCCUR_SCHEME, BUILDER_SCHEME].includes(uri.slice(0, uri.indexOf(':')));
  const named = notebooks.map((notebook) => ({ ...notebook, name: searchPathAt(ports, notebook.uri, 'file').path }));
  return [...ports.documents.all(), ...named].filter((file) => file.isDirty && hasFile(file));
}

/** Saves files one by one, and then says how that went. */
export class Saving {
  private count = 0;
  private readonly failed: Note[] = [];

  *save(file: Unsaved): Task {
    if (yield* file.save()) this.count++;
    else this.failed.push({ name: file.name, reason: 'the editor could not write it' });
  }

  report({ frontend, ports }: Context): void {
    frontend.message(`Saved ${counted(this.count, 'file')}`);
    showNotes(ports, this.failed, 'not saved');
  }
}
