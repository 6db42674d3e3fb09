// Plays Emacs's recorded key cases with real keystrokes.
import type { KeyCase } from '../../support/key-cases';
import type { Editor, Step } from './editor';

export interface PlayOptions {
  /** The file has CRLF line ends, and must keep them. */
  crlf?: boolean;
  /** No pause between keys, and the extension host is busy at the first one. */
  hasty?: boolean;
}

export async function playCase(editor: Editor, keyCase: KeyCase, { crlf, hasty }: PlayOptions = {}): Promise<void> {
  const { text, point, mark, language, clipboard, expect } = keyCase;
  const keys = keyCase.keys as Step[];
  const settings = { 'isearch-lazy-count': false, ...keyCase.settings };
  await editor.open(text, { point, mark, language, clipboard, settings, crlf });
  if (hasty) await editor.stall(300);
  await (hasty ? editor.rush(...keys) : editor.press(...keys));
  await editor.settle();
  await editor.expect(crlf ? { ...expect, text: expect.text?.replaceAll('\n', '\r\n') } : expect);
}
