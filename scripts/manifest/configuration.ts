// The settings, in the groups that the Settings editor and the reference show.
import type { Setting } from '../../src/base/setting';
import { COMMON_SETTINGS, SETTING_GROUPS, SETTINGS } from '../../src/features/settings';
import { PREFIX } from '../../src/interaction/keys/context-keys';

export type NamedSetting = [name: string, setting: Setting<unknown>];

/** A keybinding's condition knows no language. */
export const READ_BY_KEYBINDINGS = ['keymap', 'mac-option-modifier', 'keyboard-layout'];

const isCommon = (name: string): boolean => COMMON_SETTINGS.some((common) => common === name);

export const GROUPS: { title: string; settings: NamedSetting[] }[] = [
  { title: 'Commonly Used', settings: COMMON_SETTINGS.map((name) => [name, SETTINGS[name]]) },
  ...Object.entries(SETTING_GROUPS).map(([title, group]) => ({
    title,
    settings: Object.entries<Setting<unknown>>(group).filter(([name]) => !isCommon(name)),
  })),
];

function propertiesOf(
  [name, { schema, default: initial, description, alias, isUsersOwn }]: NamedSetting,
  order: number,
): [string, object][] {
  const scope = isUsersOwn ? 'application' : READ_BY_KEYBINDINGS.includes(name) ? 'window' : 'language-overridable';
  const common = { ...schema, default: initial, scope, order };
  const own: [string, object] = [PREFIX + name, { ...common, markdownDescription: description }];
  // The Settings editor shows a deprecated name only to those who have set it.
  const older = {
    ...common,
    markdownDeprecationMessage: `An older name of \`#${PREFIX}${name}#\`, which still works.`,
  };
  return alias ? [own, [PREFIX + alias, older]] : [own];
}

export function configuration(): object[] {
  return GROUPS.map(({ title, settings }, order) => ({
    title,
    order,
    properties: Object.fromEntries(settings.flatMap(propertiesOf)),
  }));
}
