import { itPlaysKeyCases } from '../support/key-cases';

describe('replacing, as recorded from Emacs', () => {
  itPlaysKeyCases('keys-basic.jsonl', /^replace\//);
  itPlaysKeyCases('keys-replace.jsonl', /^(?!.*Lisp)/);
  itPlaysKeyCases('keys-reported.jsonl', /^(?!.*(Lisp|isearch|keep-lines))/);
  itPlaysKeyCases('replace-more.jsonl', /^(?!.*Lisp)/);
  itPlaysKeyCases('replace-random.jsonl');
});
