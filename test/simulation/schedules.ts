// Random users and random timing. Each check takes a seed, plays one schedule, and throws if a rule is broken.
import assert from 'node:assert/strict';
import { userError } from '../../src/base/errors';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Handler } from '../../src/interaction/command-table';
import { PRESSED } from '../../src/interaction/keys/context-keys';
import { type Play, Player, type Step } from '../support/play-keys';
import { Random } from './model/random';

/** Part of a setup, with which a test can bring a fault back. */
export type Variant = Pick<Play, 'bindings' | 'prepare'>;
export type Check = (seed: number, variant?: Variant) => void;

const simulate = <T>(play: Play, act: (user: Player) => T) => {
  const user = new Player({ closesBrackets: true, ...play });
  return user.clock.run(() => act(user));
};

const keyTyping = (name: string) => (name === ' ' ? 'SPC' : name);

const LATIN = { words: ['kiwi', 'fig', 'date', 'a(b'], filler: 'xz', replacement: 'plum', answers: 'ynu' };
const RUSSIAN = { words: ['слива', 'дыня', 'мед'], filler: 'щц', replacement: 'груша', answers: 'нтг' };
type Script = typeof LATIN;

/** What others insert. No user here types these. */
const FOREIGN = '0123456789';
const withoutForeign = (text: string) => text.replace(/\d/g, '');
const textOf = ({ words }: Script) => `${words.join(' ')} \n`.repeat(6);

function search(random: Random, { words, filler }: Script): string[] {
  const mistake = random.pick([[], [], [filler[0], 'DEL']]);
  const repeats = random.pick([[], [], ['C-s'], ['C-r']]);
  return [
    random.pick(['C-s', 'C-s', 'C-r']),
    ...random.pick(words),
    ...mistake,
    ...repeats,
    random.pick(['RET', 'RET', 'ESC']),
  ];
}

function replace(random: Random, script: Script): string[] {
  const [y, n, u] = script.answers;
  const answers = random.pick([y, n + y, y + n, y + u, ' ']);
  const start = random.pick([['M-%'], ['M-%'], ['M-s', 'M-q']]);
  return [...start, ...random.pick(script.words), 'RET', ...script.replacement, 'RET', ...answers, 'RET'];
}

/** Keys for the document itself. */
function typing(random: Random, { filler }: Script): string[] {
  return Array.from({ length: 1 + random.below(4) }, () => random.pick([...filler]));
}

function network(random: Random): () => number {
  const [least, spread] = random.pick([
    [0, 3],
    [0, 20],
    [10, 40],
    [60, 5],
  ]);
  return () => least + random.below(spread);
}

/** Presses the keys at a pace of its own, while the extension host is busy now and then. */
function hurry(user: Player, random: Random, keys: string[], between?: (next: string) => void) {
  const pace = random.pick([1, 10, 60, 160]);
  for (const name of keys) {
    if (random.below(12) === 0) user.window.toHost.block(random.below(400));
    between?.(name);
    user.rush(keyTyping(name));
    user.clock.wait(random.below(pace));
    // The keys that matter most are those that come just as the keyboard goes back.
    if (/RET|ESC/.test(name) && random.below(2) === 0) untilKeyboardGoesBack(user, random.below(pace));
  }
  user.clock.settle();
}

function untilKeyboardGoesBack(user: Player, longer: number) {
  for (let left = 40; left > 0 && user.window.workbench.contextKeys.get(PRESSED); left--) user.clock.wait(15);
  user.clock.wait(longer);
}

function dawdle(user: Player, keys: string[]) {
  for (const name of keys) {
    user.rush(keyTyping(name));
    user.clock.settle();
  }
}

function outcome({ text, editor, history, window }: Player) {
  const searched = [...history.get('search-ring')];
  return { text, selection: editor.selection, searched, notices: window.notices };
}

/** Plays the keys in a hurry, and then at leisure with nobody else there. Typing first tells the keyboard's script. */
function bothWays(
  setup: Play,
  random: Random,
  script: Script,
  keys: string[],
  between?: (user: Player, next: string) => void,
) {
  const play = (own: Play, press: (user: Player) => void) =>
    simulate(own, (user) => {
      dawdle(user, [script.filler[0]]);
      press(user);
      return outcome(user);
    });
  const hurried = play({ ...setup, delay: network(random) }, (user) =>
    hurry(user, random, keys, (next) => between?.(user, next)),
  );
  const { text, settings, hasTypeHolder } = setup;
  return [hurried, play({ text, settings, hasTypeHolder }, (user) => dawdle(user, keys))];
}

function anySetup(random: Random, script: Script): Play {
  const place = random.pick(script === LATIN ? ['editor', 'editor', 'box', 'beside a type holder'] : ['editor', 'box']);
  const settings = { 'isearch-input': place === 'box' ? 'input-box' : 'auto' };
  return { text: textOf(script), settings, hasTypeHolder: place === 'beside a type holder' };
}

const several = (random: Random, make: () => string[]) => Array.from({ length: 1 + random.below(4) }, make).flat();

/** However the keys and messages interleave, all is as if each key had been waited for. */
export const timingDoesNotMatter: Check = (seed, variant) => {
  const random = new Random(seed);
  const script = random.pick([LATIN, LATIN, RUSSIAN]);
  const setup = anySetup(random, script);
  // An extension that holds `type` lets these overtake its own text, with or without us.
  const editing = () => (setup.hasTypeHolder ? [] : [random.pick(['<left>', '<right>', 'DEL', 'RET'])]);
  const keys = several(random, () => random.pick([search, search, replace, typing, editing])(random, script));
  const [hurried, wanted] = bothWays({ ...setup, ...variant }, random, script, keys);
  assert.deepEqual(hurried, wanted, keys.join(' '));
};

/** Rule 1, at its strictest: not even for a moment. */
export const searchesLeaveTheDocumentAlone: Check = (seed, variant) => {
  const random = new Random(seed);
  const keys = several(random, () => search(random, { ...LATIN, words: ['kiwi', 'fig date'] }));
  simulate({ ...anySetup(random, LATIN), delay: network(random), ...variant }, (user) => {
    hurry(user, random, keys);
    assert.equal(user.window.workbench.editor.model.version, 1, keys.join(' '));
  });
};

/** The menu of keys and a jump read keys too. Others insert digits meanwhile, which must stay and change nothing. */
export const menusAndJumpsKeepTheirKeys: Check = (seed, variant) => {
  const random = new Random(seed);
  const word = random.pick(['kiwi', 'fig', 'date']);
  const menu = ['M-s', random.pick(['?', 'C-h']), ...random.pick([[], ['7'], ['l', 'DEL'], ['<down>']])];
  const label = random.below(4);
  const jump = [...word, ...random.pick([[], ['x', 'DEL']]), 'RET', 'asdf'[label]];
  const text = textOf(LATIN);
  const { index } = [...text.matchAll(new RegExp(word, 'g'))][label];
  const [keys, point] = random.pick<[string[], number]>([
    [['M-s', 'j', ...jump], index],
    [[...menu, 'j', ...jump], index],
    [[...menu, 's', ...word, 'RET'], text.indexOf(word) + word.length],
    [[...menu, 'M-l', ...word, 'RET'], text.indexOf(word)],
    [[...menu, 'l', 'n', ...word, 'RET'], 0],
    [[...menu, random.pick(['C-g', 'ESC'])], 0],
  ]);
  // A pause in the text of a jump is an input of its own.
  const setup = anySetup(random, LATIN);
  const settings = { ...setup.settings, 'avy-timeout-seconds': 5 };
  simulate({ ...setup, settings, delay: network(random), ...variant }, (user) => {
    let added = '';
    hurry(user, random, keys, () => {
      if (random.below(8) > 0) return;
      added += '0';
      user.editor.model.edit([{ start: user.text.length, end: user.text.length, text: '0' }]);
    });
    assert.deepEqual(
      [user.text, user.point, user.window.workbench.strayKeys],
      [text + added, point, []],
      keys.join(' '),
    );
  });
};

/** Rule 2. Others insert digits between the words: the window itself at any time, and an extension at the cursor. */
export const outsideEditsStay: Check = (seed, variant) => {
  const random = new Random(seed);
  const script = random.pick([LATIN, LATIN, RUSSIAN]);
  const keys = several(random, () => random.pick([search, search, replace, typing])(random, script));
  const inserted: string[] = [];
  let left = FOREIGN.length;
  function interfere({ window, editor, text }: Player, next: string) {
    if (left === 0 || random.below(next.startsWith('C-') ? 2 : 6) > 0) return;
    const digit = FOREIGN[--left];
    if (random.below(2) === 0) {
      const at = random.pick([0, text.length]);
      inserted.push(digit);
      return editor.model.edit([{ start: at, end: at, text: digit }]);
    }
    window.toHost.send(async () => {
      const { selections, document } = window.activeEditor!;
      const [{ active }] = selections;
      const isAtBlank = /\s/.test(document.text.substring(Math.max(0, active - 1), active + 1));
      if (isAtBlank && (await document.text.edit([{ start: active, end: active, text: digit }]))) inserted.push(digit);
    });
  }
  const [hurried, wanted] = bothWays({ ...anySetup(random, script), ...variant }, random, script, keys, interfere);
  assert.deepEqual((hurried.text.match(/\d/g) ?? []).sort(), inserted.sort(), keys.join(' '));
  assert.deepEqual(hurried.searched, wanted.searched, keys.join(' '));
  assert.equal(withoutForeign(hurried.text), withoutForeign(wanted.text), keys.join(' '));
  assert.deepEqual(hurried.notices, [], keys.join(' '));
};

/** A user answers each question that is on the screen, while others spoil and add matches. */
export const answersNeverReachTheText: Check = (seed, variant) => {
  const random = new Random(seed);
  simulate({ text: 'kiwi  \n'.repeat(5), delay: network(random), ...variant }, (user) => {
    const { workbench } = user.window;
    /** What each line should hold, by the answer about it and the edits of others. */
    const wanted: string[] = Array(5).fill('not asked about');
    const lineAt = (offset: number) => user.text.slice(0, offset).split('\n').length - 1;
    function interfere() {
      const targets = [...user.text.matchAll(/kiwi| +$/gm)];
      if (targets.length === 0) return;
      const { 0: found, index } = random.pick(targets);
      if (found === 'kiwi') wanted[lineAt(index)] = 'k0wi';
      const edit =
        found === 'kiwi'
          ? { start: index + 1, end: index + 2, text: '0' }
          : { start: index, end: index + found.length, text: '' };
      workbench.editor.model.edit([edit]);
    }
    dawdle(user, ['M-%', ...'kiwi', 'RET', ...'plum', 'RET']);
    for (let left = 30; left > 0 && workbench.box; left--) {
      const answer = random.pick(['y', 'y', 'n']);
      wanted[lineAt(user.view.match!.start)] = answer === 'y' ? 'plum' : 'kiwi';
      user.clock.wait(random.below(150));
      if (random.below(3) === 0) interfere();
      user.clock.wait(random.below(150));
      user.rush(answer);
      user.clock.wait(random.below(100));
      if (random.below(3) === 0) interfere();
      user.clock.settle();
    }
    assert.deepEqual(user.text.split(/ *\n/), [...wanted, '']);
  });
};

/** From a view or an input, a command does what it does from the editor, and none of its keys stays behind there. */
export const focusDoesNotMatter: Check = (seed, variant) => {
  const random = new Random(seed);
  const word = random.pick(LATIN.words);
  const keys = random.pick([
    ['M-s', 's', ...word, 'RET', ...typing(random, LATIN)],
    ['M-s', 'u', 'M-s', 's', ...'ki.i', 'RET'],
    ['M-s', 'l', 'd', ...word, 'RET'],
    ['M-s', 'p', 'g', ...word, 'RET'],
    ['M-s', random.pick(['C-g', 'ESC', 'M-f', 'M-t'])],
    replace(random, LATIN),
  ]);
  const setup = { ...anySetup(random, LATIN), hasTypeHolder: false, files: { 'a.txt': textOf(LATIN) } };
  const seen = (user: Player) => {
    const { strayKeys, focus } = user.window.workbench;
    return { text: user.text, point: user.point, occur: user.occur, strayKeys, isInMenu: focus === 'menu' };
  };
  const hurried = simulate({ ...setup, delay: network(random), ...variant }, (user) => {
    user.window.workbench.focus =
      keys[0] === 'M-%' ? 'explorer' : random.pick(['explorer', 'input', 'palette'] as const);
    hurry(user, random, keys);
    return seen(user);
  });
  assert.deepEqual(
    hurried,
    simulate(setup, (user) => (dawdle(user, keys), seen(user))),
    keys.join(' '),
  );
};

/** The user types on, and has not seen the command fail. After a pause the keys are the document's again. */
export const keysOfAFailedCommandAreDropped: Check = (seed, variant) => {
  const random = new Random(seed);
  const script = random.pick([LATIN, RUSSIAN]);
  const keys = random
    .pick([search, replace])(random, script)
    .map((name) => (name === 'ESC' ? 'RET' : name));
  const cause = random.pick(['too large', 'at the start', 'at a prompt']);
  const run: Handler = function* ({ frontend }) {
    if (cause === 'at a prompt') yield* frontend.read({ box: { title: 'Prompt', value: '' } });
    throw userError('It cannot be done');
  };
  const names = ['isearch-forward', 'isearch-backward', 'query-replace', 'query-replace-regexp'];
  const handlers = Object.fromEntries(names.map((name) => [name, run]));
  simulate({ text: textOf(script), handlers, delay: network(random), ...variant }, (user) => {
    dawdle(user, [script.filler[0]]);
    if (cause === 'too large') user.press(({ window, editor }) => window.workbench.groups.hideFromHost(editor.model));
    hurry(user, random, keys);
    dawdle(user, [script.filler[1]]);
    assert.equal(user.text, script.filler + textOf(script), `${cause}: ${keys.join(' ')}`);
  });
};

/** Keys that a busy host gets to only after the user has gone on act where the cursor was when they were pressed. */
export const lateKeysStayBehind: Check = (seed, variant) => {
  const random = new Random(seed);
  const searching = ['C-s', ...random.pick(LATIN.words), 'RET'];
  const edits = several(random, () => random.pick([typing(random, LATIN), [random.pick(['DEL', '<left>', 'RET'])]]));
  const keys = [...searching, ...edits];
  const stallsAt = random.below(searching.length);
  const goOn = random.pick<Step>([
    ({ window }) => window.workbench.click(0),
    ({ window: { workbench } }) => workbench.click(0, workbench.groups.tabs[0].model),
    '<f1>',
  ]);
  const play = (own: Play, stall: number) =>
    simulate({ text: `\n${textOf(LATIN)}`, point: 1, others: [new Buffer('other', 'b.txt')], ...own }, (user) => {
      dawdle(user, keys.slice(0, stallsAt));
      user.window.toHost.block(stall);
      for (const step of [...keys.slice(stallsAt), goOn, 'q']) {
        if (stall > 0) user.rush(step).clock.wait(random.below(100));
        else user.press(step);
      }
      const { textFiles, palette } = user.press().window.workbench;
      return { texts: [...textFiles.models.values()].map(({ text }) => text), palette };
    });
  assert.deepEqual(play({ delay: network(random), ...variant }, 4000), play({}, 0), keys.join(' '));
};
