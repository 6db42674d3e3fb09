// The stored form of recipes. A later release must go on reading it.
import type { Setting } from '../../base/setting';
import { SEARCH_MODES, SYNTAX_FILTERS } from '../../engine/search/settings';

/**
 * Version 2 added `parallel`, and version 3 the mode `code`. A recipe is saved with the lowest version that can say it,
 * so that older releases run all that they can, and name the version of the rest.
 */
export const RECIPE_VERSIONS = [1, 2, 3];

/** What a step can say. The replace commands take the same as arguments, but for `regexp`. */
export const STEP_PROPERTIES = {
  from: { type: 'string', description: 'What to replace.' },
  to: { type: 'string', description: 'What to replace it with.' },
  regexp: { type: 'boolean', description: '`from` is a regexp, and `to` has escapes such as `\\1`.' },
  delimited: { type: 'boolean', description: 'Replace whole words only.' },
  backward: { type: 'boolean', description: 'Go backward.' },
  mode: {
    enum: SEARCH_MODES,
    description: 'How to read `from`: `literal`, `regexp`, `word`, `symbol`, `char-fold` or `code`.',
  },
  caseFold: { type: 'boolean', description: 'Whether to ignore case, whatever capitals `from` has.' },
  laxWhitespace: { type: 'boolean', description: 'Whether a space matches `search-whitespace-regexp`.' },
  syntaxFilter: {
    enum: SYNTAX_FILTERS,
    description: 'Where to replace: `everywhere`, `code` or `comments-and-strings`.',
  },
  identifierStyle: { type: 'boolean', description: "Keep each identifier's style." },
};

const STEP = { type: 'object', required: ['from', 'to'], properties: STEP_PROPERTIES, additionalProperties: false };

const RECIPE = {
  type: 'object',
  required: ['steps'],
  properties: {
    version: { enum: RECIPE_VERSIONS },
    description: { type: 'string' },
    parallel: { type: 'boolean', description: 'Run the steps in one pass, so that none sees what another has put in.' },
    steps: { type: 'array', items: STEP },
  },
};

/** Each recipe is checked when it runs, so that a fault in one does not hide the others. */
export const recipesSetting: Setting<Readonly<Record<string, unknown>>> = {
  default: {},
  description:
    'Named lists of replacements, for `replace-run-recipe`: `{ "Tidy": { "steps": [{ "from": " +$", "to": "", "regexp": true }] } }`.',
  schema: { type: 'object', additionalProperties: RECIPE },
  accepts: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  restricted: true,
};
