import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { runToEnd } from '../../src/base/task';
import { evalLisp } from '../../src/core';
import { Budget } from '../../src/lisp/data/limits';
import { evaluateAll, runLisp, withoutEditor } from '../../src/lisp/toplevel';
import { DEFAULT_SETTINGS } from '../../src/features/settings';

function start(source: string, budget?: Budget) {
  const context = withoutEditor(DEFAULT_SETTINGS);
  return { buffer: context.buffer, task: runLisp(context, () => evaluateAll(source), budget) };
}

const nested = (wrap: string) => `(let ((x 1)) (dotimes (_ 20000) (setq x ${wrap}))`;
const circular = '(let ((l (list 1))) (setcdr l l)';

describe('the limits of Lisp', () => {
  const ENDINGS: [source: string, message: RegExp][] = [
    ['(while t)', /limit of 500,000 steps/],
    ['(while t (condition-case nil (while t) (t nil)))', /steps/],
    ['(defun down () (unwind-protect (down) (down))) (down)', /steps/],
    ['(named-let again () (again))', /steps/],
    ['(string-match "\\\\(a*\\\\)*\\\\1b" (make-string 60 ?a))', /steps/],
    [`${circular} (eval (cons 'progn l)))`, /steps/],
    [`${circular} (mapcar 'identity l))`, /List contains a loop/],
    ['(let ((x 1)) (dotimes (_ 60) (setq x (cons x x))) (format "%S" x))', /steps/],
    ['(let (l) (while t (push (make-string 1000 ?x) l)))', /memory limit of 4 MB/],
    ['(make-vector 1000000000 0)', /memory/],
    ['(defun deeper () (1+ (deeper))) (deeper)', /nesting exceeds the limit of 10,000/],
    [`${nested("(list '1+ x)")} (eval x t))`, /nesting/],
    [`${nested('(list x)')} (copy-tree x))`, /nesting exceeds the limit of 400/],
    [
      '(defun anew () (with-temp-buffer (insert "a") (goto-char 1) (replace-regexp "a" "\\\\,(anew)"))) (anew)',
      /nesting/,
    ],
    ['(make-string 100000000 ?x)', /String exceeds/],
    ['(format "%999999999d" 1)', /String exceeds/],
    ['(expt 7 1000000000)', /limited to 65536 bits/],
  ];
  for (const [source, message] of ENDINGS) {
    it(`ends ${source}`, () =>
      assert.throws(() => runToEnd(start(source, new Budget(500_000, 4 * 2 ** 20)).task), message));
  }

  it('leaves room for real use', () => {
    assert.equal(evalLisp('(progn (defun sum (n) (if (= n 0) 0 (+ n (sum (1- n))))) (sum 3000))'), '4501500');
    assert.equal(evalLisp(`${nested('(list x)')} (equal x (read (prin1-to-string x))))`), 't');
    assert.equal(evalLisp("(apply '+ (make-list 200000 1))"), '200000');
  });

  const LONG_CALLS = [
    '(fill-region 1 (point-max))',
    '(sort-numeric-fields 2 1 (point-max))',
    '(sort-lines nil 1 (point-max))',
    '(align-regexp 1 (point-max) "\\( *\\)=")',
    '(delete-duplicate-lines 1 (point-max))',
    '(indent-rigidly 1 (point-max) 2)',
    '(md5 (current-buffer))',
  ];
  for (const source of LONG_CALLS) {
    it(`lets C-g into ${source}`, () => {
      const { task, buffer } = start(source, new Budget(Infinity, Infinity));
      buffer.insert('tea 12 = jam\n'.repeat(50_000));
      for (let pauses = 0; pauses < 5; pauses++) assert.equal(task.next().done, false);
      assert.throws(() => task.throw(new Quit()), Quit);
    });
  }

  it('pauses in a loop, and stops at C-g after its cleanup', () => {
    const { task, buffer } = start('(unwind-protect (while t (ignore-error quit (while t))) (insert "clean"))');
    assert.deepEqual(task.next(), { done: false, value: undefined });
    assert.throws(() => task.throw(new Quit()), Quit);
    assert.equal(buffer.text(), 'clean');
  });

  it('takes no name for one of JavaScript', () => {
    for (const name of ['constructor', '__proto__', 'toString']) {
      assert.throws(() => evalLisp(`(${name})`), { symbol: 'void-function' });
      assert.throws(() => evalLisp(`(rx (${name} "a"))`), /Unknown rx form/);
      assert.throws(() => evalLisp(`(thing-at-point '${name})`), { symbol: 'error' });
    }
  });

  it('keeps nothing from one evalLisp to the next', () => {
    evalLisp('(progn (defun car (_) 0) (modify-syntax-entry ?- "w"))');
    assert.equal(evalLisp("(list (car '(1)) (char-syntax ?-))"), '(1 95)');
  });
});
