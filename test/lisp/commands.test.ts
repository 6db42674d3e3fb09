import assert from 'node:assert/strict';
import { Buffer } from '../../src/engine/buffer/buffer';
import { itPlaysKeyCases } from '../support/key-cases';
import { type Play, playKeys, type Step } from '../support/play-keys';

// Definitions last from one test to the next, so each test has names of its own.
const evaluating = (expression: string): Step => ({ run: 'eval-expression', args: { expression } });
const defining = (...lines: string[]) => ({ 'lisp-definitions': lines });
const echoOf = (expression: string, play: Partial<Play> = {}) =>
  playKeys({ text: '', keys: [evaluating(expression)], ...play }).echo;

describe('Lisp from the keyboard, as recorded', () => itPlaysKeyCases('lisp-keys.jsonl'));

describe('eval-expression', () => {
  it('shows the value, and an integer in its other spellings', () => {
    assert.equal(echoOf('(list "a" 1.5)'), '("a" 1.5)');
    assert.equal(echoOf('?a'), '97 (#o141, #x61, ?a)');
  });

  it('inserts the value after a prefix argument', () => {
    assert.equal(playKeys({ text: 'ab', point: 1, keys: ['C-u M-:', { type: '(* 6 7)' }, 'RET'] }).text, 'a42b');
  });

  it('keeps the prompt open on an unfinished form', () => {
    assert.equal(
      playKeys({ text: '', keys: ['M-:', { type: '(concat "a"' }, 'RET', { type: ')' }, 'RET'] }).echo,
      '"a"',
    );
  });

  it('makes one undo step of all its edits', () => {
    const keys = [evaluating('(progn (replace-string "a" "b") (insert "!") (goto-char 1) (flush-lines "c"))')];
    assert.deepEqual(playKeys({ text: 'c\na a', keys }).undoSteps, ['c\na a', 'b b!']);
  });

  it('names an unknown function', () => {
    assert.equal(echoOf('(delete-file "x")'), 'Symbol’s function definition is void: delete-file');
  });

  it('keeps definitions', () => {
    echoOf('(defun lasting () "still here")');
    assert.equal(echoOf('(lasting)'), '"still here"');
  });

  it('takes the settings for the defaults of variables', () => {
    const play = { text: 'A', settings: { 'case-fold-search': false } };
    assert.equal(echoOf('(list (looking-at "a") (let ((case-fold-search t)) (looking-at "a")))', play), '(nil t)');
  });

  it('reads and edits another open document', () => {
    const other = new Buffer('far', 'other.txt');
    assert.equal(
      echoOf('(with-current-buffer "other.txt" (insert "a") (buffer-string))', { others: [other] }),
      '"afar"',
    );
    assert.equal(echoOf('(kill-buffer "other.txt")', { others: [other] }), 'Lisp cannot close the document other.txt');
  });

  it('refuses to edit a read-only document', () => {
    assert.match(echoOf('(let ((inhibit-read-only t)) (insert "x"))', { readOnly: true }), /^Buffer is read-only/);
  });

  it('runs again while a query-replace of its own waits in a recursive edit', () => {
    const keys = [evaluating('(let ((n 5)) (query-replace "a" "b") (insert (format "%d" n)))'), 'C-r'];
    keys.push(evaluating('(with-temp-buffer (insert "zzz") (goto-char 1) (search-forward "z"))'), 'C-M-c', '!');
    assert.equal(playKeys({ text: 'a a', keys }).text, 'b b5');
  });

  it('stops at C-g in a question, cleans up, and lets no handler carry on', () => {
    const form = '(unwind-protect (condition-case nil (y-or-n-p "Go? ") (t (insert "caught"))) (insert "clean"))';
    const { text, echo } = playKeys({ text: '', keys: [evaluating(form), 'C-g'] });
    assert.deepEqual([text, echo], ['clean', 'Quit']);
  });

  it('hands occur its arguments', () => {
    let given;
    const handlers = {
      *occur({ args }) {
        given = args;
      },
    };
    playKeys({ text: 'a', keys: [evaluating('(occur "a+" 2)')], handlers });
    assert.deepEqual(given, { regexp: 'a+', contextLines: 2 });
  });

  it('counts with \\# in replace-regexp', () => {
    assert.equal(playKeys({ text: 'x x', keys: [evaluating('(replace-regexp "x" "\\\\#")')] }).text, '0 1');
  });
});

describe('eval-region', () => {
  const play = {
    text: '(defvar picked "p") ; note\n(upcase picked) (oops)',
    point: 0,
    mark: 42,
    keys: [{ run: 'eval-region' }],
  };

  it('evaluates each selected form', () => assert.equal(playKeys(play).echo, '"P"'));

  it('does not run in an untrusted workspace', () => {
    const { echo } = playKeys({ ...play, prepare: (player) => void (player.window.isTrusted = false) });
    assert.equal(echo, 'Lisp in an untrusted workspace does not run');
  });
});

describe('commands written in Lisp', () => {
  const settings = defining(
    '(defun loud (from to) "Upcase it." (interactive "r") (upcase-region from to))',
    '(defun repeat-text (text count) (interactive "sText: \\np")',
    '  (dotimes (_ count) (insert text)))',
  );

  it('are picked from a list, and get the region', () => {
    const keys = ['M-s M-x', { type: 'loud' }];
    const play = { text: 'ab cd', point: 0, mark: 2, settings };
    assert.deepEqual(playKeys({ ...play, keys }).view.box?.items, [
      { label: 'loud', description: 'Upcase it.', section: 'Your own', heading: 'Your own' },
    ]);
    assert.equal(playKeys({ ...play, keys: [...keys, 'RET'] }).text, 'AB cd');
  });

  it('ask for their arguments, and get the prefix', () => {
    const keys = [{ run: 'call-interactively', prefix: 3, args: { function: 'repeat-text' } }, { type: 'ha' }, 'RET'];
    assert.equal(playKeys({ text: '', settings, keys }).text, 'hahaha');
  });

  it('come from a setting whose errors name it', () => {
    assert.equal(
      echoOf('1', { settings: defining('(defun broken (') }),
      'In the setting emacs-search.lisp-definitions: End of file during parsing',
    );
  });
});

describe('the preview of \\,', () => {
  function previewOf(expression: string, text = 'a a') {
    const player = playKeys({ text, keys: ['C-M-%', { type: 'a' }, 'RET', { type: `\\,${expression}` }] });
    assert.deepEqual([player.text, player.point, player.buffer.isNarrowed], [text, 0, false]);
    return player.faces.preview?.map(({ after }) => after).filter(Boolean) ?? [];
  }

  it('counts on from match to match, and changes nothing', () => {
    echoOf('(setq tally 0 items (list 1 2) table (make-hash-table) word (string ?x))');
    const form =
      '(progn (setcar items 9) (puthash 1 1 table) (aset word 0 ?y) (defun fresh ()) (narrow-to-region 1 2) (cl-incf tally))';
    assert.deepEqual(previewOf(form), ['1', '2']);
    assert.equal(echoOf("(list tally items (hash-table-count table) word (fboundp 'fresh))"), '(0 (1 2) 0 "x" nil)');
  });

  it('may use a temporary buffer', () => {
    assert.deepEqual(previewOf('(with-temp-buffer (insert "t") (buffer-string))'), ['t', 't']);
  });

  for (const form of ['(insert "x")', '(read-string "?")', '(while t)']) {
    it(`gives up on ${form}`, () => assert.deepEqual(previewOf(form), []));
  }
});
