// Keys that could go astray: by the focus, the layout, a repeat or a busy extension host.
import assert from 'node:assert/strict';
import { pause, wait } from '../../src/base/task';
import type { Handler } from '../../src/interaction/command-table';
import { key } from '../../src/interaction/keys/input';
import type { Focus } from '../simulation/model/workbench';
import { type Player, playKeys, type Step } from '../support/play-keys';

const focusing = (focus: Focus) => (player: Player) => void (player.window.workbench.focus = focus);
const busy = (player: Player) => player.window.toHost.block(2000);
const replacing = (from: string, to: string): Step[] => ['M-%', { type: from }, 'RET', { type: to }, 'RET'];

describe('outside the editors', () => {
  const strayKeys = (focus: Focus, keys: string) =>
    playKeys({ text: 'kiwi', keys: [focusing(focus), keys] }).window.workbench.strayKeys;

  it('Ctrl keys keep their jobs', () => {
    for (const focus of ['explorer', 'input'] as const) {
      assert.deepEqual(strayKeys(focus, 'C-x C-s C-r C-u'), ['ctrl+x', 'ctrl+s', 'ctrl+r', 'ctrl+u']);
    }
  });

  it('a terminal keeps all its keys', () => {
    assert.deepEqual(strayKeys('terminal', 'M-s o M-g'), ['alt+s', 'o', 'alt+g']);
  });

  it('a command takes over from a search that the user has clicked away from', () => {
    const player = playKeys({ text: 'kiwi', keys: ['C-s k', focusing('explorer'), 'M-s o i RET'] });
    assert.deepEqual(
      [player.occur?.split('\n')[0], player.window.workbench.strayKeys],
      ['2 matches in 1 line for "i" in buffer: case.txt', []],
    );
  });

  it('a view has its keys again once the prompt is open', () => {
    const { window, view } = playKeys({ text: '', keys: [focusing('explorer'), 'M-s p g a', focusing('input'), 'b'] });
    assert.deepEqual([view.box?.value, window.workbench.strayKeys], ['a', ['b']]);
  });

  it('with no editor, a command says so or runs', () => {
    assert.equal(playKeys({ keys: ['M-s o'] }).echo, 'No text editor is active');
    assert.match(playKeys({ files: { a: 'kiwi' }, keys: ['C-x p g k RET'] }).occur!, /^1 match/);
  });
});

describe('a prefix', () => {
  for (const prefix of ['M-s', 'M-g', 'M-s p', 'C-x']) {
    for (const cancel of ['ESC', 'C-g']) {
      it(`${prefix} is cancelled by ${cancel}, and the next key is typed`, () => {
        assert.equal(playKeys({ text: '', keys: [prefix, cancel, 'o'] }).text, 'o');
      });
    }
  }

  it('C-x leaves the selection when Escape cancels it', () => {
    assert.equal(playKeys({ text: 'kiwi', mark: 4, keys: ['C-x ESC <right>'] }).text, 'kiwi');
  });

  for (const keys of ['C-x n n', 'C-x т т']) {
    it(`${keys} never touches a selection, however busy we are`, () => {
      const player = playKeys({ text: 'one two', mark: 3 });
      busy(player);
      player.rush(keys).press();
      assert.deepEqual([player.editor.model.version, player.source.isNarrowed], [1, true]);
    });
  }
});

describe('on a Russian layout', () => {
  it('answers go by their place, and any other letter is typed as it is', () => {
    assert.equal(playKeys({ text: 'да да да да', keys: [...replacing('да', 'нет'), 'н т ю'] }).text, 'нет да нет да');
    assert.equal(playKeys({ text: 'да да', keys: [...replacing('да', 'нет'), 'н ф'] }).text, 'нет даф');
  });

  it('so do the keys after a prefix, and the labels of a jump', () => {
    assert.equal(playKeys({ text: 'да да да', keys: ['C-s д M-s о в'] }).point, 6);
  });

  it("so do a list's keys, also when they are typed ahead", () => {
    const player = playKeys({ text: 'да\nда\nда', keys: ['M-s o д RET', { run: 'other-window' }, 'т'] });
    player.rush('т').clock.wait(10);
    assert.equal(player.rush('т').press().point, 6);
  });

  it('a search string does not', () => {
    assert.equal(playKeys({ text: 'y н', keys: ['C-s н RET'], settings: { 'isearch-input': 'input-box' } }).point, 3);
  });
});

describe('a dead key that is typed ahead', () => {
  for (const [accent, typed] of ['´é', "´'", '^^x', '``e'].map((both) => [both[0], both.slice(1)])) {
    it(`gives ${typed} to the search`, () => {
      const text = `one a${typed}b`;
      const player = playKeys({ text });
      const { editor } = player;
      busy(player);
      player.rush('C-s a', () => {
        editor.type(accent);
        editor.model.type({ start: 0, end: 1, text: typed }, editor);
        editor.moveTo(typed.length, 'keyboard');
      });
      player.rush('b RET').press();
      assert.deepEqual([player.text, player.point], [text, text.length]);
    });
  }
});

describe('the repeats of an answer', () => {
  /** Asks twice, and works this long after each answer. */
  function answering(milliseconds: number, ...keys: string[]) {
    const answers: unknown[] = [];
    const widen: Handler = function* ({ frontend }) {
      while (answers.length < 2) {
        answers.push(yield* frontend.read({ box: { title: 'Question', value: '' }, isQuestion: true }));
        yield* wait(pause(milliseconds));
      }
    };
    const player = playKeys({ text: '', keys: [{ run: 'widen' }], handlers: { widen } });
    for (const name of keys) player.rush(name).clock.wait(30);
    return { answers, text: player.press().text };
  }

  it('neither answer the next question nor are typed, if they come during long work', () => {
    assert.deepEqual(answering(1000, ...'yyynnnx'), { answers: [key('y'), key('n')], text: 'x' });
  });

  it('are keys like any other after quick work, as in Emacs', () => {
    assert.deepEqual(answering(50, ...'yyy'), { answers: [key('y'), key('y')], text: 'y' });
  });

  it('are dropped for as long as the key for all matches is held', () => {
    assert.equal(answering(50, 'n', ...'Y'.repeat(30), 'x').text, 'x');
  });
});

describe('after a failure', () => {
  it('the keys of a list still work at once', () => {
    const player = playKeys({ text: 'a\na', keys: ['M-s o a RET', { run: 'other-window' }, 'n n'] });
    player.rush('n').clock.wait(100);
    assert.equal(player.echo, 'No more matches');
    player.rush('p').clock.wait(100);
    assert.equal(player.point, 0);
  });

  it('the rest of a replace is dropped, and the next command is not', () => {
    const player = playKeys({ text: 'kiwi' }).rush('C-M-%', { type: '\\(' }, 'RET x RET y M-s SPC y C-s w RET').press();
    assert.deepEqual([player.text, player.point], ['kiwi', 3]);
  });
});

it('text that follows a key for a new file goes into that file', () => {
  const player = playKeys({ text: 'one', keys: ['C-s o'] });
  busy(player);
  player.rush('C-n x y').press();
  assert.deepEqual([player.text, player.editor.text], ['one', 'xy']);
});

describe('keys that we get to after a click', () => {
  it('are dropped, with a notice, from the first whose outcome only the editor knows', () => {
    const player = playKeys({ text: 'one\ntwo', keys: ['C-s t w o'] });
    busy(player);
    player.rush('RET x <up> y', ({ window }) => window.workbench.click(0)).press();
    assert.deepEqual([player.text, player.point], ['one\ntwox', 0]);
    assert.match(player.notices.join(), /^Dropped <up> and the keys after it/);
  });

  it('still reach the document when a view has the focus', () => {
    const player = playKeys({ text: 'one two', keys: ['C-s o n e'] });
    busy(player);
    assert.equal(player.rush('RET x y', focusing('explorer')).press().text, 'onexy two');
  });
});
