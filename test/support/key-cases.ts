// Emacs's recorded key cases, played in-process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { type Play, playKeys } from './play-keys';

export interface KeyCase extends Play {
  name: string;
  expect: { text?: string; point?: number; echo?: string; occur?: string; clipboard?: string };
}

/** `file` is in test/cases, or an absolute path. */
export function readKeyCases(file: string): KeyCase[] {
  const lines = fs.readFileSync(path.resolve(__dirname, '../cases', file), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

export function checkKeyCase(keyCase: KeyCase) {
  const outcome = playKeys({ ...keyCase, settings: { 'isearch-lazy-count': false, ...keyCase.settings } });
  const { echo, ...exact } = keyCase.expect;
  assert.deepEqual(Object.fromEntries(Object.keys(exact).map((name) => [name, outcome[name]])), exact);
  if (echo !== undefined) assert.equal(squeeze(outcome.echo), squeeze(echo));
}

/** One test for each case of the file whose name matches. */
export function itPlaysKeyCases(file: string, only = /./) {
  for (const keyCase of readKeyCases(file)) if (only.test(keyCase.name)) it(keyCase.name, () => checkKeyCase(keyCase));
}
