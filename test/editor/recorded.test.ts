// Emacs's recorded answers, with real keystrokes. All of them also run in-process, so a sample is enough here.
import { playCase, readKeyCases, useEditor } from './harness';

const SAMPLED = ['keys-isearch.jsonl', 'keys-replace.jsonl', 'keys-reported.jsonl', 'keys-lines.jsonl'];

describe('recorded keys', () => {
  const editor = useEditor();

  for (const keyCase of readKeyCases('keys-basic.jsonl')) it(keyCase.name, () => playCase(editor, keyCase));

  for (const file of SAMPLED) {
    const sample = readKeyCases(file).filter((_, index) => index % 12 === 0);
    for (const keyCase of sample) it(keyCase.name, () => playCase(editor, keyCase));
  }

  for (const file of ['keys-basic.jsonl', ...SAMPLED]) {
    const sample = readKeyCases(file)
      .filter(({ text }) => text.includes('\n'))
      .filter((_, index) => index % 4 === 1);
    for (const keyCase of sample) it(`${keyCase.name}, with CRLF`, () => playCase(editor, keyCase, { crlf: true }));
  }
});
