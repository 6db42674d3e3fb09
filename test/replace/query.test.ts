import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { type ReplaceJob, replaceQuery, type ReplaceStopped } from '../../src/replacing/job';
import { performReplace } from '../../src/replacing/in-buffer/perform-replace';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { type Player, playKeys, type Step } from '../support/play-keys';
import { rows, run, shown, typed } from './play';

function job(more: Partial<ReplaceJob>): ReplaceJob {
  const query = replaceQuery('a', { regexp: false }, DEFAULT_SETTINGS);
  return { query, replacement: 'bb', literal: true, ask: true, ...more };
}

describe('a query', () => {
  it('shows the replacement for this match, the match, its groups and the others', () => {
    const player = playKeys({ text: 'Ab ac', keys: typed('C-M-%', 'a\\(.\\)', 'x\\1') });
    assert.equal(player.view.box?.title, '1/2 Query replacing “a\\(.\\)” with “Xb” (regexp)');
    assert.deepEqual(player.view.box?.keepClear, { start: 0, end: 2 });
    assert.deepEqual(shown(player, 'query-replace'), ['Ab→Xb']);
    assert.deepEqual(shown(player, 'isearch-group-1'), ['b']);
    assert.deepEqual(shown(player, 'lazy-highlight'), ['Ab', 'ac']);
    assert.deepEqual(shown(player, 'preview'), []);
  });

  it('shows less when the settings say so', () => {
    const off = ['highlight', 'lazy-highlight', 'show-replacement'].map((name) => [`query-replace-${name}`, false]);
    const player = playKeys({
      text: 'ab',
      keys: typed('C-M-%', 'a\\(.\\)', 'x\\1'),
      settings: Object.fromEntries(off),
    });
    assert.equal(player.view.box?.title, '1/1 Query replacing “a\\(.\\)” with “x\\1” (regexp)');
    assert.deepEqual(Object.values(player.faces).flat(), []);
  });

  it('numbers the match among those that it will ask about', () => {
    const numberAfter = (keys: string) =>
      playKeys({ text: 'a a a a a', point: 1, keys: [...typed('M-%', 'a', 'aa'), keys] }).view.box?.title.slice(0, 3);
    assert.deepEqual(['C-l', 'y', 'y n', 'y ,', 'y n ^', 'y y U'].map(numberAfter), [
      '1/4',
      '2/4',
      '3/4',
      '2/4',
      '2/4',
      '1/4',
    ]);
  });

  it('counts empty matches, and runs no Lisp to count', () => {
    const keys = [...typed('C-M-%', '^', '\\,(setq asked (if (boundp (quote asked)) (1+ asked) 1))'), 'y'];
    assert.equal(playKeys({ text: 'a\nb\nc', keys }).view.box?.title, '2/3 Query replacing “^” with “2” (regexp)');
  });

  it('marks a match that would be deleted, and not one that is replaced', () => {
    assert.deepEqual(shown(playKeys({ text: 'a', keys: ['M-% a RET RET'] }), 'query-replace'), ['a→∅']);
    assert.deepEqual(shown(playKeys({ text: 'a', keys: ['M-% a RET b RET ,'] }), 'query-replace'), ['b']);
  });

  it('lists the answers until the user answers by key, and again after a click', () => {
    const click: Step = { kind: 'key', key: 'n', clicked: true };
    const hasRows = (answers: Step[]) =>
      rows(playKeys({ text: 'a a a a', keys: [...typed('M-%', 'a', 'b'), ...answers] })).includes('Skip');
    assert.deepEqual([[], [click], ['n ?'], ['n ?', click]].map(hasRows), [true, true, true, true]);
    assert.deepEqual([['n'], [click, 'y'], ['n ? n'], ['n q M-% RET']].map(hasRows), [false, false, false, false]);
  });

  it('lists more answers after ?', () => {
    const keys = typed('M-%', 'a', 'b');
    const listsUndo = (answers: string[]) =>
      rows(playKeys({ text: 'a a', keys: [...keys, ...answers] })).includes('Undo all replacements');
    assert.deepEqual([[], ['?'], ['? ?'], ['? n']].map(listsUndo), [false, true, false, false]);
  });

  for (const [keys, remark] of [
    ['^', 'No previous match'],
    ['n u', 'Nothing to undo'],
    ['y y U', 'Undid 2 replacements'],
  ]) {
    it(`remarks "${remark}"`, () => {
      assert.equal(playKeys({ text: 'a a a', keys: [...typed('M-%', 'a', 'b'), keys] }).echo, remark);
    });
  }

  it('makes an undo step of each y, and one of all that ! replaces', () => {
    const { undoSteps } = playKeys({ text: 'a a a a', keys: [...typed('M-%', 'a', 'b'), 'y y !'] });
    assert.deepEqual(undoSteps, ['a a a a', 'b a a a', 'b b a a', 'b b b b']);
  });

  it('gives each match its own groups after ^ and after u', () => {
    const keys = typed('C-M-%', '[a-z]\\([0-9]\\)', '<\\1>');
    assert.equal(playKeys({ text: 'a1b2c3d4', keys: [...keys, 'n n ^ ^ y n !'] }).text, '<1>b2<3><4>');
    assert.equal(playKeys({ text: 'a1b2c3d4', keys: [...keys, 'y y u n !'] }).text, '<1>b2<3><4>');
  });

  it('does not undo a replacement that was edited since', () => {
    const edit: Step[] = ['C-r <home> <right>', { type: '-' }, 'C-M-c'];
    const player = playKeys({ text: 'a a a', keys: [...typed('M-%', 'a', 'bb'), 'y y', ...edit, 'U'] });
    assert.deepEqual([player.text, player.echo], ['b-b a a', 'Cannot undo a replacement that has been edited']);
  });

  it('goes on after the text typed for C-w, and u brings the match back', () => {
    const keys: Step[] = [...typed('M-%', 'a', 'b'), 'C-w', { type: 'aa' }, 'C-M-c'];
    assert.equal(playKeys({ text: 'a a', keys: [...keys, '!'] }).text, 'aa b');
    assert.equal(playKeys({ text: 'a a', keys: [...keys, 'u !'] }).text, 'b b');
  });

  it('takes a regexp with a prefix argument as whole words', () => {
    const keys = [...typed({ run: 'replace-regexp', prefix: 4 }, 'fo+\\|\\(x\\)', '<\\&\\1>')];
    assert.equal(playKeys({ text: 'foo afoo x fooa', keys }).text, '<foo> afoo <xx> fooa');
  });

  it('stays at the match when the window scrolls', () => {
    assert.equal(playKeys({ text: 'aab aab', keys: [...typed('C-M-%', 'a', '-'), '<next> n y q'] }).text, 'a-b aab');
  });

  it('keeps to the narrowed text', () => {
    const prepare = ({ source }: Player) => source.narrow(2, 5);
    assert.equal(
      run('a a a a', 'replace-string', { from: 'a', to: 'bb', wholeBuffer: true }, { prepare }).text,
      'a bb bb a',
    );
  });
});

describe('several selections', () => {
  const text = 'aaaa\naaaa\naaaa';
  const selections = [10, 0, 5].map((line) => ({ start: line + 1, end: line + 3 }));
  const play = (keys: Step[]) => playKeys({ text, keys, selections }).text;

  it('limit a replace, forward and backward', () => {
    assert.equal(play(typed({ run: 'replace-regexp' }, 'a', '<\\#>')), 'a<0><1>a\na<2><3>a\na<4><5>a');
    assert.equal(play(typed({ run: 'replace-regexp', prefix: -1 }, 'a', '<\\#>')), 'a<5><4>a\na<3><2>a\na<1><0>a');
  });

  it('each bound a match that would run on', () => {
    assert.equal(play(typed({ run: 'replace-regexp' }, 'a+', '-')), 'a-a\na-a\na-a');
  });

  it('can be gone back through', () => {
    assert.equal(play([...typed('M-%', 'a', 'XYZ'), 'y n y y u ^ ^ y U n !']), 'aaXYZa\naXYZXYZa\naXYZXYZa');
  });

  it('are no limit when they are only cursors', () => {
    const selections = [0, 2].map((at) => ({ start: at, end: at }));
    assert.equal(playKeys({ text: 'a a a', keys: [...typed('M-%', 'a', 'b'), '!'], selections }).text, 'b b b');
  });
});

describe('arguments', () => {
  it('run a whole replacement', () => {
    const player = run('x x', 'replace-regexp', { from: 'x', to: '\\&\\#', wholeBuffer: true }, { point: 3 });
    assert.deepEqual([player.text, player.echo], ['x0 x1', 'Replaced 2 occurrences']);
  });

  it('leave the missing one to be asked for', () => {
    assert.equal(run('a', 'replace-string', { from: 'a' }, { keys: ['b RET'] }).text, 'b');
    assert.equal(run('a', 'replace-string', { to: 'b' }, { keys: ['a RET'] }).text, 'b');
  });

  it('set the options', () => {
    const replace = (args: object) =>
      run('ab Ab abc', 'replace-string', { from: 'ab', to: 'x', ...args }, { point: 0 }).text;
    assert.equal(replace({ delimited: true }), 'x X abc');
    assert.equal(replace({ caseFold: false }), 'x Ab xc');
    assert.equal(replace({ backward: true }), 'ab Ab abc');
    assert.equal(
      run('a a a', 'map-query-replace-regexp', { from: 'a', to: 'x y', repeatCount: 2 }, { keys: ['!'] }).text,
      'x x y',
    );
  });
});

describe('bad input', () => {
  for (const [args, message] of [
    [{ from: 1, to: '' }, /"from" must be a string/],
    [{ from: 'a', to: '', mode: 'glob' }, /"mode" must be one of literal, /],
    [{ from: 'a\\(', to: '' }, /Unmatched \( or \\\(/],
    [{ from: 'a', to: '\\q' }, /Invalid use of ‘\\’ in replacement text/],
  ] as const) {
    it(`changes nothing for ${JSON.stringify(args)}`, () => {
      const player = run('a', 'replace-regexp', args);
      assert.equal(player.text, 'a');
      assert.match(player.echo, message);
    });
  }

  it('refuses a read-only document before it prompts', () => {
    const player = playKeys({ text: 'a', keys: ['M-%'], readOnly: true });
    assert.deepEqual([player.echo, player.view.box], ['Buffer is read-only: case.txt', undefined]);
  });
});

describe('performReplace', () => {
  for (const [keys, text, outcome] of [
    ['n Y', 'a bb bb', { count: 2, matches: 3, changed: 0, ending: 'finished', replaceAllFiles: true }],
    ['y N', 'bb a a', { count: 1, matches: 2, changed: 0, ending: 'next-file', replaceAllFiles: false }],
    ['q', 'a a a', { count: 0, matches: 1, changed: 0, ending: 'exit', replaceAllFiles: false }],
  ] as const) {
    it(`tells a caller with several files about ${keys}`, () => {
      const player = playKeys({ text: 'a a a', keys: [] });
      let replaceAllFiles = false;
      const several = job({ multiFile: true, onReplaceAllFiles: () => (replaceAllFiles = true) });
      assert.deepEqual(
        { ...player.command((context) => performReplace(context, several), keys), replaceAllFiles },
        outcome,
      );
      assert.equal(player.text, text);
    });
  }

  it('stops at a quit with each replacement whole, and says how many', () => {
    const total = 20_000;
    const player = playKeys({ text: 'a '.repeat(total), keys: [] });
    const { count, message } = player.command(function* (context) {
      const task = performReplace(context, job({ ask: false }));
      for (let yields = 0; yields < 5; yields++) task.next();
      try {
        task.throw(new Quit());
      } catch (error) {
        return error as ReplaceStopped;
      }
      return assert.fail('It went on');
    });
    assert.ok(count > 0 && count < total);
    assert.equal(message, `Quit after replacing ${count} occurrences`);
    assert.equal(player.text, 'bb '.repeat(count) + 'a '.repeat(total - count));
  });
});
