// What XEmacs and older manuals have, and GNU Emacs 30.1 cannot record.
import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';

const withOther = (body: string) =>
  `(let ((other (generate-new-buffer "other")))
     (with-current-buffer other (insert "one Two") (goto-char 1) (setq case-fold-search nil))
     (list ${body} (with-current-buffer other (list (point) (buffer-string))) (point)))`;

describe('Lisp from older manuals', () => {
  const CASES = [
    [withOther('(re-search-forward "[Tt]" nil t 1 other)'), '(6 (6 "one Two") 1)'],
    [withOther('(word-search-forward "two" nil t nil other)'), '(nil (1 "one Two") 1)'],
    [withOther('(looking-at "one" other) (replace-match "1" t t other)'), '(t nil (2 "1 Two") 1)'],
    [withOther('(string-match "a" "Aa" nil other) (replace-match "x" t t "Aa" other)'), '(1 "Ax" (1 "one Two") 1)'],
    ["(progn (defun ask () (answer)) (list (flet ((answer () 42)) (ask)) (fboundp 'answer)))", '(42 nil)'],
    ['(progn (setq default-case-fold-search nil) (with-temp-buffer case-fold-search))', 'nil'],
    ['(string-match sentence-end "Mr. X went.  Then")', '10'],
  ];
  for (const [source, value] of CASES) it(source.replace(/\s+/g, ' '), () => assert.equal(evalLisp(source), value));
});
