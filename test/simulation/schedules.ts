// Random users and random timing. Each check takes a seed, plays one schedule, and throws if a rule is broken.
import assert from 'node:assert/strict';
import { PRESSED } from '../../src/interaction/keys/context-keys';
import { type Play, Player } from '../support/play-keys';
import { Random } from './model/random';

/** Part of a setup, with which a test can bring a fault back. */
export type Variant = Pick<Play, 'bindings' | 'prepare'>;
export type Check = (seed: number, variant?: Variant) => void;

const simulate = <T>(play: Play, act: (user: Player) => T) => {
  const user = new Player({ closesBrackets: true, ...play });
  return user.clock.run(() => act(user));
};

const keyTyping = (name: string) => (name === ' ' ? 'SPC' : name);

const LATIN = { words: ['kiwi', 'fig', 'date', 'a(b'], filler: 'xz', replacement: 'plum' };
const RUSSIAN = { words: ['слива', 'дыня', 'мед'], filler: 'щц', replacement: 'груша' };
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

/** The keys of a Russian layout cannot answer, so there it is left at the first question. */
function replace(random: Random, script: Script): string[] {
  const answers = random.pick(script === LATIN ? ['y', 'ny', 'yn', 'yu', ' '] : ['', ' ']);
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
