// The bundles: the extension for each kind of host, the editor-free core, and the integration suite.
import { buildSync, type BuildOptions, transformSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { noticesFor } from './notices';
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

const EXTENSION: BuildOptions = {
  ...COMMON,
  // Building for browsers makes an import of a Node module an error.
  platform: 'browser',
  alias: { vscode: './scripts/lib/vscode.mjs', 'host-api': 'vscode' },
  external: ['vscode'],
  minify: true,
};

/** What the source `require`s at first use, by the path that it gives, so that activation has little to parse. */
const ON_DEMAND = {
  core: 'src/core.ts',
  dispatcher: 'src/editor/dispatcher.ts',
  'built-ins': 'src/lisp/built-ins.ts',
  'encoding-libraries': 'src/files/encodings/encoding-libraries.ts',
  'glob-libraries': 'src/files/finding/glob-libraries.ts',
};
const TABLES = ['data/names.json', 'data/char-fold.json', 'data/categories.json'];

export function bundleExtension(): void {
  // The web extension host loads one file and no more.
  const whole = buildSync({ ...EXTENSION, entryPoints: ['src/extension.ts'], outdir: 'dist/web', metafile: true });
  // That file has all that the other bundles have.
  fs.writeFileSync(inProject('ThirdPartyNotices.txt'), noticesFor(whole.metafile));
  bundleInParts(inProject('dist/node'));
}

/** esbuild splits only ES modules, and VS Code loads only CommonJS, so each part is converted. */
function bundleInParts(outdir: string): void {
  const { outputFiles } = buildSync({
    ...EXTENSION,
    entryPoints: { extension: 'src/extension.ts', ...ON_DEMAND },
    external: ['vscode', ...[...Object.keys(ON_DEMAND), ...TABLES].map((name) => `./${name}`)],
    format: 'esm',
    splitting: true,
    outdir,
    write: false,
  });
  fs.rmSync(outdir, { recursive: true, force: true });
  for (const table of TABLES) fs.cpSync(inProject('src/engine/characters', table), path.join(outdir, table));
  const options = { format: 'cjs', target: COMMON.target, minify: true, banner: '"use strict";' } as const;
  for (const file of outputFiles) fs.writeFileSync(file.path, transformSync(file.text, options).code);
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
