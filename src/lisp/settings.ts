// Settings of Lisp.
import { type Setting, type Settings, text, type ValuesOf } from '../base/setting';

const definitions: Setting<readonly string[]> = {
  default: [],
  description: 'Lines of Lisp, such as `defun`s, to load before any other Lisp runs. They load again when they change.',
  schema: { type: 'array', items: { type: 'string' } },
  accepts: (value) => Array.isArray(value) && value.every((line) => typeof line === 'string'),
  restricted: true,
};

const initFile: Setting<string> = {
  ...text(
    '',
    'A Lisp file, such as `~/.emacs.d/init.el`, to load before any other Lisp runs, and again when it is saved. Forms that cannot run here are passed over. Only user settings can set it.',
  ),
  isUsersOwn: true,
};

export const lispSettings = { 'user-init-file': initFile, 'lisp-definitions': definitions };

declare module '../base/setting' {
  interface Settings extends ValuesOf<typeof lispSettings> {}
}

/** Every setting, by its name. Most belong to later layers, which hand them in before any Lisp runs. */
export const exposedSettings: Record<string, Setting<unknown>> = {};

/** Makes each of these settings the default of the Lisp variable with its name. */
export function exposeSettings(settings: Record<keyof Settings, Setting<unknown>>): void {
  Object.assign(exposedSettings, settings);
}
