import { choice } from './setting';

export const BUILDER_SYNTAXES = ['string', 'read', 'rx'] as const;

export const builderSettings = {
  'reb-re-syntax': choice(
    BUILDER_SYNTAXES,
    'string',
    'The syntax that the regexp builder starts in: `string` as in a prompt, `read` as a Lisp string, or `rx`.',
  ),
};
