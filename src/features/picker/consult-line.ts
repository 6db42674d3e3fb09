// `consult-line` and `consult-line-multi`: pick a line of this document, or of any open one.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Query } from '../../engine/search/query';
import { filterPhrase } from '../../engine/search/syntax-filter';
import { parseTerms, type TermOptions } from '../../engine/search/terms';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { queryOptions } from '../../queries/query-arguments';
import { renewedScope, ScopeChoice } from '../../queries/scope-choice';
import { listSource } from '../../lists/list-search';
import { listIn } from '../../lists/lists';
import { documentOf, liveOrigins, originOf } from '../../lists/origin';
import type { Origin, StoredOrigin } from '../../lists/rows/section';
import { BufferLines } from './buffer-lines';
import { exportToList } from './export';
import { pick, type Picking } from './pick';
import type { PastPicker } from './repeat';
import { replaceInLines } from './replace';
import { numberedRows, placedRows } from './rows';

export function* consultLine(context: Context, past?: PastPicker): Task {
  const { documents } = context.ports;
  // A picker that is repeated goes back to its document, if that is still open.
  const earlier = past?.from && documents.find(past.from.uri);
  const buffer = earlier?.hasTab ? earlier.buffer : context.buffer;
  if (!documents.holding(buffer)) throw userError('No text editor is active');
  const picking = yield* linePicking(context, 'consult-line', [buffer], past);
  yield* pick(context, {
    ...picking,
    prompt: `Go to line${filterPhrase(queryOptions(context).syntaxFilter)}`,
    rowsOf: numberedRows,
  });
}

export function* consultLineMulti(context: Context, past?: PastPicker): Task {
  const open = (yield* context.frontend.buffers()).filter((buffer) => !listIn({ ...context, buffer }));
  const buffers = open.includes(context.buffer) ? [...new Set([context.buffer, ...open])] : open;
  const picking = yield* linePicking(context, 'consult-line-multi', buffers, past);
  yield* pick(context, { ...picking, prompt: 'Go to line in open documents', rowsOf: placedRows });
}

function* linePicking(
  context: Context,
  name: string,
  buffers: Buffer[],
  past?: PastPicker,
): Task<Omit<Picking, 'prompt' | 'rowsOf'>> {
  const where = yield* ScopeChoice.of(
    context,
    buffers.length === 1 && buffers[0] === context.buffer ? 'document' : 'documents',
  );
  const { documents } = context.ports;
  const watched = new Map(buffers.map((buffer) => [documentOf(documents, buffer).uri, buffer]));
  const [uri] = watched.keys();
  const [first = context.buffer] = buffers;
  const point = first === context.buffer ? first.point : 0;
  const from = first.marker(first.clamp(past?.from && past.from.uri === uri ? past.from.offset : point));
  const { syntaxFilter } = queryOptions(context);
  const origins = buffers.map((buffer) => originOf(documents, buffer));
  return {
    placeholder: 'Words or regexps in any order; !word leaves out, =text is plain',
    history: 'consult-line-history',
    initial: argument(context, 'initial', 'string') ?? '',
    again: { name, args: { syntaxFilter }, from: { uri, offset: from.position } },
    bookmark: past?.bookmark,
    watched,
    where,
    find: (input, caseFold) =>
      new BufferLines(
        context,
        parseTerms(input, context.settings, { syntaxFilter, caseFold }),
        buffers,
        where.within,
        from.position,
      ),
    list: (input, caseFold) => exportLines(context, { origins, input, syntaxFilter, caseFold, within: where.within }),
    replace: (candidates) => replaceInLines(context, candidates, watched),
  };
}

interface LineSearch extends TermOptions, Pick<Query, 'within'> {
  origins: (Origin | StoredOrigin)[];
  input: string;
}

const byLines = listSource<LineSearch>('consult-line', function* (context, search, name): Task {
  yield* exportLines(context, { ...search, within: yield* renewedScope(context, search.within, 'documents') }, name);
});

/** A list is in the order of its documents, and does not wrap. */
function* exportLines(context: Context, search: LineSearch, name?: string): Task {
  const { input, within } = search;
  const buffers: Buffer[] = [];
  for (const origin of liveOrigins(context.ports, search.origins)) buffers.push((yield* origin.open()).buffer);
  const lines = new BufferLines(context, parseTerms(input, context.settings, search), buffers, within);
  yield* exportToList(context, { input, within, search: byLines(search) }, lines, name);
}
