import assert from 'node:assert/strict';
import { emacsReplacement, emacsSpellings } from '../../src/engine/search/javascript-spelling';
import { playKeys, type Step } from '../support/play-keys';
import { rows, shown, typed } from './play';

describe('the prompts of a replace', () => {
  const title = (keys: Step[], mark?: number) => playKeys({ text: 'a a', keys, mark }).view.box?.title;

  it('say what kind of replace it is', () => {
    assert.equal(title(['M-%']), 'Query replace');
    assert.equal(title([{ run: 'replace-regexp', prefix: -1 }], 3), 'Replace backward regexp in region');
    assert.equal(title(['C-u M-% a RET']), 'Query replace word a with');
    assert.equal(title([...typed('M-%', 'a', 'b'), 'q M-%']), 'Query replace (default a → b)');
    assert.equal(title(['M-% M-s ; M-s y']), 'Query replace (identifier style, in code)');
  });

  it('take a typed arrow as text', () => {
    assert.equal(playKeys({ text: 'a → b', keys: [...typed('M-%', 'a → b', 'c'), '!'] }).text, 'c');
  });

  it('recall a pair whose halves hold arrows', () => {
    const keys = [...typed('M-%', 'a → b', 'c → d'), '. M-% M-p C-e e RET !'];
    assert.equal(playKeys({ text: 'a → b a → b', keys }).text, 'c → d c → de');
  });

  it('name the fault of a regexp while it is typed', () => {
    assert.deepEqual(rows(playKeys({ text: '', keys: ['C-M-% ['] })), ['Unmatched [ or [^']);
  });
});

describe('the preview', () => {
  const start: Step[] = ['C-M-%', { type: '\\(.\\)\\([0-9]\\)' }];

  it('lights up the matches that would be replaced, and their groups', () => {
    const player = playKeys({ text: 'a1 b2 c3', point: 2, keys: start });
    assert.deepEqual(shown(player, 'lazy-highlight'), ['b2', 'c3']);
    assert.deepEqual(shown(player, 'isearch-group-1'), ['b', 'c']);
    assert.deepEqual(shown(player, 'isearch-group-2'), ['2', '3']);
    assert.equal(player.echo, '2 matches after the cursor');
  });

  it('shows each result, and changes nothing', () => {
    const player = playKeys({ text: 'a1 B2', keys: [...start, 'RET', { type: 'x\\2\\#\\?' }, 'C-q C-j'] });
    assert.deepEqual(shown(player, 'preview'), ['a1→x10…⏎', 'B2→X21…⏎']);
    assert.deepEqual([player.undoSteps, player.point, player.source.mark], [['a1 B2'], 0, undefined]);
  });

  it('keeps the selections that limit the replace', () => {
    const selections = [0, 4].map((at) => ({ start: at, end: at + 1 }));
    const keys = ['M-% a RET b'];
    assert.equal(shown(playKeys({ text: 'a a a', keys, selections }), 'preview').length, 2);
    assert.equal(playKeys({ text: 'a a a', keys: [...keys, 'RET !'], selections }).text, 'b a b');
  });

  it('counts the matches above the window', () => {
    const inSight = { start: 6, end: 8 };
    const player = playKeys({ text: 'a1\nb2\nc3\nd4', keys: [...start, 'RET', { type: 'no. \\#' }], inSight });
    assert.deepEqual(shown(player, 'preview'), ['c3→no. 2']);
  });

  it('shows a recalled pair', () => {
    assert.deepEqual(shown(playKeys({ text: 'a a', keys: ['M-% a RET b RET . M-% M-p'] }), 'preview'), ['a→b']);
  });

  it('falls back on the matches while the replacement is unfinished', () => {
    const player = playKeys({ text: 'a1', keys: [...start, 'RET \\'] });
    assert.deepEqual([shown(player, 'preview'), shown(player, 'lazy-highlight')], [[], ['a1']]);
  });

  it('can be turned off', () => {
    const player = playKeys({ text: 'a1', keys: [...start, 'RET x'], settings: { 'query-replace-preview': false } });
    assert.deepEqual(Object.values(player.faces).flat(), []);
  });
});

describe('hints', () => {
  const hints = (text: string, from: string) => rows(playKeys({ text, keys: ['C-M-%', { type: from }] }));

  it('come when a JavaScript pattern finds nothing, or is invalid', () => {
    assert.deepEqual(hints('a 12', '\\d+'), ['In Emacs this pattern is [0-9]+']);
    assert.deepEqual(hints('aa', '(a)\\1'), ['Invalid back reference', 'In Emacs this pattern is \\(a\\)\\1']);
    assert.match(hints('ab', 'a(?=b)')[0], /no lookahead/);
  });

  it('stay away when the pattern finds something, or is no regexp', () => {
    assert.deepEqual(hints('f(a|b)', '(a|b)'), []);
    assert.deepEqual(rows(playKeys({ text: '1', keys: ['M-%', { type: '\\d' }, 'RET $ 1'] })), []);
  });

  it('give the spelling that finds something', () => {
    assert.deepEqual(hints('f(12)', 'f(\\d+)'), ['In Emacs this pattern is f([0-9]+)']);
    assert.deepEqual(hints('f12', 'f(\\d+)'), ['In Emacs this pattern is f\\([0-9]+\\)']);
  });

  it('come once more when the command has found nothing', () => {
    const notices = (text: string, from: string) =>
      playKeys({ text, keys: typed({ run: 'replace-regexp' }, from, '') }).notices;
    assert.deepEqual(notices('1', '\\d'), ['\\d finds nothing. In Emacs this pattern is [0-9]']);
    assert.equal(notices('aa', '(a)\\1').length, 1);
    assert.deepEqual([...notices('d', '\\d'), ...notices('1', 'd')], []);
  });

  it('can be taken, in either prompt', () => {
    const [from, to] = [{ type: '(\\d{2})' }, { type: '<$1>' }];
    assert.equal(playKeys({ text: '12', keys: ['C-M-%', from, 'M-s h RET', to, 'M-s h RET !'] }).text, '<12>');
    assert.equal(playKeys({ text: '12', keys: ['C-M-%', from, 'RET', to, 'M-s h RET !'] }).text, '<12>');
  });

  for (const [javascript, emacs] of [
    ['(a|b){2,}', '\\(a\\|b\\)\\{2,\\}'],
    ['(?:a)(?<n>b)', '\\(?:a\\)\\(b\\)'],
    ['f\\((\\w+)\\)', 'f(\\(\\w+\\))'],
    ['\\(\\d\\|a\\)', '\\([0-9]\\|a\\)'],
    ['\\s+\\S*\\D', '[[:space:]]+[^[:space:]]*[^0-9]'],
    ['a\\n\\t\\x2e\\u00e9', 'a\n\t\\.é'],
    ['[\\w\\-\\].]', '[][:alnum:]_.-]'],
    ['[^\\n][\\s\\S]', '[^\n][^z-a]'],
    ['\\p{Lu}', '[[:upper:]]'],
    ['\\s-+\\w[(|]\\sw', undefined],
  ]) {
    it(`spell ${javascript}`, () => assert.equal(emacsSpellings(javascript!)[0], emacs));
  }

  it('spell a replacement, and leave its Lisp alone', () => {
    assert.equal(emacsReplacement('$1 ${2} $& $0 $x \\n \\\\n'), '\\1 \\2 \\& \\& $x \n \\\\n');
    assert.equal(emacsReplacement('\\,(concat "$1\\n")'), '\\,(concat "$1\\n")');
  });
});
