// The two prompts of a replace command, and their history.
import type { Task } from '../../base/task';
import { argument } from '../../interaction/arguments';
import type { Context } from '../../interaction/frontend';
import { Minibuffer, readString } from '../../interaction/minibuffer';
import { patternSuggestions } from '../../interaction/suggestions';
import { ReplacePrompts, type ReplaceKind, type Typed } from './prompts';
import type { ReplaceJob } from './job';
import type { ReplacementLisp } from './lisp';
import { pastPairs, rememberPair, rememberText, splitPair, TEXT_HISTORY } from './pair-history';
import { clearPreview } from './preview';
import type { ReplaceSpec } from './spec';

/** Takes the inputs from the command's arguments, and asks for those that are missing. */
export function* readReplaceJob(
  context: Context,
  kind: ReplaceKind,
  lisp: ReplacementLisp,
): Task<ReplaceJob & { spec: ReplaceSpec }> {
  const prompts = new ReplacePrompts(context, kind, lisp);
  const { spec } = prompts;
  const given = { from: argument(context, 'from', 'string'), to: argument(context, 'to', 'string') };
  const asks = given.from === undefined || given.to === undefined;
  try {
    const offersPairs = !kind.compile && given.to === undefined;
    const { from = '', to = given.to } =
      given.from === undefined ? yield* readFrom(context, prompts, offersPairs) : given;
    spec.from = from;
    if (asks) rememberText(context, from);
    spec.to = to ?? (yield* readTo(context, prompts));
  } finally {
    if (asks) clearPreview(context.frontend);
  }
  if (asks) rememberText(context, spec.to);
  if (asks && !kind.compile) rememberPair(context, [spec.from, spec.to]);
  return { ...prompts.job(), spec };
}

/** An empty answer is the last pair, and one that was recalled as a pair is split again. */
function* readFrom(context: Context, prompts: ReplacePrompts, offersPairs: boolean): Task<Typed> {
  const pairs = offersPairs ? pastPairs(context) : [];
  const separator = context.settings['query-replace-from-to-separator'] || '';
  const recallable = separator ? pairs : [];
  const last = pairs[0]?.join(separator || ' → ');

  function meaning(text: string): Typed {
    const recalled = recallable[minibuffer.position];
    const pair = recalled && splitPair(text, recalled, separator);
    return pair ? { from: pair[0], to: pair[1] } : { from: text };
  }

  const minibuffer = new Minibuffer(context, {
    ...prompts.prompt(() => (last ? ` (default ${last})` : ''), meaning),
    history: [...recallable.map((pair) => pair.join(separator)), ...context.history.get(TEXT_HISTORY)],
    suggestions: patternSuggestions(context, prompts.spec.regexp),
    placeholder: last,
  });
  const answer = yield* minibuffer.read();
  return answer || !last ? meaning(answer) : { from: pairs[0][0], to: pairs[0][1] };
}

function readTo(context: Context, prompts: ReplacePrompts): Task<string> {
  return readString(context, {
    ...prompts.prompt(
      () => ` ${prompts.spec.from} with`,
      (to) => ({ to }),
    ),
    history: context.history.get(TEXT_HISTORY),
    suggestions: [prompts.spec.from],
  });
}
