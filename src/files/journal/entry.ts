// What the journal knows of one change to one file: enough to take it back.
import { bytesOf } from '../../base/bytes';
import type { Task } from '../../base/task';
import { applyEdits, type Edit } from '../../engine/buffer/span';
import { type Anchors, anchorsOf, findEdits } from '../anchors';
import { checksum } from '../checksum';
import { LeftAlone } from '../notes';

export interface Entry {
  uri: string;
  name: string;
  /** How many replacements it takes back. */
  count: number;
  /** How many more were made, and have been edited since. */
  edited?: number;
  /** That of the file's text. Format 1 has none for a file that was written to disk. */
  encoding?: string;
  /** The file was written to disk, so the edits are of its bytes, each a character. Otherwise they are of its text. */
  isOfBytes?: boolean;
  /** The checksums of the contents before the change and after it. */
  before: string;
  after: string;
  /** What turns the one back into the other. For each edit: its distance from the last, its length, and the old text. */
  edits: (number | string)[];
  anchors?: Anchors;
}

/** `after` is the file's text or the characters of its bytes, and `undoing` takes the replacements back there. */
export function* entryFor(
  about: Omit<Entry, 'before' | 'after' | 'edits' | 'anchors'>,
  before: string | Uint8Array,
  after: string,
  undoing: readonly Edit[],
): Task<Entry> {
  return {
    ...about,
    before: yield* checksum(before),
    after: yield* checksumOfForm(about, after),
    edits: packEdits(undoing),
    // The next untitled document has the same URI, and must not pass for this one.
    anchors: about.uri.startsWith('untitled:') || undoing.length === 0 ? undefined : yield* anchorsOf(after, undoing),
  };
}

function checksumOfForm({ isOfBytes }: Pick<Entry, 'isOfBytes'>, contents: string): Task<string> {
  return checksum(isOfBytes ? bytesOf(contents) : contents);
}

export function packEdits(edits: readonly Edit[]): Entry['edits'] {
  const packed: Entry['edits'] = [];
  edits.forEach(({ start, end, text }, index) => packed.push(start - (edits[index - 1]?.end ?? 0), end - start, text));
  return packed;
}

function unpackEdits(packed: Entry['edits']): Edit[] {
  const edits: Edit[] = [];
  for (let at = 0, end = 0; at < packed.length; at += 3) {
    const start = end + Number(packed[at]);
    end = start + Number(packed[at + 1]);
    edits.push({ start, end, text: String(packed[at + 2]) });
  }
  return edits;
}

/** The edits that take a change back in `contents`, and none if it is not there. `versions` are those of a `Logged`. */
export function* undoingIn(contents: string, versions: readonly Entry[]): Task<{ edits: Edit[]; entry?: Entry }> {
  const [last] = versions;
  const sum = yield* checksumOfForm(last, contents);
  const entry = versions.find(({ after }) => after === sum);
  if (entry) {
    const edits = unpackEdits(entry.edits);
    if ((yield* checksumOfForm(entry, applyEdits(contents, edits))) === entry.before) return { edits, entry };
    throw new LeftAlone(entry, 'its part of the journal is damaged');
  }
  if (last.count === 0) return { edits: [], entry: last };
  if (sum === last.before) return { edits: [] };
  const edits = last.anchors && (yield* findEdits(contents, unpackEdits(last.edits), last.anchors));
  if (!edits) throw new LeftAlone(last, 'it has changed since the replace');
  return { edits, entry: last };
}

export function isEntry(value: unknown): value is Entry {
  const { uri, name, count, before, after, edits, anchors } = Object(value);
  const isPart = (part: unknown, at: number): boolean => typeof part === (at % 3 === 2 ? 'string' : 'number');
  const isAnchor = (anchor: unknown): boolean => Array.isArray(anchor) && anchor.every(Number.isInteger);
  return (
    [uri, name, before, after].every((field) => typeof field === 'string') &&
    typeof count === 'number' &&
    Array.isArray(edits) &&
    edits.length % 3 === 0 &&
    edits.every(isPart) &&
    (!anchors || (Array.isArray(anchors.runs) && anchors.runs.length > 0 && anchors.runs.every(isAnchor)))
  );
}
