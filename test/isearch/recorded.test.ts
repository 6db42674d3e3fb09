import { itPlaysKeyCases } from '../support/key-cases';

describe('searching, as recorded from Emacs', () => {
  itPlaysKeyCases('keys-basic.jsonl', /^isearch\//);
  itPlaysKeyCases('keys-isearch.jsonl');
  itPlaysKeyCases('keys-reported.jsonl', /isearch/);
  itPlaysKeyCases('isearch-more.jsonl');
  itPlaysKeyCases('isearch-random.jsonl');
});
