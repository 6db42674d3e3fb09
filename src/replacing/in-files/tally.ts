// What a replace across files has done, for its summary.
import { counted } from '../../base/wording';
import type { Note } from '../../files/notes';
import type { FileText } from '../../files/read-file';

const MOST_NAMED = 5;

/** The encoding that a file was taken to be in, if an edit could depend on that. */
export function guessOf(contents: FileText | undefined): string | undefined {
  return contents?.isDetected && !contents.doubt ? contents.encoding : undefined;
}

export class Tally {
  readonly notes: Note[] = [];
  count = 0;
  /** By the names of the files that were changed. */
  readonly counts = new Map<string, number>();
  private readonly written = new Set<string>();
  private readonly guesses = new Map<string, string>();

  get fileCount(): number {
    return this.counts.size;
  }

  add(name: string, count: number, { guess, isWritten }: { guess?: string; isWritten?: boolean }): void {
    if (count === 0) return;
    this.count += count;
    this.counts.set(name, count + (this.counts.get(name) ?? 0));
    if (isWritten) this.written.add(name);
    if (guess) this.guesses.set(name, guess);
  }

  /** `done` is such as `Replaced`. */
  summary(done: string): string {
    const { count, fileCount, notes, written, guesses } = this;
    const guessed = guesses.size > MOST_NAMED ? counted(guesses.size, 'file') : [...guesses.keys()].join(', ');
    const parts = [
      `${done} ${counted(count, 'occurrence')} in ${counted(fileCount, 'file')}`,
      written.size > 0 && `${written.size} written to disk`,
      notes.length > 0 && `${counted(notes.length, 'file')} left alone`,
      guessed && `read as ${[...new Set(guesses.values())].join(', ')}: ${guessed}`,
    ];
    return parts.filter(Boolean).join('; ');
  }
}
