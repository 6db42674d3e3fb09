import { checkKeyCase, type KeyCase, readKeyCases } from '../support/key-cases';

/** Emacs collects with C-u M-s o, where we have a command. */
function withOurKeys({ name, keys }: KeyCase) {
  return name.startsWith('collect/') ? [{ run: 'occur-collect' }, ...keys.slice(2)] : keys;
}

for (const file of ['keys-lines.jsonl', 'lines-more.jsonl', 'lines-random.jsonl']) {
  describe(`the line commands and occur: ${file}`, () => {
    for (const keyCase of readKeyCases(file)) {
      const { name, expect, ignore } = keyCase;
      // A case that records no list had none.
      const occur = ignore?.includes('occur') ? {} : { occur: expect.occur };
      it(name, () => checkKeyCase({ ...keyCase, keys: withOurKeys(keyCase), expect: { ...expect, ...occur } }));
    }
  });
}
