// What the two commands share: the selection, prompts that preview the edits, and making the edits.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Edit, Span } from '../../engine/buffer/span';
import type { Regexp } from '../../engine/regexp/types';
import { compileQuery, querySource } from '../../engine/search/query';
import { spansFor } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { problemWith } from '../../interaction/prompts/hints';
import { type Prompt, readString } from '../../interaction/prompts/minibuffer';
import { patternSuggestions } from '../../interaction/prompts/suggestions';
import { CodeToggle } from '../../queries/code-toggle';
import { showSpans } from '../../queries/read-query';
import { withinArgument } from '../../queries/scope-choice';
import { abridged, clearPreview } from '../../replacing/prompts/preview';

/** The argument `within` selects its scope. */
export function* checkSelection(context: Context, verb: string): Task {
  const { buffer } = context;
  const within = yield* withinArgument(context, 'document');
  if (within) return void (buffer.selections = yield* spansFor({ within }, buffer));
  if (buffer.regions().length === 0) throw userError(`Select the text to ${verb} first`);
}

/** As in Emacs, a capital does not make these commands exact. */
export function compile({ buffer, settings }: Context, text: string): Regexp {
  return compileQuery({ text, mode: 'regexp', caseFold: settings['case-fold-search'] }, buffer, settings);
}

/** Each selection is taken on its own. */
export function* inSelections<T>({ buffer }: Context, find: (span: Span) => Task<T[]>): Task<T[]> {
  const found: T[][] = [];
  for (const span of buffer.regions()) found.push(yield* find(span));
  return found.flat();
}

export function showEdits(context: Context, edits: Edit[], message: string): void {
  const highlights = edits.map(({ start, end, text }) => ({ start, end, after: text && abridged(text) }));
  showSpans(context, 'preview', highlights);
  context.frontend.message(message);
}

export function applyEdits({ buffer, frontend }: Context, edits: Edit[]): void {
  if (edits.length > 0) buffer.replaceEach(edits);
  buffer.deactivateMark();
  frontend.message('');
}

interface PreviewedPrompt extends Pick<Prompt, 'prompt' | 'initial' | 'placeholder'> {
  /** Throws if the text will not do. */
  check(text: string): void;
  preview(text: string): Task;
}

/** A code pattern goes to `check` and `preview`, and comes back, as its regexp. */
export function* readPreviewed(
  context: Context,
  { check: checkRegexp, preview, ...looks }: PreviewedPrompt,
  isRegexp = true,
): Task<string> {
  const { frontend } = context;
  const code = new CodeToggle(context);
  const asRegexp = (text: string): string =>
    isRegexp && text && code.isOn(text)
      ? querySource({ text, mode: 'code', caseFold: false }, context.buffer, context.settings)
      : text;
  const check = (text: string): void => checkRegexp(asRegexp(text));
  const prompt: Prompt = {
    ...looks,
    ...(isRegexp && { history: 'regexp-history', suggestions: patternSuggestions(context, true) }),
    validate: check,
    items(text) {
      const problem = text && problemWith(() => check(text));
      return problem ? [{ label: problem, icon: 'warning' }] : [];
    },
    *preview(text) {
      clearPreview(frontend);
      frontend.message('');
      if (problemWith(() => check(text))) return;
      try {
        yield* preview(asRegexp(text));
      } catch (error) {
        if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
        frontend.message(error.message);
      }
    },
  };
  const answer = yield* readString(context, isRegexp ? code.addTo(prompt) : prompt);
  clearPreview(frontend);
  if (isRegexp) code.settle(answer);
  return asRegexp(answer);
}
