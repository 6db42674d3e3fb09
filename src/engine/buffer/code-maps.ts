// Each buffer's `CodeMap`. It is made at first use, and an edit discards only what lies after it.
import type { Syntax } from '../characters/syntax-table';
import { CodeMap } from '../code/code-map';
import type { CodeSource, Searchable } from '../regexp/types';
import type { Buffer } from './buffer';
import type { Revision } from './marker';

interface Entry {
  readonly map: CodeMap;
  readonly syntax: Syntax;
  readonly language: string | undefined;
  revision: Revision;
  size: number;
}

const entries = new WeakMap<Buffer, Entry>();

/** What `regexp` needs, if anything, to search a part of the buffer that starts at `start`. */
export function codeSource(buffer: Buffer, regexp: Searchable, start: number): CodeSource | undefined {
  return regexp.readsCode ? { start, map: () => codeMapOf(buffer) } : undefined;
}

/** The map holds until the next edit. */
export function codeMapOf(buffer: Buffer): CodeMap {
  const { syntaxTable, language, revision, size } = buffer;
  let entry = entries.get(buffer);
  if (entry?.syntax !== syntaxTable.syntax || entry.language !== language) {
    entry = { map: new CodeMap(buffer), syntax: syntaxTable.syntax, language, revision, size };
    entries.set(buffer, entry);
  }
  if (entry.revision !== revision) {
    let [head, tail] = [size, size];
    for (let edit = entry.revision.next; edit; edit = edit.next) {
      head = Math.min(head, edit.start);
      tail = Math.min(tail, entry.size - edit.end);
      entry.size += edit.length - (edit.end - edit.start);
    }
    entry.map.followEdits(head, tail);
    entry.revision = revision;
  }
  return entry.map;
}
