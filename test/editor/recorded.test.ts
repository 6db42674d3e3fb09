// Emacs's recorded answers, with real keystrokes: the basic cases, and a sample of the others. All also run in-process.
import { playCase, readKeyCases, useEditor } from './harness';

/** Of each file, every so-manyth case is played. One with several lines is then played with CRLF too. */
const STRIDES = {
  'keys-basic.jsonl': 1,
  'keys-isearch.jsonl': 12,
  'keys-replace.jsonl': 12,
  'keys-reported.jsonl': 12,
  'keys-lines.jsonl': 12,
};

describe('recorded keys', () => {
  const editor = useEditor();

  for (const [file, stride] of Object.entries(STRIDES)) {
    for (const keyCase of readKeyCases(file).filter((_, index) => index % stride === 0)) {
      it(keyCase.name, () => playCase(editor, keyCase));
      if (keyCase.text.includes('\n'))
        it(`${keyCase.name}, with CRLF`, () => playCase(editor, keyCase, { crlf: true }));
    }
  }
});
