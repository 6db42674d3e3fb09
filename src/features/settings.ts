// Every setting, under its Emacs name. Users write `emacs-search.` before it.
import type { Settings } from '../base/setting';
import { searchSettings } from '../engine/search/settings';
import { interactionSettings } from '../interaction/settings';
import { hiLockSettings } from './hi-lock/settings';
import { isearchSettings } from './isearch/settings';
import { lispSettings } from './lisp/settings';
import { occurSettings } from './occur/settings';
import { pickerSettings } from './picker/settings';
import { projectSettings } from './project/settings';
import { reBuilderSettings } from './re-builder/settings';
import { replaceSettings } from './replace/settings';

export const SETTINGS = {
  ...interactionSettings,
  ...searchSettings,
  ...isearchSettings,
  ...replaceSettings,
  ...occurSettings,
  ...hiLockSettings,
  ...projectSettings,
  ...pickerSettings,
  ...lispSettings,
  ...reBuilderSettings,
};

export type SettingName = keyof typeof SETTINGS;

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default]),
) as Record<SettingName, unknown> as Settings;
