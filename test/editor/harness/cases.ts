// Plays Emacs's recorded key cases with real keystrokes.
import fs from 'node:fs';
import { inProject } from '../../../scripts/lib/project';
import type { Editor, Expectation, OpenOptions, Step } from './editor';

export interface KeyCase extends OpenOptions {
  name: string;
  text: string;
  keys: Step[];
  expect: Expectation & { text: string };
}

export function readKeyCases(file: string): KeyCase[] {
  const lines = fs.readFileSync(inProject('test/cases', file), 'utf8').split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

export interface PlayOptions {
  /** The file has CRLF line ends, and must keep them. */
  crlf?: boolean;
  /** No pause between keys, and the extension host is busy at the first one. */
  hasty?: boolean;
}

export async function playCase(editor: Editor, keyCase: KeyCase, { crlf, hasty }: PlayOptions = {}): Promise<void> {
  const { text, point, mark, language, clipboard, keys, expect } = keyCase;
  const settings = { 'isearch-lazy-count': false, ...keyCase.settings };
  await editor.open(text, { point, mark, language, clipboard, settings, crlf });
  if (hasty) await editor.stall(300);
  await (hasty ? editor.rush(...keys) : editor.press(...keys));
  await editor.settle();
  await editor.expect({ ...expect, text: crlf ? expect.text.replaceAll('\n', '\r\n') : expect.text });
}
