// A query as the arguments of a command, and back. One command hands its search to another in this way.
import type { Query } from '../engine/search/query';
import type { Scope, Within } from '../engine/search/scope';
import { SEARCH_MODES, SYNTAX_FILTERS } from '../engine/search/settings';
import type { Context } from '../interaction/frontend';
import type { CommandArguments } from '../interaction/keys/input';
import { argument, choiceArgument } from '../interaction/prompts/arguments';
import { WITHIN_ARG } from './scope-choice';

export const QUERY_ARGS = {
  regexp: 'What to look for.',
  mode: 'How to read `regexp`: `regexp`, `literal`, `word`, `symbol`, `char-fold` or `code`.',
  caseFold: 'Whether to ignore case, whatever capitals `regexp` has.',
  laxWhitespace: 'Whether a space matches `search-whitespace-regexp`.',
  syntaxFilter: 'Which matches count: `everywhere`, `code` or `comments-and-strings`.',
  ...WITHIN_ARG,
};

export const LINE_ARGS = {
  ...QUERY_ARGS,
  wholeBuffer: 'Take the whole document, wherever point and the selection are.',
};

/** `name` is that of the argument for the text. With no text, the command asks for one. */
export function queryArguments(query: Query, name = 'regexp'): CommandArguments {
  const { text, mode, caseFold, laxWhitespace, syntaxFilter, scope, within } = query;
  const where = { syntaxFilter, within, wholeBuffer: scope === 'buffer' || undefined };
  return text ? { [name]: text, mode, caseFold, laxWhitespace, ...where } : where;
}

/** What the arguments say of a query, but for its text and its scope. */
export function queryOptions(context: Pick<Context, 'args'>): Partial<Query> {
  return {
    mode: choiceArgument(context, 'mode', SEARCH_MODES),
    caseFold: argument(context, 'caseFold', 'boolean'),
    laxWhitespace: argument(context, 'laxWhitespace', 'boolean'),
    syntaxFilter: choiceArgument(context, 'syntaxFilter', SYNTAX_FILTERS),
  };
}

/** `otherwise` holds where nothing is selected. A search `within` something heeds neither point nor the selection. */
export function scopeOf(context: Pick<Context, 'args' | 'buffer'>, otherwise: Scope, within?: Within): Scope {
  if (within || argument(context, 'wholeBuffer', 'boolean')) return 'buffer';
  return context.buffer.regions().length > 0 ? 'selection' : otherwise;
}
