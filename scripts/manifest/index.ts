import fs from 'node:fs';
import { GRAMMAR_FILE, listGrammar } from '../../src/features/occur/grammar';
import { inProject } from '../lib/project';
import { generatedManifest } from './contributes';
import { generatedReference } from './reference';

/** With one line for each keybinding, which would otherwise take up most of the file. */
function printed(manifest: object): string {
  const keybinding = /^ {6}\{\n {8}"key": [^]*?^ {6}\}/gm;
  return JSON.stringify(manifest, null, 2).replace(keybinding, (text) => `      ${JSON.stringify(JSON.parse(text))}`);
}

/** What each generated file should hold, by its path in the project. */
export function generatedFiles(): Record<string, string> {
  const manifest = generatedManifest(JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8')));
  return {
    'package.json': `${printed(manifest)}\n`,
    'docs/reference.md': generatedReference(),
    [GRAMMAR_FILE]: `${JSON.stringify(listGrammar(), null, 2)}\n`,
  };
}
