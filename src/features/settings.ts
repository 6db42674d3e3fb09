// Every setting, under its Emacs name. Users write `emacs-search.` before it.
import { defaultsOf, type Setting, type Settings } from '../base/setting';
import { searchSettings } from '../engine/search/settings';
import { interactionSettings } from '../interaction/settings';
import { projectSettings } from '../files/settings';
import { replaceSettings } from '../replacing/settings';
import { occurSettings } from '../lists/settings';
import { exposeSettings, lispSettings } from '../lisp/settings';
import { arrangeSettings } from './arrange/settings';
import { avySettings } from './avy/settings';
import { hiLockSettings } from './hi-lock/settings';
import { isearchSettings } from './isearch/settings';
import { pickerSettings } from './picker/settings';
import { reBuilderSettings } from './re-builder/settings';

/** The groups of the Settings editor and of the reference, by their titles. */
export const SETTING_GROUPS = {
  'Keys and Prompts': interactionSettings,
  Matching: searchSettings,
  'Incremental Search': isearchSettings,
  Replacing: replaceSettings,
  'Lists and Highlighting': { ...occurSettings, ...arrangeSettings, ...hiLockSettings },
  Projects: projectSettings,
  'Pickers and Jumps': { ...pickerSettings, ...avySettings },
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

export const DEFAULT_SETTINGS = defaultsOf(SETTINGS);

exposeSettings(SETTINGS);
