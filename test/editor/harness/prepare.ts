// What all the editors of one run share: the programs, and one build of the extension.
import { bundleExtension } from '../../../scripts/lib/bundle';
import { installChromium } from '../../../scripts/lib/chromium';
import { installCodeServer } from '../../../scripts/lib/code-server';

/** It bundles once for this process and those that it starts. */
export function prepareEditors(): void {
  if (process.platform !== 'linux') throw new Error('This needs Linux or WSL. Here, run npm run test:desktop.');
  installChromium();
  installCodeServer();
  if (!process.env.EXTENSION_IS_BUNDLED) bundleExtension();
  process.env.EXTENSION_IS_BUNDLED = '1';
}

/** Mocha calls it before it starts its workers. */
export const mochaGlobalSetup = prepareEditors;
