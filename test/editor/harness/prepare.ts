// What all the editors of one run share: the programs, and one build of the extension.
import { bundleExtension } from '../../../scripts/lib/bundle';
import { installChromium } from '../../../scripts/lib/chromium';
import { installCodeServer } from '../../../scripts/lib/code-server';

/** Its work is done once for this process and those that it starts. */
export function prepareEditors(): void {
  if (process.env.EDITORS_ARE_PREPARED) return;
  installChromium();
  installCodeServer();
  bundleExtension();
  process.env.EDITORS_ARE_PREPARED = '1';
}

/** Mocha calls it before it starts its workers. */
export const mochaGlobalSetup = prepareEditors;
