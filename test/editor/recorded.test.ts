// Emacs's recorded answers, with real keystrokes. All of them also run in-process, so a sample is enough here.
import { playCase, readKeyCases, useEditor } from './harness';

/** Of each file, every so-manyth case is played. The oldest VS Code gets no other test, and so all the basic ones. */
const STRIDES = {
  'keys-basic.jsonl': process.env.OLDEST_VSCODE ? 1 : 3,
  'keys-isearch.jsonl': 12,
  'keys-replace.jsonl': 12,
  'keys-reported.jsonl': 12,
  'keys-lines.jsonl': 12,
};
const CRLF_STRIDE = 12;

describe('recorded keys', () => {
  const editor = useEditor();

  for (const [file, stride] of Object.entries(STRIDES)) {
    const cases = readKeyCases(file);
    for (const keyCase of cases.filter((_, index) => index % stride === 0)) {
      it(keyCase.name, () => playCase(editor, keyCase));
    }
    const withLines = cases.filter(({ text }) => text.includes('\n'));
    for (const keyCase of withLines.filter((_, index) => index % CRLF_STRIDE === 1)) {
      it(`${keyCase.name}, with CRLF`, () => playCase(editor, keyCase, { crlf: true }));
    }
  }
});
