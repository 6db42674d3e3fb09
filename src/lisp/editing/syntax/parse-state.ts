// `parse-partial-sexp` and `syntax-ppss`: the scanner's state as a Lisp list.
import { spend } from '../../../base/task';
import { initialState, type OpenList, type ParseState, Scanner } from '../../../engine/code/parse-sexp';
import { syntaxPpss } from '../../../engine/buffer/syntax-ppss';
import { hasSyntax } from '../../../engine/buffer/things';
import { work } from '../../data/limits';
import { given, toArray } from '../../data/lists';
import { error } from '../../data/signals';
import { intern, nameOf, nil, type Result, type Value } from '../../data/values';
import { defun } from '../../eval/define';
import { any, fixnum, flag, maybe, optional, position, rest } from '../../eval/parameters';
import { now } from '../../eval/state';
import { here, positionOf } from '../current-buffer';
import { rawSyntax } from './syntax-tables';

const FIELDS = [
  'depth',
  'innermost-start',
  'last-complete-sexp-start',
  'string-terminator',
  'comment-depth',
  'quoted-p',
  'min-depth',
  'comment-style',
  'comment-or-string-start',
  'open-parens',
  'two-character-syntax',
];

/** `end` is past the state's offset if it splits an escape or a comment's delimiter. */
function toList(state: Readonly<ParseState>, end: number): Result {
  const { depth, minDepth, list, lastSexp, literal } = state;
  const opens: number[] = [];
  for (let open = list; open; open = open.outer) opens.push(positionOf(open.start));
  const comment = literal?.kind === 'comment' ? literal : undefined;
  const last = here().charBefore(end);
  const isQuoted = state.offset < end && !comment && hasSyntax(here(), last, '\\/');
  const flagsOf = (code: number): string => (code < 0 ? '' : here().syntaxTable.entry(code).flags);
  const endsComment = flagsOf(last).includes('4') && flagsOf(here().charBefore(end - 1)).includes('3');
  const mayPair = (state.offset < end || (!literal && !endsComment)) && /[13]/.test(flagsOf(last));
  return [
    depth,
    opens[0],
    lastSexp !== undefined && positionOf(lastSexp),
    literal?.kind === 'string' && (literal.style ?? true),
    comment && (comment.nesting ?? true),
    isQuoted,
    minDepth,
    comment && (comment.style === undefined ? !comment.rule && intern('syntax-table') : comment.style || nil),
    literal && positionOf(literal.start),
    opens.reverse(),
    (isQuoted || mayPair) && rawSyntax(here().syntaxTable.entry(last)).car,
  ];
}

function fromList(fields: readonly Value[], offset: number): ParseState {
  const [depth, , , string, comment, quoted, , style, opening, opens] = fields.map(given);
  const numeric = (value?: Value): number | undefined => (typeof value === 'number' ? value : undefined);
  const start = opening === undefined ? offset : now.buffer.offsetOf(position(opening));
  const state = initialState(quoted ? Math.max(0, offset - 1) : offset);
  state.depth = state.minDepth = fixnum(depth ?? 0);
  state.list = toArray(opens ?? nil).reduce<OpenList | undefined>(
    (outer, open) => ({ start: now.buffer.offsetOf(position(open)), outer }),
    undefined,
  );
  if (string !== undefined) state.literal = { kind: 'string', start, style: numeric(string) };
  else if (comment !== undefined)
    state.literal = { kind: 'comment', start, style: numeric(style ?? 0), nesting: numeric(comment) };
  return state;
}

defun(
  'parse-partial-sexp',
  [position, position, optional(fixnum), flag, optional(toArray), maybe],
  function* (from, to, targetDepth, stopsBefore, old = [], commentStop) {
    if (to < from) throw error('End position is smaller than start position');
    const { start, end } = now.buffer.span(from, to);
    const state = fromList(old, start);
    const scanner = new Scanner(here(), state);
    const stopsAtAny = nameOf(commentStop) === 'syntax-table';
    let stopped = false;
    while (state.offset < end && !stopped) {
      const token = scanner.look();
      if (scanner.tokenEnd > end) break;
      const opens = token === 'enter' ? scanner.literal?.kind : undefined;
      stopped = stopsBefore && (token === 'open' || opens === 'string' || (token === 'symbol' && !state.inSymbol));
      if (stopped) break;
      scanner.take();
      if (token === 'open' || token === 'close') stopped = state.depth === targetDepth;
      else stopped = stopsAtAny ? token === 'enter' || token === 'leave' : opens === 'comment' && commentStop !== nil;
      if (spend(2)) yield;
    }
    here().point = stopped ? state.offset : end;
    return toList(state, here().point);
  },
);

defun('syntax-ppss', [optional(position)], function* (where) {
  const offset = where === undefined ? here().point : now.buffer.span(where, where).start;
  const state = yield* syntaxPpss(here(), offset);
  work(8);
  here().point = offset;
  return toList(state, offset);
});
defun('syntax-ppss-context', [toArray], (state) =>
  given(state[3]) ? intern('string') : given(state[4]) && intern('comment'),
);
// The scanner needs neither.
defun('syntax-propertize', [position], () => nil);
defun('syntax-ppss-flush-cache', [position, rest(any)], () => nil);
defun('syntax-ppss-depth', [toArray], ([depth]) => depth);
defun('syntax-ppss-toplevel-pos', [toArray], (state) => toArray(state[9] ?? nil)[0] ?? state[8]);
FIELDS.forEach((name, index) => defun(`ppss-${name}`, [toArray], (state) => state[index]));
