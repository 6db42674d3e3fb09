// What a replace across files, or its undoing, has done. The summary says it, and the lists hear of it.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { perEditor } from '../../interaction/ports/per-editor';
import type { ProjectFile } from '../file-modes';
import { type Note, showNotes } from '../notes';
import type { FileText } from '../read-file';
import { awaitTabs, leftUnsaved } from './edit-document';

const MOST_NAMED = 5;

export interface Replaced {
  uri: string;
  /** The text that the edits were made in. */
  before: string;
  edits: readonly Edit[];
  isUndo?: boolean;
}

export interface ReplaceListener {
  onReplaced(replaced: Replaced): Task;
  /** The replace has paused or ended. */
  onSettled(): Task;
}

export const replaceListeners = perEditor(() => new Set<ReplaceListener>());

export interface Made {
  /** The document that was edited. */
  document?: Document;
  isWritten?: boolean;
  /** The file as it was read. */
  contents?: FileText;
  change?: Omit<Replaced, 'uri'>;
}

export class Outcome {
  readonly notes: Note[] = [];
  /** By URI, how many replacements each file has had. */
  readonly counts = new Map<string, number>();
  /** By URI, how many matches were passed over since they are no longer as they were shown. */
  readonly changed = new Map<string, number>();
  private readonly documents = new Set<Document>();
  private readonly written = new Set<string>();
  /** By name, the encodings that files were taken to be in, where an edit could depend on that. */
  private readonly guesses = new Map<string, string>();
  private readonly unannounced: Replaced[] = [];

  constructor(private readonly ports: Ports) {}

  get count(): number {
    return sum(this.counts);
  }

  /** A count below zero is for replacements that have been taken back. */
  add({ uri, name }: ProjectFile, count: number, { document, isWritten, contents, change }: Made): void {
    const total = count + (this.counts.get(uri) ?? 0);
    if (total > 0) this.counts.set(uri, total);
    else this.counts.delete(uri);
    if (change && change.edits.length > 0) this.unannounced.push({ uri, ...change });
    if (count <= 0) return;
    if (document) this.documents.add(document);
    if (isWritten) this.written.add(uri);
    if (contents?.isDetected && !contents.doubt) this.guesses.set(name, contents.encoding);
  }

  /** If it is stopped, the next call goes on. */
  *announce(): Task {
    for (; this.unannounced.length > 0; this.unannounced.shift()) {
      for (const listener of replaceListeners(this.ports)) yield* listener.onReplaced(this.unannounced[0]);
    }
  }

  *settle(): Task {
    yield* this.announce();
    for (const listener of replaceListeners(this.ports)) yield* listener.onSettled();
    yield* awaitTabs(this.ports, this.documents);
  }

  /** `done` is such as `Replaced 2 occurrences in 1 file`. */
  summary(done: string): string {
    const { notes, written, guesses } = this;
    const [unsaved, changed] = [leftUnsaved(this.ports, this.documents).length, sum(this.changed)];
    const guessed = guesses.size > MOST_NAMED ? counted(guesses.size, 'file') : [...guesses.keys()].join(', ');
    const parts = [
      done,
      written.size > 0 && `${written.size} written to disk`,
      unsaved > 0 && `${unsaved} unsaved`,
      changed > 0 && `${counted(changed, 'changed match')} passed over`,
      notes.length > 0 && `${counted(notes.length, 'file')} left alone`,
      guessed && `read as ${[...new Set(guesses.values())].join(', ')}: ${guessed}`,
    ];
    return parts.filter(Boolean).join('; ');
  }

  /** Such as `2 occurrences in 1 file`. */
  tally(noun: string): string {
    return `${counted(this.count, noun)} in ${counted(this.counts.size, 'file')}`;
  }

  /** Names the files that were left alone since the last call. */
  showNotes(): void {
    showNotes(this.ports, this.notes.splice(0), 'left alone');
  }
}

function sum(counts: Map<string, number>): number {
  return [...counts.values()].reduce((total, count) => total + count, 0);
}
