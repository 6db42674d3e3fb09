import { choice, type ValuesOf } from '../../base/setting';

export const BUILDER_SYNTAXES = ['string', 'read', 'rx'] as const;

export const reBuilderSettings = {
  'reb-re-syntax': choice(
    BUILDER_SYNTAXES,
    'string',
    'The syntax that the regexp builder starts in: `string` as in a prompt, `read` as a Lisp string, or `rx`.',
  ),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof reBuilderSettings> {}
}
