import { itPlaysKeyCases } from '../support/key-cases';

describe('replacing, as recorded from Emacs', () => {
  itPlaysKeyCases('keys-basic.jsonl', /^replace\//);
  itPlaysKeyCases('keys-replace.jsonl');
  itPlaysKeyCases('keys-reported.jsonl', /^(?!.*(isearch|keep-lines))/);
  itPlaysKeyCases('replace-more.jsonl');
  itPlaysKeyCases('replace-random.jsonl');
});
