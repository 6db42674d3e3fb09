import { HashTable } from '../data/hash-table';
import { given, keywords } from '../data/lists';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, checked, maybe, rest } from '../eval/parameters';

const table = checked('hash-table-p', (value) => value instanceof HashTable);

defun('make-hash-table', [rest(any)], (args) => new HashTable(given(keywords(args).test)));
defun('copy-hash-table', [table], (source) => new HashTable(source.test).adopt(source));
defun('gethash', [any, table, maybe], (key, source, otherwise) => source.get(key) ?? otherwise);
defun('puthash', [any, any, table], (key, value, target) => {
  target.set(key, value);
  return value;
});
defun('remhash', [any, table], (key, target) => target.set(key, undefined));
defun('clrhash', [table], (target) => target.adopt(new HashTable()));
defun('hash-table-count', [table], ({ count }) => count);
defun('hash-table-empty-p', [table], ({ count }) => count === 0);
defun('hash-table-test', [table], ({ test }) => test);
defun('hash-table-keys', [table], (source) =>
  source
    .entries()
    .map(({ key }) => key)
    .reverse(),
);
defun('hash-table-values', [table], (source) =>
  source
    .entries()
    .map(({ value }) => value)
    .reverse(),
);
defun('maphash', [any, table], function* (callee, source) {
  for (const { key } of source.entries()) {
    const value = source.get(key);
    if (value !== undefined) yield call(callee, key, value);
  }
});
