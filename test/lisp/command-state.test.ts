// What a Lisp command learns of the editor, and how it leaves it.
import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';
import { type Play, playKeys, type Step } from '../support/play-keys';

const evaluating = (expression: string): Step => ({ run: 'eval-expression', args: { expression } });
const calling = (name: string, prefix?: number): Step => ({
  run: 'call-interactively',
  prefix,
  args: { function: name },
});
const echoOf = (expression: string, play: Partial<Play> = {}) =>
  playKeys({ text: '', keys: [evaluating(expression)], ...play }).echo;

describe('a Lisp command', () => {
  const settings = {
    'lisp-definitions': [
      '(defun mark-repeat () (interactive) (insert (if (eq last-command this-command) "again " "first ")))',
      '(defun shift (keeps) (interactive "P") (indent-rigidly (region-beginning) (region-end) 1)',
      '  (when keeps (setq deactivate-mark nil)))',
      '(defun how-called () (interactive) (insert (format "%s " (called-interactively-p \'interactive))))',
      '(defun calls-another () (interactive) (how-called))',
    ],
  };

  it('is the last command until point moves', () => {
    const again = calling('mark-repeat');
    const keys = [again, again, evaluating('(backward-char 6)'), again];
    assert.equal(playKeys({ text: '', settings, keys }).text, 'first first again ');
  });

  it('ends the selection by editing, unless it says otherwise', () => {
    const staysActive = (prefix?: number) =>
      playKeys({ text: 'a\nb', mark: 3, settings, keys: [calling('shift', prefix)] }).buffer.markActive;
    assert.deepEqual([staysActive(), staysActive(1)], [false, true]);
  });

  it('knows whether the user called it', () => {
    assert.equal(
      playKeys({ text: '', settings, keys: [calling('how-called'), calling('calls-another')] }).text,
      't nil ',
    );
  });

  it('can be a built-in one, and joins its kill to the last', () => {
    const { text, clipboard } = playKeys({ text: 'a b c', keys: [calling('kill-word'), calling('kill-word')] });
    assert.deepEqual([text, clipboard], [' c', 'a b']);
  });

  it('hands over to a command of the extension', () => {
    const keys = [evaluating("(call-interactively #'replace-string)"), { type: 'a' }, 'RET', { type: 'b' }, 'RET'];
    assert.equal(playKeys({ text: 'a a', keys }).text, 'b b');
  });

  it('reads a character', () => {
    assert.equal(playKeys({ text: 'tea, jam', keys: [calling('zap-to-char'), ','] }).text, ' jam');
  });
});

describe('Lisp in a document', () => {
  it('has its file, and a mode for its language', () => {
    const form =
      "(list (file-name-nondirectory buffer-file-name) major-mode (derived-mode-p 'prog-mode) comment-start)";
    assert.equal(echoOf(form, { language: 'python' }), '("case.txt" python-mode prog-mode "# ")');
    assert.equal(echoOf(form, { language: 'plaintext' }), '("case.txt" text-mode nil nil)');
    assert.equal(echoOf(form, { language: 'zig' }), '("case.txt" zig-mode prog-mode nil)');
  });

  it("has its editor's tabs", () => {
    const prepare: Play['prepare'] = (player) => {
      Object.assign(player.ports.documents.holding(player.buffer)!, { tabs: { width: 4, inserted: false } });
    };
    assert.equal(echoOf('(list tab-width indent-tabs-mode (with-temp-buffer tab-width))', { prepare }), '(4 nil 8)');
  });

  it('yanks what another program has copied', () => {
    assert.equal(playKeys({ text: '', clipboard: 'tea', keys: [evaluating('(yank)')] }).text, 'tea');
  });

  it('puts bytes in as UTF-8, and refuses any that are not', () => {
    const unhex = (text: string) =>
      playKeys({ text, keys: [{ run: 'replace-regexp', args: { from: '.+', to: '\\,(url-unhex-string \\&)' } }] });
    assert.equal(unhex('na%C3%AFve').text, 'naïve');
    const { text, echo } = unhex('%FF');
    assert.equal(text, '%FF');
    assert.match(echo, /bytes that are not UTF-8/);
  });
});

describe('what Lisp cannot do', () => {
  const REFUSALS: [source: string, named: RegExp][] = [
    ["(fill-region 1 1 'full)", /justifying/],
    ['(progn (js-mode) (insert "// a") (fill-paragraph))', /fill-paragraph in a programming mode/],
    ['(string-fill "漢字" 2)', /no spaces between words/],
    ['(let ((left-margin 2)) 1)', /left-margin/],
    ['(setq-local print-circle t)', /print-circle/],
    ["(thing-at-point 'defun)", /defun as a kind of thing/],
    ['(encode-coding-string "a" \'shift_jis)', /shift_jis/],
    ['(let ((system-time-locale "de_DE")) (format-time-string "%B"))', /de_DE/],
    ['(format-time-string "%R" 0 "No/Where")', /No\/Where/],
    ['(progn (c-mode) (insert "a /* b */") (comment-region 1 10))', /commenting out a comment/],
  ];
  for (const [source, named] of REFUSALS)
    it(`names it in ${source}`, () => assert.throws(() => evalLisp(source), named));
});
