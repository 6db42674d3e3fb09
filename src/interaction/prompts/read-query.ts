// Emacs's `read-regexp`: the prompt of occur, the line commands, the project commands and highlighting.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { fromPoint } from '../../engine/lines/matching-lines';
import type { Regexp } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';
import { compileQuery, foldsCase, type Query } from '../../engine/search/query';
import { SEARCH_MODES } from '../../engine/search/settings';
import type { BoxItem, Context, Face } from '../frontend';
import { argument, choiceArgument } from './arguments';
import { type Hint, hintRow, patternHint, problemWith, TAKE_HINT } from './hints';
import { type Minibuffer, readString } from './minibuffer';
import { patternSuggestions } from './suggestions';

export const TOGGLE_CASE = 'M-s c';
const HISTORY = 'regexp-history';
/** More than a screen shows. */
const MOST_PREVIEWED = 1000;

export const QUERY_ARGS = {
  regexp: 'What to look for.',
  mode: 'How to read `regexp`: `regexp`, `literal`, `word`, `symbol` or `char-fold`.',
  caseFold: 'Whether to ignore case, whatever capitals `regexp` has.',
  laxWhitespace: 'Whether a space matches `search-whitespace-regexp`.',
};

export const LINE_ARGS = {
  ...QUERY_ARGS,
  wholeBuffer: 'Take the whole document, wherever point and the selection are.',
};

export interface QueryPrompt {
  prompt: string;
  /** An empty answer stands for the last regexp. */
  offersLast?: boolean;
  laxWhitespace?: boolean;
  /** Shows more of what the command would do than the matches in sight. */
  preview?(regexp: Regexp): Task;
}

export function* readQuery(context: Context, options: QueryPrompt): Task<Query> {
  const { buffer, settings, frontend } = context;
  const mode = choiceArgument(context, 'mode', SEARCH_MODES) ?? 'regexp';
  const laxWhitespace = argument(context, 'laxWhitespace', 'boolean') ?? options.laxWhitespace;
  let caseFold = argument(context, 'caseFold', 'boolean');
  const queryFor = (text: string): Query => ({
    text,
    mode,
    laxWhitespace,
    caseFold: caseFold ?? foldsCase(text, mode === 'regexp', settings),
  });
  const compile = (text: string): Regexp => compileQuery(queryFor(text), buffer, settings);
  const hintFor = (from: string): Hint | undefined =>
    mode === 'regexp' ? patternHint(buffer, from, compile) : undefined;

  function toggleCase(minibuffer: Minibuffer): void {
    caseFold = !queryFor(minibuffer.answer).caseFold;
    minibuffer.note = caseFold ? 'Case is ignored' : 'Case must match';
  }

  function clearPreview(): void {
    for (const face of ['lazy-highlight', 'preview'] as const) frontend.highlight(face, []);
  }

  function* preview(text: string): Task {
    if (!text || problemWith(() => compile(text))) return clearPreview();
    yield* options.preview?.(compile(text)) ?? showMatches(context, compile(text));
  }

  const text =
    argument(context, 'regexp', 'string') ??
    (yield* readString(context, {
      prompt: options.prompt,
      history: HISTORY,
      default: options.offersLast ? context.history.get(HISTORY)[0] : undefined,
      suggestions: patternSuggestions(context, true),
      keys: { [TOGGLE_CASE]: toggleCase, [TAKE_HINT]: (m) => m.set(hintFor(m.text)?.fix?.from ?? m.text) },
      items: (typed) => remarks(() => compile(typed), hintFor(typed)),
      validate: compile,
      preview,
    }));
  if (context.args.regexp === undefined) clearPreview();
  else compile(text);
  return queryFor(text);
}

export function* readOccurQuery(context: Context, prompt: string): Task<Query> {
  const query = yield* readQuery(context, { prompt, offersLast: true });
  if (!query.text) throw userError('Occur needs something to look for');
  return query;
}

function remarks(compile: () => Regexp, hint?: Hint): BoxItem[] {
  const problem = problemWith(compile);
  return [...(problem ? [{ label: problem, icon: 'warning' }] : []), ...(hint ? [hintRow(hint)] : [])];
}

export function* showMatches({ buffer, frontend }: Context, regexp: Regexp, within?: readonly Span[]): Task {
  const matches: Span[] = [];
  for (const sight of frontend.visibleSpans()) {
    for (const { start, end } of within ?? [sight]) {
      const shown = { start: Math.max(start, sight.start), end: Math.min(end, sight.end) };
      yield* eachMatch(buffer, regexp, shown, (match) => matches.push(matchSpan(match)) < MOST_PREVIEWED);
    }
  }
  frontend.highlight('lazy-highlight', matches);
}

/** Gives those of `spans` that are in sight a face. */
export function showSpans({ frontend }: Context, face: Face, spans: readonly Span[]): void {
  const sights = frontend.visibleSpans();
  const isSeen = ({ start, end }: Span): boolean => sights.some((sight) => start <= sight.end && end >= sight.start);
  frontend.highlight(face, spans.filter(isSeen));
}

export function rangesOf({ buffer, args }: Context): Span[] {
  const regions = buffer.regions();
  if (argument({ args }, 'wholeBuffer', 'boolean')) return [{ start: buffer.pointMin, end: buffer.pointMax }];
  return regions.length > 0 ? regions : [fromPoint(buffer)];
}
