// `search-forward` and its relatives: read a whole string, then go to its next match.
import type { Task } from '../../../base/task';
import { searchFailed } from '../../../engine/buffer/search';
import { findMatch } from '../../../engine/search/matches';
import { compileQuery, type Query, queryFilter, querySource } from '../../../engine/search/query';
import type { Context } from '../../../interaction/frontend';
import { argument, argumentOrRead } from '../../../interaction/prompts/arguments';
import type { Prompt } from '../../../interaction/prompts/minibuffer';
import { CodeToggle } from '../../../queries/code-toggle';
import { ScopeChoice } from '../../../queries/scope-choice';

const PROMPTS = { literal: 'Search', regexp: 'RE search', word: 'Word search', 'char-fold': 'Search' };

export function nonincremental(
  forward: boolean,
  mode: keyof typeof PROMPTS,
  { lax = false, posix = false } = {},
): (context: Context) => Task {
  return function* (context) {
    const { buffer, settings } = context;
    // As in Emacs, a capital does not make these exact.
    const caseFold = argument(context, 'caseFold', 'boolean') ?? settings['case-fold-search'];
    const where = yield* ScopeChoice.of(context, 'document');
    const code = new CodeToggle(context);
    if (mode !== 'regexp' || context.args.string !== undefined) code.ignoreHistory();
    const queryFor = (text: string): Query => ({
      text,
      mode: code.modeFor(text) ?? mode,
      caseFold,
      unfinished: lax,
      posix,
    });
    const prompt: Prompt = {
      prompt: (posix ? 'Posix search' : PROMPTS[mode]) + (forward ? '' : ' backward'),
      history: 'minibuffer-history',
      suggestions: context.history.get(mode === 'regexp' ? 'regexp-search-ring' : 'search-ring'),
      validate: (answer) => void compileQuery(queryFor(answer), buffer, settings),
    };
    const query = queryFor(
      yield* argumentOrRead(context, 'string', where.addTo(mode === 'regexp' ? code.addTo(prompt) : prompt)),
    );
    const filter = queryFilter({ syntaxFilter: settings['search-syntax-filter'], within: where.within }, buffer);
    const match = yield* findMatch(
      buffer,
      compileQuery(query, buffer, settings),
      { forward, from: buffer.point },
      filter,
    );
    if (!match) throw searchFailed(mode === 'word' ? querySource(query, buffer, settings) : query.text);
    if (!buffer.markActive) buffer.pushMark();
    buffer.point = match[forward ? 1 : 0];
  };
}
