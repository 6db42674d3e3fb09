// The two bundles: the extension and the editor-free core.
import { buildSync, type BuildOptions } from 'esbuild';
import { inProject } from './project';

const COMMON: BuildOptions = {
  absWorkingDir: inProject(),
  outdir: 'dist',
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  logLevel: 'warning',
};

/** One file serves every extension host. Building it for browsers makes an import of a Node module an error. */
export function bundleExtension(): void {
  buildSync({ ...COMMON, entryPoints: ['src/extension.ts'], platform: 'browser', external: ['vscode'], minify: true });
}

export function bundleCore(): void {
  buildSync({ ...COMMON, entryPoints: ['src/core.ts'], platform: 'node' });
}
