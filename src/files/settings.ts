// Settings of the project commands.
import { choice, orNil, text, type ValuesOf } from '../base/setting';

export const projectSettings = {
  'project-fallback-encoding': orNil(
    text(
      'windows1252',
      'The encoding that the project commands assume for a file that is not valid in `#files.encoding#`, where its bytes do not tell. With `false` they never edit such a file.',
    ),
  ),
  'project-replace-write': choice(
    ['ask', 'never', 'always'],
    'ask',
    'Whether `Y` in a project replace writes the files that have no tab straight to disk. With `ask`, it asks before it would open more than 20. `project-undo-replace` takes the replace back.',
  ),
};

declare module '../base/setting' {
  interface Settings extends ValuesOf<typeof projectSettings> {}
}
