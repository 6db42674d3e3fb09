import assert from 'node:assert/strict';
import { playKeys, type Step } from '../support/play-keys';
import { run, shown, typed } from './play';

const evaluate = (expression: string): Step => ({ run: 'eval-expression', args: { expression } });

describe('query-replace-regexp-eval', () => {
  const play = (to: string) =>
    playKeys({ text: '1 2', keys: [...typed({ run: 'query-replace-regexp-eval' }, '[0-9]', to), '!'] });

  it('reads the whole replacement as after \\,', () => {
    assert.equal(play('(+ \\#& \\# 10)').text, '11 13');
    assert.equal(play('(concat "\\\\" \\&)').text, '\\1 \\2');
  });

  it('refuses text after the expression', () => {
    const player = run('1', 'query-replace-regexp-eval', { from: '1', to: '(+ 1) x' });
    assert.deepEqual([player.text, player.echo], ['1', 'Trailing garbage following expression: x']);
  });
});

describe('the preview of Lisp', () => {
  const preview = (to: string): Step[] => ['C-M-% a RET', { type: to }];

  it('runs a counter on from match to match, and takes it back', () => {
    const keys = [evaluate('(setq previewed 0)'), ...preview('\\,(setq previewed (1+ previewed))')];
    assert.deepEqual(shown(playKeys({ text: 'a a', keys }), 'preview'), ['a→1', 'a→2']);
    assert.equal(playKeys({ text: 'a a', keys: [...keys, 'RET !'] }).text, '1 2');
  });

  it('sees the earlier results, as the command will', () => {
    const player = playKeys({ text: 'a a', keys: preview('<\\,(current-column)>') });
    assert.deepEqual(shown(player, 'preview'), ['a→<1>', 'a→<5>']);
  });

  for (const [lisp, message] of [
    ['(car \\&)', /Wrong type argument/],
    ['(erase-buffer)', /preview/],
    ['(while t)', /steps/],
  ] as const) {
    it(`reports ${lisp}, and changes nothing`, () => {
      const player = playKeys({ text: 'a a', keys: preview(`\\,${lisp}`) });
      assert.match(player.echo, message);
      assert.deepEqual([player.text, shown(player, 'lazy-highlight')], ['a a', ['a', 'a']]);
    });
  }
});

describe('Lisp in a replacement', () => {
  it('stops the loop with its error, and leaves that match alone', () => {
    const player = playKeys({ text: '4 0 2', keys: [...typed('C-M-%', '[0-9]', '\\,(/ 8 \\#&)'), '!'] });
    assert.deepEqual([player.text, player.echo], ['2 0 2', 'Arithmetic error']);
  });

  it('may edit the buffer without the match being lost', () => {
    const to = '\\,(save-excursion (goto-char 1) (insert "+") \\#)';
    assert.equal(run('-aa a', 'replace-regexp', { from: 'a', to }).text, '+++-01 2');
  });

  it('is worked out afresh after ^', () => {
    assert.equal(playKeys({ text: '1 2', keys: [...typed('C-M-%', '[0-9]', '\\,(* 5 \\#&)'), 'n ^ !'] }).text, '5 10');
  });

  it('that fails in a recipe names the step', () => {
    const steps = [
      { from: 'a', to: 'b' },
      { from: 'c', to: '\\,(car 1)', regexp: true },
    ];
    const player = run(
      'a c',
      'replace-run-recipe',
      { name: 'R' },
      { settings: { 'replace-recipes': { R: { steps } } } },
    );
    assert.equal(player.text, 'b c');
    assert.match(player.echo, /^Recipe "R", step 2: Wrong type argument/);
  });
});

describe('repeat-complex-command', () => {
  const first = [...typed({ run: 'query-replace-regexp', prefix: 4 }, 'a', '"\\,(1+ \\#)'), '.'];
  const play = (...keys: Step[]) => playKeys({ text: 'a ab a a', keys });

  it('shows the last command as a form', () => {
    assert.equal(
      play(...first, 'C-x ESC ESC').view.box?.value,
      '(query-replace-regexp "a" "\\"\\\\,(1+ \\\\#)" :delimited t)',
    );
  });

  it('runs it again, as it is or edited', () => {
    assert.equal(play(...first, 'C-x ESC ESC RET !').text, '"1 ab "1 "2');
    assert.equal(play(...first, 'M-s z DEL DEL n i l ) RET !').text, '"1 "1b "2 "3');
  });

  it('reaches earlier commands by M-p or a prefix argument', () => {
    const both = [...first, ...typed('M-%', 'z', 'y')];
    assert.equal(play(...both, 'M-s z M-p RET .').text, '"1 ab "1 a');
    assert.equal(play(...both, 'C-u 2 M-s z RET .').text, '"1 ab "1 a');
  });

  it('evaluates any other form', () => {
    assert.equal(
      play(...first, 'M-s z C-a C-k', { type: '(replace-string (string ?b) "c")' }, 'RET').text,
      '"1 ac a a',
    );
  });

  it('keeps a form that cannot be read, and needs a command to repeat', () => {
    assert.equal(play(...first, 'M-s z DEL RET').view.box?.title, 'Redo');
    assert.equal(play('M-s z').echo, 'There is no replace command to repeat yet');
  });
});
