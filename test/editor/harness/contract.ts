// Runs a port's contract on the real editor. Its checks are bundled, and run in the extension host.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import type { Editor } from './editor';
import type { Report } from './in-host';

let folders = 0;

/** One test for each check. The module at `rigFile` exports, under `name`, what `runnerOf` gives for the contract. */
export function itHoldsInEditor(editor: Editor, contract: object, rigFile: string, name: string): void {
  before('load the checks', () => editor.evaluate(load, bundle(rigFile), name));
  for (const title of Object.keys(contract)) {
    it(title, async () => {
      await editor.reset({ 'files.autoSave': 'off' });
      const folder = path.join(editor.folder, `contract-${++folders}`);
      fs.mkdirSync(folder);
      let report = await editor.evaluate(call, 'start', title, folder);
      while ('method' in report) {
        const answer: unknown = await Reflect.get(editor, report.method).apply(editor, report.args);
        report = await editor.evaluate(call, 'answer', answer);
      }
      if (report.failure) throw new Error(report.failure);
    });
  }
}

function bundle(file: string): string {
  const options = { bundle: true, write: false, platform: 'node', format: 'cjs' } as const;
  return buildSync({ ...options, entryPoints: [file], external: ['vscode'] }).outputFiles[0].text;
}

function load(vscode: unknown, source: string, name: string): void {
  const module = { exports: {} };
  const require = (id: string) => (id === 'vscode' ? vscode : process.getBuiltinModule(id));
  new Function('module', 'require', source)(module, require);
  Object.assign(globalThis, { contractRunner: Reflect.get(module.exports, name) });
}

function call(_: unknown, method: string, ...args: unknown[]): Promise<Report> {
  return Reflect.get(globalThis, 'contractRunner')[method](...args);
}
