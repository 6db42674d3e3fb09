// The two prompts of a replace command, and their history.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { Minibuffer, readString } from '../../interaction/prompts/minibuffer';
import { patternSuggestions } from '../../interaction/prompts/suggestions';
import type { ReplaceJob } from '../job';
import type { ReplacementLisp } from '../replacement-lisp';
import type { ReplaceSpec } from '../spec';
import { ARROW, type Pair, pastPairs, rememberPair, rememberText, splitPair, TEXT_HISTORY } from './pair-history';
import { clearPreview } from './preview';
import { type ReplaceKind, ReplacePrompts, type Typed } from './prompts';

/** A job, and what was typed for it. */
export interface TypedJob extends ReplaceJob {
  spec: ReplaceSpec;
}

/** What an empty answer to the first prompt means. */
export interface EmptyAnswer {
  /** For the title, after the command's description. */
  note: string;
  placeholder?: string;
  typed: Typed;
}

/** Takes the inputs from the command's arguments, and asks for those that are missing. */
export function* readReplaceJob(context: Context, kind: ReplaceKind, lisp: ReplacementLisp): Task<TypedJob> {
  const prompts = yield* ReplacePrompts.of(context, kind, lisp);
  const given = { from: argument(context, 'from', 'string'), to: argument(context, 'to', 'string') };
  if (given.from !== undefined && given.to !== undefined) Object.assign(prompts.spec, given);
  else {
    try {
      const offersPairs = !kind.compile && given.to === undefined;
      const pairs = offersPairs ? pastPairs(context) : [];
      const typed = given.from === undefined ? yield* readFrom(context, prompts, pairs, lastPair(context, pairs)) : {};
      yield* completePair(context, prompts, { ...given, ...typed });
    } finally {
      clearPreview(context.frontend);
    }
  }
  return { ...prompts.job(), spec: prompts.spec };
}

/** Asks for the replacement if it is missing, and leaves the pair in `prompts.spec` and in the history. */
export function* completePair(context: Context, prompts: ReplacePrompts, { from = '', to }: Typed): Task {
  const { spec } = prompts;
  prompts.accept({ from });
  rememberText(context, from);
  prompts.accept({ to: to ?? (yield* readTo(context, prompts)) });
  rememberText(context, spec.to);
  if (!prompts.kind.compile) rememberPair(context, [spec.from, spec.to]);
}

function lastPair({ settings }: Context, [last]: Pair[]): EmptyAnswer {
  if (!last) return { note: '', typed: { from: '' } };
  const placeholder = last.join(settings['query-replace-from-to-separator'] || ARROW);
  return { note: ` (default ${placeholder})`, placeholder, typed: { from: last[0], to: last[1] } };
}

/** An answer that was recalled as one of `pairs` is split again. A typed arrow is only text. */
export function* readFrom(context: Context, prompts: ReplacePrompts, pairs: Pair[], empty: EmptyAnswer): Task<Typed> {
  const chosenSeparator = context.settings['query-replace-from-to-separator'];
  const separator = chosenSeparator || ARROW;
  const recallable = chosenSeparator ? pairs : [];
  /** What M-s t has made, by the place in the history that was shown. */
  const exchanged = new Map<number, Pair>();

  function pairIn(text: string): Pair | undefined {
    const known = [exchanged.get(minibuffer.position), recallable[minibuffer.position]].filter((pair) => !!pair);
    return known.find((pair) => pair.join(separator) === text) ?? (known[0] && splitPair(text, known[0], separator));
  }

  function meaning(text: string): Typed {
    const pair = pairIn(text);
    return pair ? { from: pair[0], to: pair[1] } : { from: text };
  }

  function transpose(): void {
    const pair = minibuffer.text ? pairIn(minibuffer.text) : pairs[0];
    if (!pair) throw userError('There is no pair to exchange: M-p recalls one');
    exchanged.set(minibuffer.position, transposed(pair));
    minibuffer.set(transposed(pair).join(separator));
  }

  const minibuffer = new Minibuffer(context, {
    ...prompts.prompt(() => empty.note, meaning, transpose, empty.typed),
    history: [...recallable.map((pair) => pair.join(separator)), ...context.history.get(TEXT_HISTORY)],
    suggestions: patternSuggestions(context, prompts.spec.regexp),
    placeholder: empty.placeholder,
  });
  const answer = yield* minibuffer.read();
  return answer ? meaning(answer) : empty.typed;
}

function readTo(context: Context, prompts: ReplacePrompts): Task<string> {
  const { spec } = prompts;

  function transpose(minibuffer: Minibuffer): void {
    const [from, to] = transposed([spec.from, minibuffer.text]);
    spec.from = from;
    minibuffer.set(to);
  }

  return readString(context, {
    ...prompts.prompt(
      () => ` ${spec.from} with`,
      (to) => ({ to }),
      transpose,
    ),
    history: context.history.get(TEXT_HISTORY),
    suggestions: [spec.from],
  });
}

function transposed([from, to]: Pair): Pair {
  if (!to) throw userError('The replacement is empty, so there would be nothing to search for');
  return [to, from];
}
