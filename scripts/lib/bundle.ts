// The two bundles, the extension and the editor-free core, and the type declarations of the core.
import { buildSync, type BuildOptions } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { run } from './programs';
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

/** Writes dist/core.d.ts, and in dist/types what it refers to. */
export function declareCore(): void {
  const options = '--declaration --emitDeclarationOnly --noCheck --strict --target es2023 --module preserve';
  const tsc = require.resolve('typescript/bin/tsc');
  fs.rmSync(inProject('dist/types'), { recursive: true, force: true });
  run(process.execPath, [tsc, ...options.split(' '), '--outDir', 'dist/types', 'src/core.ts'], { cwd: inProject() });
  fs.writeFileSync(inProject('dist/core.d.ts'), "export * from './types/core';\n");
}

/** Bundles test/integration into an extension's folder, where it gets that extension's `vscode`. Gives the file. */
export function bundleIntegrationSuite(folder: string): string {
  const outfile = path.join(folder, 'integration.js');
  const alias = { mocha: require.resolve('mocha') };
  const files = { entryPoints: ['test/integration/index.ts'], outdir: undefined, outfile };
  buildSync({ ...COMMON, ...files, platform: 'node', alias, external: ['vscode', alias.mocha] });
  return outfile;
}
