import assert from 'node:assert/strict';
import { userError } from '../../src/base/errors';
import { History } from '../../src/interaction/prompts/history';
import { type Prompt, readString } from '../../src/interaction/prompts/minibuffer';
import { playKeys, type Step } from '../support/play-keys';

/** Plays keys in a prompt whose history is `newest`, `middle`, `oldest`. */
function ask(keys: Step[], prompt: Partial<Prompt> = {}) {
  const history = new History();
  history.set('test', ['newest', 'middle', 'oldest']);
  let answer: string | undefined;
  const handlers = {
    *widen(context) {
      answer = yield* readString(context, { prompt: 'Say', history: 'test', ...prompt });
    },
  };
  const player = playKeys({ text: '', keys: [{ run: 'widen' }, ...keys], history, handlers, clipboard: 'two\nlines' });
  return { answer, player };
}

const edit = (before: string, after: string, lagging = false): Step => ({ kind: 'edit', before, after, lagging });

describe('a prompt', () => {
  const ANSWERS: [string, Step[], string][] = [
    [
      'edits with Emacs’s keys',
      [{ type: 'one two' }, 'M-b C-d C-a', { type: '<' }, 'C-e M-DEL', { type: '>' }],
      '<one >',
    ],
    ['deletes a wide character whole', [{ type: 'a😀' }, 'DEL'], 'a'],
    ['kills and yanks', [{ type: 'ab' }, 'C-b C-k C-a C-y'], 'ba'],
    ['walks its history with M-p, M-n and the arrows', ['M-p <up> <up> M-n'], 'middle'],
    ['comes back to what was typed', [{ type: 'own' }, 'M-p <down>'], 'own'],
    ['takes Meta from C-[', ['C-[ p'], 'newest'],
    ['searches its history', ['C-r', { type: 'est' }, 'C-r RET'], 'oldest'],
    ['quotes a newline and an octal code', ['C-q C-j C-q 1 0 1 RET'], '\nA'],
    ['follows the box, where a newline has a stand-in', ['C-q C-j', edit('⏎', 'x⏎')], 'x\n'],
    ['puts text that outran a key at the caret', [edit('', 'ab'), '<left>', edit('ab', 'abx', true)], 'axb'],
    ['restores the line ends of a paste', [edit('', 'two lines')], 'two\nlines'],
  ];
  for (const [name, keys, answer] of ANSWERS) it(name, () => assert.equal(ask([...keys, 'RET']).answer, answer));

  it('gives its default for an empty answer, and records it', () => {
    const { answer, player } = ask(['RET'], { default: 'usual' });
    assert.equal(answer, 'usual');
    assert.equal(player.history.get('test')[0], 'usual');
  });

  it('keeps the text of an answer that it refuses', () => {
    const validate = () => assert.fail(userError('Not that'));
    const { answer, player } = ask([{ type: 'bad' }, 'RET'], { validate });
    assert.deepEqual([answer, player.echo, player.view.box?.value], [undefined, 'Not that', 'bad']);
  });

  it('quits at C-g, and gives the keys after it to the document', () => {
    const { answer, player } = ask([{ type: 'a' }, 'C-g', { type: 'b' }]);
    assert.deepEqual([answer, player.text], [undefined, 'b']);
  });
});
