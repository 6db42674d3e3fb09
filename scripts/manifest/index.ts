import fs from 'node:fs';
import { inProject } from '../lib/project';
import { generatedManifest } from './contributes';
import { generatedReference } from './reference';

/** What each generated file should hold, by its path in the project. */
export function generatedFiles(): Record<string, string> {
  const manifest = generatedManifest(JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8')));
  return { 'package.json': `${JSON.stringify(manifest, null, 2)}\n`, 'docs/reference.md': generatedReference() };
}
