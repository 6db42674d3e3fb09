// Emacs's `read-regexp`: the prompt of occur, the line commands, the project commands and highlighting.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import { matchSpan } from '../engine/buffer/search';
import type { Span } from '../engine/buffer/span';
import type { Match, Regexp } from '../engine/regexp/types';
import { eachMatch, type MatchSource } from '../engine/search/matches';
import { compileQuery, foldsCase, matchSource, type Query, type SearchMode } from '../engine/search/query';
import { type Scope, spansFor } from '../engine/search/scope';
import { filterPhrase } from '../engine/search/syntax-filter';
import type { BoxItem, Context, Face, Frontend } from '../interaction/frontend';
import { highlightGroups } from '../interaction/highlighting/group-highlight';
import { argument } from '../interaction/prompts/arguments';
import { type Hint, hintRow, patternHint, problemWith, TAKE_HINT } from '../interaction/prompts/hints';
import { type Minibuffer, readString } from '../interaction/prompts/minibuffer';
import { patternSuggestions } from '../interaction/prompts/suggestions';
import { CASE_COUNTS, CodeToggle } from './code-toggle';
import { queryOptions, scopeOf } from './query-arguments';
import { countRows, type QueryCounter } from './query-counter';
import { ScopeChoice, type Searched } from './scope-choice';

export const TOGGLE_CASE = 'M-s c';
const HISTORY = 'regexp-history';
/** More than a screen shows. */
const MOST_PREVIEWED = 1000;

export interface QueryPrompt {
  prompt: string;
  /** An empty answer stands for the last regexp. */
  offersLast?: boolean;
  /** The warning at an empty prompt, for a command that would then do much. Such a prompt has a preview too. */
  ifEmpty?: string;
  laxWhitespace?: boolean;
  /** The scope where nothing is selected. Without it, the command has no use for a selection. */
  scope?: Scope;
  /** Without it, the command takes no `within`. */
  searched?: Searched;
  /** Shows more of what the command would do than the matches in sight. */
  preview?(source: MatchSource<Regexp>, spans: Span[]): Task;
  counter?: QueryCounter;
}

export function* readQuery(context: Context, options: QueryPrompt): Task<Query> {
  const { buffer, settings, frontend } = context;
  const given = queryOptions(context);
  const { laxWhitespace = options.laxWhitespace, syntaxFilter } = given;
  let { caseFold } = given;
  const code = new CodeToggle(context, given.mode);
  const where = yield* ScopeChoice.of(context, options.searched);
  const modeFor = (text: string): SearchMode => code.modeFor(text) ?? 'regexp';
  const queryFor = (text: string): Query => ({
    text,
    mode: modeFor(text),
    laxWhitespace,
    caseFold: caseFold ?? foldsCase(text, modeFor(text) === 'regexp', settings),
    syntaxFilter,
    scope: options.scope && scopeOf(context, options.scope, where.within),
    within: where.within,
  });
  const compile = (text: string): Regexp => compileQuery(queryFor(text), buffer, settings);
  const hintFor = (from: string): Hint | undefined =>
    modeFor(from) === 'regexp' ? patternHint(buffer, from, compile) : undefined;

  function toggleCase(minibuffer: Minibuffer): void {
    if (code.isOn(minibuffer.answer)) throw userError(CASE_COUNTS);
    caseFold = !queryFor(minibuffer.answer).caseFold;
    minibuffer.note = caseFold ? 'Case is ignored' : 'Case must match';
  }

  function clearPreview(): void {
    for (const face of ['lazy-highlight', 'preview'] as const) frontend.highlight(face, []);
    highlightGroups(frontend, []);
  }

  function* preview(text: string, minibuffer: Minibuffer): Task {
    const isValid = (text || options.ifEmpty) && !problemWith(() => compile(text));
    if (isValid) yield* previewMatches(text);
    else clearPreview();
    const show = (): void => frontend.updateBox(minibuffer.view().box);
    if (options.counter) yield* options.counter.count(isValid ? queryFor(text) : undefined, show);
  }

  function* previewMatches(text: string): Task {
    const query = queryFor(text);
    const [source, spans] = [matchSource(query, buffer, settings), yield* spansFor(query, buffer)];
    yield* options.preview?.(source, spans) ?? showMatches(frontend, source, spans);
    highlightGroups(frontend, query.mode === 'code' ? yield* matchesInSight(frontend, source, spans) : [], 'code');
  }

  if (context.args.regexp !== undefined) code.ignoreHistory();
  const last = options.offersLast ? context.history.get(HISTORY)[0] : undefined;
  const text =
    argument(context, 'regexp', 'string') ??
    (yield* readString(
      context,
      where.addTo(
        code.addTo({
          prompt: options.prompt + filterPhrase(syntaxFilter),
          history: HISTORY,
          default: last,
          suggestions: patternSuggestions(context, true),
          keys: { [TOGGLE_CASE]: toggleCase, [TAKE_HINT]: (m) => m.set(hintFor(m.text)?.fix?.from ?? m.text) },
          items: (typed) => [
            ...remarks(typed ? problemWith(() => compile(typed)) : options.ifEmpty, hintFor(typed)),
            ...countRows(options.counter?.countOf(queryFor(typed || (last ?? '')))),
          ],
          validate: compile,
          preview,
        }),
      ),
    ));
  if (context.args.regexp === undefined) clearPreview();
  else compile(text);
  if (context.args.regexp === undefined || given.mode) code.settle(text);
  return queryFor(text);
}

export function* readOccurQuery(
  context: Context,
  prompt: string,
  searched: Searched,
  scope?: Scope,
  counter?: QueryCounter,
): Task<Query> {
  const query = yield* readQuery(context, { prompt, scope, searched, counter, offersLast: true });
  if (!query.text) throw userError('Occur needs something to look for');
  return query;
}

function remarks(problem?: string, hint?: Hint): BoxItem[] {
  return [...(problem ? [{ label: problem, icon: 'warning' }] : []), ...(hint ? [hintRow(hint)] : [])];
}

export function* showMatches(frontend: Frontend, source: MatchSource, within: readonly Span[]): Task {
  const matches = yield* matchesInSight(frontend, source, within);
  frontend.highlight(
    'lazy-highlight',
    matches.map((match) => matchSpan(match)),
  );
}

function* matchesInSight(
  frontend: Frontend,
  { buffer, regexp, filter }: MatchSource,
  within: readonly Span[],
): Task<Match[]> {
  const matches: Match[] = [];
  for (const sight of frontend.visibleSpans()) {
    for (const { start, end } of within) {
      const shown = { start: Math.max(start, sight.start), end: Math.min(end, sight.end) };
      yield* eachMatch(buffer, regexp, shown, (match) => matches.push(match) < MOST_PREVIEWED, filter);
    }
  }
  return matches;
}

/** Gives those of `spans` that are in sight a face. */
export function showSpans({ frontend }: Context, face: Face, spans: readonly Span[]): void {
  const sights = frontend.visibleSpans();
  const isSeen = ({ start, end }: Span): boolean => sights.some((sight) => start <= sight.end && end >= sight.start);
  frontend.highlight(face, spans.filter(isSeen));
}
