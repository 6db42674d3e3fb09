import assert from 'node:assert/strict';
import { type Player, playKeys, type Step } from '../support/play-keys';

const INIT = `;;; My init file
(global-set-key (kbd "C-c u") #'init-shout)
(use-package magit
  :config (error "Never run"))
(defun init-shout () "Upcase it all." (interactive) (upcase-region (point-min) (point-max)))
(setq init-cycle '#1=(a . #1#)
      init-never 1)
(defun init-word () (car 1))
(init-word)
(defun init-word () "from the file")
`;

function withInit(source: string | undefined, settings = {}): Player {
  const player = playKeys({ text: 'kiwi', files: source === undefined ? {} : { 'init.el': source }, settings });
  Object.assign(player.settings, { 'user-init-file': player.files.uriOf('init.el') });
  return player;
}

const evaluating = (expression: string): Step => ({ run: 'eval-expression', args: { expression } });

describe('user-init-file', () => {
  it('gives its commands, and one message lists the forms that were passed over', () => {
    const player = withInit(INIT).press({ run: 'call-interactively', args: { function: 'init-shout' } });
    assert.deepEqual([player.text, player.press(evaluating('(init-word)')).echo], ['KIWI', '"from the file"']);
    assert.deepEqual(
      player.workbench.warnings.map((warning) => warning.split('\n').slice(1)),
      [
        [
          'Line 2: global-set-key.',
          'Line 3: use-package.',
          'Line 6: Invalid read syntax: "#1".',
          'Line 9: init-word (Wrong type argument: listp, 1).',
        ],
      ],
    );
  });

  it('loads before lisp-definitions, each time', () => {
    const player = withInit('(setq init-order "file")', {
      'lisp-definitions': ['(setq init-order (concat init-order " setting"))'],
    });
    assert.equal(player.press(evaluating('init-order')).echo, '"file setting"');
    player.files.write('init.el', '\ufeff(setq init-order "new")\r\n');
    assert.equal(player.press(evaluating('init-order')).echo, '"new setting"');
  });

  it('loads when it is saved and not before, and warns again only of other faults', () => {
    const player = withInit('(use-package a)\n(setq init-saved 1)').press(evaluating('nil'));
    const { model } = player.open('init.el');
    const save = () => player.press(({ window }) => window.workbench.textFiles.save(model)).workbench.warnings.length;
    model.setText('\n(use-package a)\n(setq init-saved "two")');
    assert.match(player.press(evaluating('init-saved')).echo, /^1 /);
    assert.deepEqual([save(), player.press(evaluating('init-saved')).echo], [1, '"two"']);
    model.setText('(tool-bar-mode -1)');
    assert.equal(save(), 2);
  });

  it('serves a replacement and its preview, and goes on after a form that never ends', () => {
    const player = withInit('(defun init-loop () (init-loop))\n(init-loop)\n(defun init-twice (s) (concat s s))');
    player.press('C-M-%', { type: 'k' }, 'RET', { type: '\\,(init-twice \\&)' });
    assert.equal(player.faces.preview![0].after, 'kk');
    assert.deepEqual([player.press('RET !').text, player.workbench.warnings.length], ['kkiwi', 1]);
  });

  it('says once that it is missing, and other Lisp still runs', () => {
    const player = withInit(undefined).press(evaluating('nil'), evaluating('"ran"'));
    assert.deepEqual([player.echo, player.workbench.warnings.length], ['"ran"', 1]);
    assert.match(player.workbench.warnings[0], /could not load user-init-file/);
  });
});

describe('an error in evaluated text', () => {
  const text = '(+ 1 2)\n\n;; Two\n(list\n  (car 1))\n(list';

  it('gives the line on which its form starts', () => {
    assert.equal(playKeys({ text, keys: [{ run: 'eval-buffer' }] }).echo, 'Line 4: Wrong type argument: listp, 1');
    const { echo } = playKeys({ text, mark: text.length - 5, point: text.length, keys: [{ run: 'eval-region' }] });
    assert.equal(echo, 'Line 6: End of file during parsing');
  });
});
