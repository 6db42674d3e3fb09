import assert from 'node:assert/strict';
import { checkKeyCase, itPlaysKeyCases, readKeyCases } from '../support/key-cases';

describe('replacing, as recorded from Emacs', () => {
  itPlaysKeyCases('keys-basic.jsonl', /^replace\//);
  itPlaysKeyCases('keys-replace.jsonl');
  itPlaysKeyCases('keys-reported.jsonl', /^(?!.*(isearch|keep-lines))/);
  itPlaysKeyCases('replace-more.jsonl');
  itPlaysKeyCases('replace-random.jsonl');

  it('goes back and undoes as Emacs does, but for the cases of docs/differences.md', () => {
    const differing = readKeyCases('replace-going-back.jsonl').flatMap((keyCase, index) => {
      try {
        checkKeyCase(keyCase);
        return [];
      } catch {
        return [index];
      }
    });
    assert.deepEqual(differing, [4, 23, 30, 42, 43, 45, 54, 55, 65, 72, 78, 101, 120, 131, 166, 191, 198]);
  });
});
