import assert from 'node:assert/strict';
import { Quit } from '../../src/base/errors';
import { type Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { unlessOvertaken } from '../../src/features/isearch/typing/overtaking';
import { webSearchAddress } from '../../src/features/isearch/commands/web';
import type { Context, Frontend } from '../../src/interaction/frontend';
import { History, type StoredHistory } from '../../src/interaction/prompts/history';
import { key } from '../../src/interaction/keys/input';
import type { Player, Step } from '../support/play-keys';
import { play } from './play';

const place = ({ buffer, echo }: Player) => [buffer.name, buffer.point, echo];

describe('a search', () => {
  it('leaves the mark where it began, unless it is cancelled', () => {
    assert.equal(play('a b c', ['C-s', '=c', 'RET'], { point: 1 }).buffer.mark, 1);
    assert.equal(play('a b c', ['C-s', '=c', 'C-g'], { point: 1 }).buffer.mark, undefined);
  });

  it('ends at the match on Escape, also from a prompt', () => {
    assert.equal(play('a b c', ['C-s', '=b', 'ESC', '=X']).text, 'a bX c');
    assert.equal(play('a b c', ['C-s', '=b', 'M-e', '=zz', 'ESC', '=X']).text, 'a bX c');
    assert.equal(play('a b c', ['C-s', 'ESC', '=X']).text, 'Xa b c');
  });

  it('takes its string as an argument, and its own commands by name', () => {
    const start = { run: 'isearch-forward', args: { string: 'e' } };
    assert.equal(play('e é e e', [start, { run: 'isearch-forward' }]).point, 5);
    assert.equal(play('e é e e', [start, { run: 'isearch-repeat-forward', prefix: 2 }]).point, 7);
    assert.equal(play('e é e e', [start, { run: 'isearch-toggle-character-fold' }, 'C-s']).point, 3);
  });

  it('is started by one of its own commands', () => {
    assert.equal(play('foo bar', [{ run: 'isearch-yank-word-or-char' }]).echo, 'I-search: foo');
  });

  it('skips comments and strings, or keeps only those', () => {
    const text = '/* x */ x "x" x';
    assert.deepEqual(place(play(text, ['C-s M-s ;', '=x', 'C-s'], { language: 'c' })), [
      'case.txt',
      15,
      'Code-only I-search: x',
    ]);
    assert.equal(play(text, ['C-s M-s ; M-s ;', '=x', 'C-s'], { language: 'c' }).point, 12);
    const settings = { 'search-syntax-filter': 'code', 'isearch-lazy-count': true };
    assert.equal(play(text, ['C-s', '=x'], { language: 'c', settings }).echo, '1/2 Code-only I-search: x');
  });

  it('turns its matches into selections, the current one first', () => {
    const { selections } = play('ab x Ab ab', ['C-s', '=ab', 'C-s M-RET']).buffer;
    assert.deepEqual(
      selections.map(({ start }) => start),
      [5, 0, 8],
    );
  });

  it('refuses more cursors than the editor keeps, and goes on', () => {
    const player = play('a'.repeat(10_001), ['C-s', '=a', 'M-RET C-s']);
    assert.deepEqual([player.buffer.selections, player.point], [[], 2]);
  });

  it('folds characters as the user says', () => {
    const pointAfter = (settings: object) =>
      play('é ø o', ['C-s', '=o'], { settings: { 'search-default-mode': 'char-fold', ...settings } }).point;
    assert.deepEqual([pointAfter({}), pointAfter({ 'char-fold-include': { o: ['ø'] } })], [5, 3]);
    const settings = { 'search-default-mode': 'char-fold', 'char-fold-exclude': { e: ['é'] } };
    assert.equal(play('éx èx', ['C-s', '=ex'], { settings }).point, 5);
  });

  it('refuses a yank that is too long to search for, and goes on', () => {
    assert.equal(play(`ab${'c'.repeat(300_000)}`, ['C-s', '=a', 'M-s C-e', '=b']).echo, 'I-search: ab');
  });

  it('offers earlier yanks on M-y', () => {
    const history = new History();
    play('', ['C-s C-y C-g C-g'], { history, clipboard: 'old' });
    assert.equal(play('a new a old', ['C-s', '=a ', 'C-y M-y'], { history, clipboard: 'new' }).echo, 'I-search: a old');
  });

  it('finds an emoji by name, and stays after C-g in that prompt', () => {
    assert.equal(play('a 🚀', ['C-s C-x 8 e RET', '=rocket', 'RET']).point, 4);
    assert.equal(play('ab', ['C-s', '=a', 'C-x 8 RET C-g', '=b']).echo, 'I-search: ab');
  });

  it('keeps its rings in the store, with the mode of each string', () => {
    let stored: StoredHistory | undefined;
    const store = { load: () => stored, save: (history: StoredHistory) => void (stored = history) };
    play('a b', ['M-s w', '=a b', 'RET'], { history: new History(store) });
    assert.equal(play('a, b', ['C-s C-s'], { history: new History(store) }).echo, 'Word I-search: a b');
  });

  it('goes to the nearest match out of sight with isearch-allow-motion', () => {
    const more = { point: 4, inSight: { start: 4, end: 8 }, settings: { 'isearch-allow-motion': true } };
    assert.equal(play('a a a a a a', ['C-s', '=a', '<next>'], more).point, 9);
    assert.equal(play('a a a a a a', ['C-s', '=a', 'M-v'], more).point, 3);
  });

  it('lists its keys and rules, and runs a row', () => {
    assert.ok(play('', ['C-s C-h']).view.box!.items!.some((item) => item.description === 'M-c, M-s c'));
    assert.equal(play('', ['C-s M-c C-h m']).view.box!.items![0].label, 'Case matters');
    assert.equal(play('a a', ['C-s', '=a', 'C-h <down> RET']).point, 3);
    assert.equal(play('a a', ['C-s', '=a', 'C-h q']).echo, 'I-search: a');
  });

  it('is as before a key whose search C-g stopped', () => {
    const onFrontend = (frontend: Frontend) => {
      frontend.readClipboard = () => {
        throw new Quit();
      };
    };
    assert.equal(play('ab', ['C-s', '=a', 'C-y', '=b'], { onFrontend }).echo, 'I-search: ab');
  });

  it('gives up an endless search for a key that changes the string', () => {
    function* endless(): Task {
      for (;;) yield;
    }
    const player = play('', []);
    player.clock.drift = 2;
    const outcome = player.command(function* ({ frontend }) {
      frontend.unread(key('DEL'));
      return [yield* unlessOvertaken(frontend, endless()), frontend.inputPending];
    });
    assert.deepEqual(outcome, [false, true]);
  });
});

describe('a search of several buffers', () => {
  const others = () => [new Buffer('none', 'b.txt'), new Buffer('x ab', 'c.txt'), new Buffer('ab', 'd.md')];
  const start = { run: 'multi-isearch-buffers', args: { bufferRegexp: '.', string: 'ab' } };
  const after = (keys: Step[], settings = {}) => place(play('ab', [start, ...keys], { others: others(), settings }));

  it('fails once in each buffer that has a match, as multi-isearch-pause says', () => {
    assert.deepEqual(after(['C-s C-s']), ['c.txt', 4, 'Multi-buffer I-search: ab']);
    assert.deepEqual(after(['C-s C-s C-s']), [
      'c.txt',
      4,
      'Failing multi-buffer I-search: ab [repeat for next buffer]',
    ]);
    assert.equal(after(['C-s C-s C-s'], { 'multi-isearch-pause': 'initial' })[0], 'd.md');
    assert.equal(after(['C-s C-s'], { 'multi-isearch-pause': false })[0], 'd.md');
  });

  it('comes back on DEL, C-r and C-g', () => {
    const settings = { 'multi-isearch-pause': false };
    assert.deepEqual(after(['C-s DEL'], settings).slice(0, 2), ['case.txt', 2]);
    assert.deepEqual(after(['C-s C-r C-r'], settings).slice(0, 2), ['case.txt', 0]);
    assert.deepEqual(after(['C-s C-g'], settings), ['case.txt', 0, 'Quit']);
  });

  it('takes the buffers in the order given', () => {
    const keys = [{ run: 'multi-isearch-buffers' }, '=d.md', 'RET', '=c.txt', 'RET RET', '=ab', 'C-s C-s'];
    assert.deepEqual(place(play('ab', keys, { others: others() })).slice(0, 2), ['c.txt', 4]);
  });

  it('names a buffer that is not there', () => {
    const player = play('', [{ run: 'multi-isearch-buffers', args: { buffers: ['nope'] } }]);
    assert.equal(player.echo, 'No open document is named nope');
  });

  it('opens files only when it gets to them, and passes over one that cannot be read', () => {
    const files = { a: 'in a', bad: 'in bad', c: 'in c', d: 'in d' };
    const keys = [{ run: 'multi-isearch-files', args: { glob: '*' } }, '=c', 'C-s'];
    const player = play('', keys, { files, prepare: ({ files }) => files.allow('bad', 'none') });
    assert.equal(player.buffer.name, 'c');
    assert.deepEqual(
      player.documents.all().map(({ name }) => name),
      ['case.txt', 'a', 'c'],
    );
  });
});

describe('the address of a web search', () => {
  function addressOf(text: string, keys: Step[], prefix = 'https://example.invalid/?q=') {
    function* handler(context: Context): Task {
      context.frontend.message(yield* webSearchAddress(context));
    }
    const more = {
      mark: text.length,
      settings: { 'eww-search-prefix': prefix },
      handlers: { 'eww-search-words': handler },
    };
    return play(text, ['M-s M-w', ...keys], more).echo;
  }

  it('encodes the region, or else asks', () => {
    assert.equal(addressOf(' a&b\n  c++ #é', []), 'https://example.invalid/?q=a%26b+c%2B%2B+%23%C3%A9');
    assert.equal(addressOf('', ['=x y', 'RET']), 'https://example.invalid/?q=x+y');
  });

  it('is a web address', () => {
    assert.match(addressOf('a', [], 'file:///'), /must start with http/);
  });
});
