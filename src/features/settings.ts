// Every setting, under its Emacs name. Users write `emacs-search.` before it.
import type { Setting, Settings } from '../base/setting';
import { searchSettings } from '../engine/search/settings';
import { interactionSettings } from '../interaction/settings';
import { arrangeSettings } from './arrange/settings';
import { hiLockSettings } from './hi-lock/settings';
import { isearchSettings } from './isearch/settings';
import { lispSettings } from './lisp/settings';
import { occurSettings } from './occur/settings';
import { pickerSettings } from './picker/settings';
import { projectSettings } from './project/settings';
import { reBuilderSettings } from './re-builder/settings';
import { replaceSettings } from './replace/settings';

/** The groups of the Settings editor and of the reference, by their titles. */
export const SETTING_GROUPS = {
  'Keys and Prompts': interactionSettings,
  Matching: searchSettings,
  'Incremental Search': isearchSettings,
  Replacing: replaceSettings,
  'Lists and Highlighting': { ...occurSettings, ...arrangeSettings, ...hiLockSettings },
  Projects: projectSettings,
  Pickers: pickerSettings,
  'Lisp and the Regexp Builder': { ...lispSettings, ...reBuilderSettings },
};

/** The few that most people need. They come first, in a group of their own. */
export const COMMON_SETTINGS: readonly (keyof Settings)[] = [
  'keymap',
  'mac-option-modifier',
  'case-fold-search',
  'search-default-mode',
  'isearch-wrap-pause',
  'project-replace-write',
];

export const SETTINGS: Record<keyof Settings, Setting<unknown>> = Object.assign({}, ...Object.values(SETTING_GROUPS));

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default]),
) as Record<keyof Settings, unknown> as Settings;
