// C-c C-o: a picker's rows as a list. Emacs users know this as `embark-export`.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Query } from '../../engine/search/query';
import type { Within } from '../../engine/search/scope';
import { asTyped, wanted } from '../../engine/search/terms';
import type { Context } from '../../interaction/frontend';
import { described, totalOf } from '../../lists/headings';
import type { Contents } from '../../lists/list';
import type { ListSearch } from '../../lists/list-search';
import { closeList, showList } from '../../lists/lists';
import type { Row } from '../../lists/rows/row-walk';
import { Section } from '../../lists/rows/section';
import { bySource, type Candidates, findUpTo, rowOf } from './candidates';
import { LineMatcher } from './line-matcher';

export interface Export {
  /** What was typed. */
  input: string;
  kind?: 'project';
  within?: Within;
  search: ListSearch;
}

export function* exportToList(
  context: Context,
  search: Export,
  candidates: Candidates,
  name = search.kind ? '*Project*' : '*Occur*',
): Task {
  const { input, kind } = search;
  try {
    yield* findUpTo(candidates, Infinity);
  } finally {
    candidates.stop?.();
  }
  const { omitted, terms, notes = [] } = candidates;
  const sections = yield* sectionsOf(candidates, search, context.settings);
  if (sections.length === 0) {
    yield* closeList(context, name);
    return context.frontend.message(`No matches for "${input}"`);
  }
  const query: Query = { text: input, mode: 'regexp', caseFold: false, within: search.within };
  const contents: Contents = {
    kind,
    sections,
    queries: asTyped(wanted(terms), candidates.found),
    subject: input,
    header: kind || sections.length > 1 ? `for ${described(query)}` : undefined,
    footer: [
      ...notes.map((note) => `Not searched: ${note.name}: ${note.reason}`),
      ...(omitted > 0 ? [`${counted(omitted, 'more line')} not listed`] : []),
    ],
    search: search.search,
  };
  yield* showList(context, name, contents, { focus: true });
  context.frontend.message(`Listed ${counted(totalOf(sections).entryCount, 'line')} for "${input}"`);
}

function* sectionsOf({ found, terms }: Candidates, { input, kind }: Export, settings: Settings): Task<Section[]> {
  const sections: Section[] = [];
  const groups = bySource(found);
  for (const [{ origin, outline }, candidates] of groups) {
    const matcher = new LineMatcher(terms, outline, settings);
    const rows: Row[] = [];
    for (const candidate of candidates) {
      const matches = (yield* matcher.matchesIn(candidate)).flatMap((match) => [match.start, match.end]);
      // With no term to match, each line counts as one empty match.
      rows.push(rowOf(candidate, matches.length > 0 ? matches : [0, 0]));
    }
    const title = `${groups.size > 1 ? '' : `for "${input}" `}in buffer: ${origin.name}`;
    sections.push(new Section(origin, { rows }, kind ? undefined : title));
  }
  return sections;
}
