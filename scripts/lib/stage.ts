// The extension as it ships: a folder with the bundle, the assets and a manifest that wins its keys.
import fs from 'node:fs';
import path from 'node:path';
import { bundleExtension } from './bundle';
import { inProject } from './project';

/**
 * Where two extensions bind one key, the binding that stands later in its own list wins. Keyless entries ahead of
 * ours put ours after those of any keymap in use: emacs-mcx, the largest, has about 1,300.
 */
const PADDING = 2000;

export interface Manifest {
  contributes?: { keybindings?: object[]; [point: string]: unknown };
  [field: string]: unknown;
}

export const readManifest = (): Manifest => JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8'));

export function withPadding(manifest: Manifest): Manifest {
  const padding = Array<object>(PADDING).fill({ key: '', command: '' });
  const keybindings = [...padding, ...(manifest.contributes?.keybindings ?? [])];
  return { ...manifest, contributes: { ...manifest.contributes, keybindings } };
}

/** The manifest with the padding, and without what only npm needs. */
export function shippedManifest(): Manifest {
  const forNpm = { scripts: undefined, devDependencies: undefined, exports: undefined, types: undefined };
  return { ...withPadding(readManifest()), ...forNpm };
}

/** VS Code shows an extension's README as its page, without relative pictures or links. Ours is for a clone. */
export function useExtensionPage(folder: string): void {
  fs.renameSync(path.join(folder, 'media/page.md'), path.join(folder, 'README.md'));
}

function shippedPaths(): string[] {
  const lines = fs.readFileSync(inProject('.vscodeignore'), 'utf8').split(/\r?\n/);
  return lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1).replace('/**', ''));
}

/** Builds the extension and lays it out in `folder`, replacing what was there. */
export function stageExtension(folder: string): void {
  bundleExtension();
  layOutExtension(folder);
}

/** Likewise, with the bundles that dist/ has now. */
export function layOutExtension(folder: string, manifest = shippedManifest()): void {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const entry of [...shippedPaths(), '.vscodeignore']) {
    if (fs.existsSync(inProject(entry))) fs.cpSync(inProject(entry), path.join(folder, entry), { recursive: true });
  }
  useExtensionPage(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
}
