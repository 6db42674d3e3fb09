// Settings of the project commands.
import { orNil, text, type ValuesOf } from '../../base/setting';

export const projectSettings = {
  'project-fallback-encoding': orNil(
    text(
      'windows1252',
      'The encoding in which the project commands take a file that is not valid in `#files.encoding#`. With `false` they never edit such a file.',
    ),
  ),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof projectSettings> {}
}
