// Emacs's recorded key cases, played in-process.
import assert from 'node:assert/strict';
import { type Play, playKeys } from './play-keys';
import { readCases } from './read-cases';

export interface KeyCase extends Play {
  name: string;
  text: string;
  /** What was left out of `expect`. */
  ignore?: string[];
  expect: { text?: string; point?: number; echo?: string; occur?: string; clipboard?: string };
}

export const readKeyCases = readCases<KeyCase>;

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

export function checkKeyCase(keyCase: KeyCase) {
  const outcome = playKeys({ ...keyCase, settings: { 'isearch-lazy-count': false, ...keyCase.settings } });
  const { echo, ...exact } = keyCase.expect;
  assert.deepEqual(Object.fromEntries(Object.keys(exact).map((name) => [name, Reflect.get(outcome, name)])), exact);
  if (echo !== undefined) assert.equal(squeeze(outcome.echo), squeeze(echo));
}

/** One test for each case of the file whose name matches. */
export function itPlaysKeyCases(file: string, only = /./) {
  for (const keyCase of readKeyCases(file)) if (only.test(keyCase.name)) it(keyCase.name, () => checkKeyCase(keyCase));
}
