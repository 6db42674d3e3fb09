// Finds a browser of the Chromium family for the tests to drive, and installs one if there is none.
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram, installFromDebian, run } from './programs';

function findChromium(): string | undefined {
  return findProgram(
    ...['chromium', 'google-chrome', 'chromium-browser', 'microsoft-edge'],
    ...['Chromium', 'Google Chrome', 'Microsoft Edge'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    chromium.executablePath(),
  );
}

/** The browser's path. The variable CHROMIUM names one that is somewhere unusual. */
export function installChromium(): string {
  const known = process.env.CHROMIUM || findChromium();
  if (known) return known;
  console.log('Installing Chromium (once)');
  if (!installFromDebian('chromium', 'fonts-dejavu-core')) {
    // Playwright's own build goes into the user's cache folder, which needs no privileges.
    const cli = path.join(path.dirname(require.resolve('playwright-core/package.json')), 'cli.js');
    run(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
  }
  const installed = findChromium();
  if (!installed) throw new Error('Found no Chromium. Install one, or set CHROMIUM to its path.');
  return installed;
}
