// Bundles the extension and the editor-free core into dist/.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['src/core.ts', 'src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  logLevel: 'warning',
});
