// The manifest's generated parts.
import { AREAS, COMMANDS } from '../../src/features';
import { SETTINGS } from '../../src/features/settings';
import { KEY_COMMAND, PREFIX } from '../../src/interaction/keys/context-keys';
import type { Manifest } from '../lib/stage';
import { configuration } from './configuration';
import { withMacKey } from './keybinding';
import { readingKeybindings } from './reading-keys';
import { startKeybindings } from './start-keys';

const CATEGORY = 'Emacs Search';
const SUBMENUS: Record<string, { parent: string; group: string; when?: string }> = {
  editor: { parent: 'editor/context', group: '1_modification@9' },
  explorer: { parent: 'explorer/context', group: '4_search@9' },
};

/** The palette has one row for each command, whose title has all its names. */
function commands(): object[] {
  return COMMANDS.flatMap(({ name, aliases = [], title, icon }) =>
    [name, ...aliases].map((id) => ({
      command: PREFIX + id,
      title: `${title} (${id === name ? [name, ...aliases].join(', ') : id})`,
      shortTitle: title,
      category: CATEGORY,
      icon: icon && `$(${icon})`,
    })),
  );
}

function menus(): Record<string, object[]> {
  const entries: Record<string, object[]> = {};
  const add = (menu: string, entry: object): void => void (entries[menu] ??= []).push(entry);
  for (const { name, aliases = [], when, menus: places = [] } of COMMANDS) {
    if (when) add('commandPalette', { command: PREFIX + name, when });
    for (const id of aliases) add('commandPalette', { command: PREFIX + id, when: 'false' });
    for (const { menu, ...place } of places)
      add(menu in SUBMENUS ? PREFIX + menu : menu, { command: PREFIX + name, ...place });
  }
  for (const [id, { parent, ...place }] of Object.entries(SUBMENUS)) add(parent, { submenu: PREFIX + id, ...place });
  return entries;
}

function contributes(): Record<string, unknown> {
  const points: Record<string, unknown> = {
    commands: commands(),
    submenus: Object.keys(SUBMENUS).map((id) => ({ id: PREFIX + id, label: CATEGORY })),
    menus: menus(),
    configuration: configuration(),
    colors: AREAS.flatMap(({ colours = {} }) =>
      Object.entries(colours).map(([id, colour]) => ({ id: `emacsSearch.${id}`, ...colour })),
    ),
    keybindings: [...startKeybindings(), ...readingKeybindings()].map(withMacKey),
  };
  for (const [point, more] of AREAS.flatMap((area) => Object.entries(area.contributes ?? {}))) {
    points[point] = Array.isArray(more)
      ? [...((points[point] as unknown[]) ?? []), ...more]
      : { ...(points[point] as object), ...more };
  }
  return points;
}

export function generatedManifest(manifest: Manifest): Manifest {
  const capabilities = (manifest.capabilities ?? {}) as { untrustedWorkspaces?: object };
  const restrictedConfigurations = Object.entries(SETTINGS)
    .filter(([, { restricted }]) => restricted)
    .map(([name]) => PREFIX + name);
  return {
    ...manifest,
    activationEvents: [...new Set([...(manifest.activationEvents as string[]), `onCommand:${KEY_COMMAND}`])],
    capabilities: {
      ...capabilities,
      untrustedWorkspaces: { ...capabilities.untrustedWorkspaces, restrictedConfigurations },
    },
    contributes: contributes(),
  };
}
