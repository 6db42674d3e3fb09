// Every setting, under its Emacs name. Users write `emacs-search.` before it.
import { builderSettings } from './builder';
import { generalSettings } from './general';
import { isearchSettings } from './isearch';
import { linesSettings } from './lines';
import { lispSettings } from './lisp';
import { replaceSettings } from './replace';

export const SETTINGS = {
  ...generalSettings,
  ...isearchSettings,
  ...replaceSettings,
  ...linesSettings,
  ...lispSettings,
  ...builderSettings,
};

export type SettingName = keyof typeof SETTINGS;

/** The values in force for one command in one buffer. */
export type Settings = { readonly [Name in SettingName]: (typeof SETTINGS)[Name]['default'] };

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default]),
) as Settings;
