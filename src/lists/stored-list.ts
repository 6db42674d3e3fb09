// The stored form of a list. A later release must go on reading it.
import type { Query } from '../engine/search/query';
import type { Ports } from '../interaction/ports';
import { type Contents, copyOf } from './list';
import type { ListSearch } from './list-search';
import { liveOrigins } from './origin';
import type { Row } from './rows/row-walk';
import { Section, type StoredOrigin } from './rows/section';

const VERSION = 1;
/** In characters. */
export const LARGEST_STORED = 4_000_000;
const KINDS = ['entry', 'continuation', 'context'] as const;

type Rare = Partial<Pick<Row, 'afterGap' | 'note' | 'contextLines'>> & { replaced?: [number, string][] };
type StoredRow = [
  kind: number,
  line: number,
  start: number,
  text: string,
  matches: number[],
  surroundings: number | null,
  rare?: Rare,
];

interface StoredList extends Pick<Contents, 'kind' | 'subject' | 'header' | 'footer'> {
  version: typeof VERSION;
  name: string;
  queries: Query[];
  search: ListSearch;
  sections: (StoredOrigin & { title: string; contextLines: number; rows: StoredRow[] })[];
}

export interface NamedContents {
  name: string;
  contents: Contents;
}

/** Undefined for a list that is too long. */
export function textOfList({ name, contents }: NamedContents): string | undefined {
  const { kind, subject, header, footer, search, queries } = contents;
  const size = contents.sections.flatMap(({ rows }) => rows).reduce((sum, { text }) => sum + text.length, 0);
  if (size > LARGEST_STORED) return undefined;
  const sections = copyOf(contents).sections.map((section) => {
    section.noteStarts();
    const { origin, title, contextLines, rows } = section;
    return { ...origin.toJSON(), title, contextLines, rows: rows.map(storedRow) };
  });
  const about = {
    kind,
    subject,
    header,
    footer,
    search,
    queries: queries.map((query) => ({ ...query, within: undefined })),
  };
  const text = JSON.stringify({ version: VERSION, name, ...about, sections } satisfies StoredList);
  return text.length > LARGEST_STORED ? undefined : text;
}

function storedRow({
  kind,
  line,
  start,
  text,
  matches,
  surroundings,
  afterGap,
  note,
  contextLines,
  replaced,
}: Row): StoredRow {
  const row: StoredRow = [KINDS.indexOf(kind), line, start, text, matches, surroundings ?? null];
  const rare = { afterGap: afterGap || undefined, note, contextLines, replaced: replaced && [...replaced] };
  if (Object.values(rare).some((value) => value !== undefined)) row.push(rare);
  return row;
}

/** Undefined for another version, and for a text that is damaged. */
export function listOfText(ports: Ports, text: string): NamedContents | undefined {
  try {
    const { version, name, sections, ...about } = JSON.parse(text) as StoredList;
    if (version !== VERSION) return undefined;
    const origins = liveOrigins(
      ports,
      sections.map((section) => ({ uri: section.uri, name: section.name })),
    );
    const read = sections.map(
      ({ title, contextLines, rows }, index) =>
        new Section(origins[index], { rows: rows.map(rowOf), contextLines }, title),
    );
    return { name, contents: { ...about, sections: read } };
  } catch {
    return undefined;
  }
}

function rowOf([kind, line, start, text, matches, surroundings, { replaced, ...rare } = {}]: StoredRow): Row {
  const row = { kind: KINDS[kind], line, start, text, matches, surroundings: surroundings ?? undefined };
  return { ...row, afterGap: false, ...rare, replaced: replaced && new Map(replaced) };
}
