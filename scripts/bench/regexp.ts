// The regexp engine beside the native RegExp and, where it is installed, GNU Emacs.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { script } from '../lib/project';
import { race } from './regexp/race';
import { slices } from './regexp/slices';

script(() => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'emacs-search-'));
  try {
    const outfile = path.join(folder, 'engine.js');
    buildSync({
      entryPoints: [path.join(__dirname, 'regexp/engine.ts')],
      bundle: true,
      platform: 'node',
      target: 'es2023',
      outfile,
    });
    const engine = createRequire(__filename)(outfile);
    race(engine, folder);
    slices(engine);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});
