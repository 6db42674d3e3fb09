// `perform-replace` and the replace commands, as functions.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { type Span, spanBetween } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import { performReplace } from '../../replacing/in-buffer/perform-replace';
import { type Replacement, replaceQuery } from '../../replacing/job';
import { compileTemplate, findEscape, inRotation } from '../../replacing/template';
import { allocate } from '../data/limits';
import { toArray } from '../data/lists';
import { withoutRawBytes } from '../data/raw-bytes';
import { error } from '../data/signals';
import { Cons, type Eval, intern, listOf, nil, Str, type Value } from '../data/values';
import { showCurrentBuffer, withBuffer } from '../editing/buffers';
import { here, offsetNear, wrap, writable } from '../editing/current-buffer';
import { defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, fixnum, flag, maybe, optional, position, string } from '../eval/parameters';
import { run } from '../eval/run';
import { contextNow } from '../eval/settings';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { isSet } from '../eval/variables';
import { display } from '../text/printer';
import { readExpression, readForm, withCount, withMatchSymbols } from './expression';
import { recordBufferMatch } from './match-data';

interface ReplaceKind {
  regexp: boolean;
  ask: boolean;
  delimited: boolean;
  repeatCount?: number;
}

/** The arguments START, END, BACKWARD and REGION-NONCONTIGUOUS-P. */
const EXTENT = [optional(position), optional(position), flag, flag] as const;
type Extent = [start: number | undefined, end: number | undefined, backward: boolean, noncontiguous: boolean];

const SEARCH_FUNCTIONS = ['replace-search-function', 'replace-re-search-function'];
for (const name of SEARCH_FUNCTIONS) defvar(name, () => nil);

function replacementOf(to: Value, { regexp, repeatCount }: ReplaceKind): Replacement {
  const evaluation = now;
  // In a list, a match is read in a buffer of its own.
  const runIn = (buffer: Buffer, steps: () => Eval<string>): Task<string> =>
    run(evaluation, function* () {
      return buffer === here() ? yield* steps() : string(yield withBuffer(wrap(buffer), steps));
    });
  if (to instanceof Str) {
    return regexp
      ? compileTemplate(withoutRawBytes(to.text), {
          read: (text, start) => readExpression(text, start, runIn),
        })
      : withoutRawBytes(to.text);
  }
  if (!(to instanceof Cons) || to.car instanceof Str) return inRotation(toArray(to).map(string), repeatCount);
  function* textFor({ car, cdr }: Cons, match: Match, count: number): Eval<string> {
    recordBufferMatch(match);
    return withoutRawBytes(string(yield call(car, cdr, count)));
  }
  return (match, count, buffer) => runIn(buffer, () => textFor(to, match, count));
}

function regionsOf([start, end, backward, noncontiguous]: Extent): Span[] | undefined {
  const { pointMin, pointMax, point } = here();
  if (noncontiguous) return here().regions();
  if (start === undefined && end === undefined) return undefined;
  const from = start === undefined ? (backward ? pointMin : point) : offsetNear(start);
  const to = end === undefined ? (backward ? point : pointMax) : offsetNear(end);
  return [spanBetween(from, to)];
}

function* replace(from: string, to: Value, kind: ReplaceKind, extent: Extent): Eval<void> {
  const hook = SEARCH_FUNCTIONS.find(isSet);
  if (hook) throw error(`A replace cannot search with ${hook} here`);
  const buffer = writable();
  const { size, markActive } = buffer;
  const { regexp, ask } = kind;
  if (ask) yield* showCurrentBuffer();
  const context = contextNow();
  const query = replaceQuery(from, kind, context.settings);
  yield* performReplace(context, {
    query,
    replacement: replacementOf(to, kind),
    literal: !regexp,
    ask,
    backward: extent[2],
    regions: regionsOf(extent),
  });
  // With no limits of its own it leaves the region active, until the command that called it ends.
  if (extent[0] === undefined) buffer.markActive = markActive;
  allocate(Math.max(0, buffer.size - size));
}

defun(
  'perform-replace',
  [string, any, any, any, any, optional(fixnum), maybe, ...EXTENT],
  (from, to, ask, regexp, delimited, repeatCount, _, ...extent) =>
    replace(from, to, { ask: ask !== nil, regexp: regexp !== nil, delimited: delimited !== nil, repeatCount }, extent),
);
for (const name of ['query-replace', 'query-replace-regexp', 'replace-string', 'replace-regexp']) {
  defun(name, [string, any, flag, ...EXTENT], (from, to, delimited, ...extent) =>
    replace(from, to, { ask: name.startsWith('query'), regexp: name.endsWith('regexp'), delimited }, extent),
  );
}
defun('query-replace-regexp-eval', [string, any, flag, ...EXTENT], (from, form, delimited, ...extent) =>
  replace(
    from,
    code`(replace-eval-replacement replace-quote ${withMatchSymbols(form)})`,
    { ask: true, regexp: true, delimited },
    extent,
  ),
);
defun(
  'map-query-replace-regexp',
  [string, any, optional(fixnum), optional(position), optional(position), flag],
  (from, to, repeatCount, start, end, noncontiguous) => {
    const strings = to instanceof Str ? listOf(to.text.split(' ')) : to;
    return replace(from, strings, { ask: true, regexp: true, delimited: false, repeatCount }, [
      start,
      end,
      false,
      noncontiguous,
    ]);
  },
);

defun('replace-quote', [any], (value) => display(value).replaceAll('\\', '\\\\'));
defun('replace-eval-replacement', [any, any], function* (form, count) {
  return display(yield withCount(form, count));
});
defun('query-replace-compile-replacement', [string, any], (template, regexp) => {
  const parts: Value[] = [];
  let at = 0;
  for (let escape; regexp !== nil && (escape = findEscape(template, '#,', at)) >= 0;) {
    const read = template[escape + 1] === ',' ? readForm(template, escape + 2) : undefined;
    if (escape > at) parts.push(new Str(template.slice(at, escape)));
    parts.push(read ? code`(replace-quote ${read.form})` : code`(number-to-string replace-count)`);
    at = read?.end ?? escape + 2;
  }
  if (parts.length === 0) return template;
  if (at < template.length) parts.push(new Str(template.slice(at)));
  return new Cons(intern('replace-eval-replacement'), parts.length > 1 ? code`(concat ${parts})` : parts[0]);
});
