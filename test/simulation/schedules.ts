// Random users and random timing. Each check takes a seed, plays one schedule, and throws if a rule is broken.
import assert from 'node:assert/strict';
import { PRESSED } from '../../src/interaction/keys/context-keys';
import { Random } from './model/random';
import { type Setup, simulate, type User } from './simulate';

/** Part of a setup, with which a test can bring a fault back. */
export type Variant = Pick<Setup, 'bindings' | 'prepare'>;
export type Check = (seed: number, variant?: Variant) => Promise<void>;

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
async function hurry(user: User, random: Random, keys: string[], between?: (next: string) => void) {
  const pace = random.pick([1, 10, 60, 160]);
  for (const name of keys) {
    if (random.below(12) === 0) user.window.toHost.block(random.below(400));
    between?.(name);
    user.press(name);
    await user.wait(random.below(pace));
    // The keys that matter most are those that come just as the keyboard goes back.
    if (/RET|ESC/.test(name) && random.below(2) === 0) await untilKeyboardGoesBack(user, random.below(pace));
  }
  await user.settle();
}

async function untilKeyboardGoesBack(user: User, longer: number) {
  for (let left = 40; left > 0 && user.workbench.contextKeys.get(PRESSED); left--) await user.wait(15);
  await user.wait(longer);
}

async function dawdle(user: User, keys: string[]) {
  for (const name of keys) {
    user.press(name);
    await user.settle();
  }
}

function outcome({ text, workbench, history, window }: User) {
  const searched = [...history.get('search-ring')];
  return { text, selection: workbench.editor.selection, searched, notices: window.notices };
}

/** Plays the keys in a hurry, and then at leisure with nobody else there. Typing first tells the keyboard's script. */
async function bothWays(
  setup: Setup,
  random: Random,
  script: Script,
  keys: string[],
  between?: (user: User, next: string) => void,
) {
  const play = (own: Setup, press: (user: User) => Promise<void>) =>
    simulate(own, async (user) => {
      await dawdle(user, [script.filler[0]]);
      await press(user);
      return outcome(user);
    });
  const hurried = await play({ ...setup, delay: network(random) }, (user) =>
    hurry(user, random, keys, (next) => between?.(user, next)),
  );
  const { text, settings, hasTypeHolder } = setup;
  return [hurried, await play({ text, settings, hasTypeHolder }, (user) => dawdle(user, keys))];
}

function anySetup(random: Random, script: Script): Setup {
  const place = random.pick(script === LATIN ? ['editor', 'editor', 'box', 'beside a type holder'] : ['editor', 'box']);
  const settings = { 'isearch-input': place === 'box' ? 'input-box' : 'auto' };
  return { text: textOf(script), settings, hasTypeHolder: place === 'beside a type holder' };
}

const several = (random: Random, make: () => string[]) => Array.from({ length: 1 + random.below(4) }, make).flat();

/** However the keys and messages interleave, all is as if each key had been waited for. */
export const timingDoesNotMatter: Check = async (seed, variant) => {
  const random = new Random(seed);
  const script = random.pick([LATIN, LATIN, RUSSIAN]);
  const setup = anySetup(random, script);
  // An extension that holds `type` lets these overtake its own text, with or without us.
  const editing = () => (setup.hasTypeHolder ? [] : [random.pick(['<left>', '<right>', 'DEL', 'RET'])]);
  const keys = several(random, () => random.pick([search, search, replace, typing, editing])(random, script));
  const [hurried, wanted] = await bothWays({ ...setup, ...variant }, random, script, keys);
  assert.deepEqual(hurried, wanted, keys.join(' '));
};

/** Rule 1, at its strictest: not even for a moment. */
export const searchesLeaveTheDocumentAlone: Check = async (seed, variant) => {
  const random = new Random(seed);
  const keys = several(random, () => search(random, { ...LATIN, words: ['kiwi', 'fig date'] }));
  await simulate({ ...anySetup(random, LATIN), delay: network(random), ...variant }, async (user) => {
    await hurry(user, random, keys);
    assert.equal(user.workbench.editor.version, 1, keys.join(' '));
  });
};

/** Rule 2. Others insert digits between the words: the window itself at any time, and an extension at the cursor. */
export const outsideEditsStay: Check = async (seed, variant) => {
  const random = new Random(seed);
  const script = random.pick([LATIN, LATIN, RUSSIAN]);
  const keys = several(random, () => random.pick([search, search, replace, typing])(random, script));
  const inserted: string[] = [];
  let left = FOREIGN.length;
  function interfere({ window, workbench, text }: User, next: string) {
    if (left === 0 || random.below(next.startsWith('C-') ? 2 : 6) > 0) return;
    const digit = FOREIGN[--left];
    if (random.below(2) === 0) {
      const at = random.pick([0, text.length]);
      inserted.push(digit);
      return workbench.editor.edit([{ start: at, end: at, text: digit }]);
    }
    window.toHost.send(async () => {
      const [{ active }] = window.activeEditor.selections;
      const around = window.activeEditor.document.mirror.text.substring(Math.max(0, active - 1), active + 1);
      if (/\s/.test(around) && (await window.edit([{ start: active, end: active, text: digit }]))) inserted.push(digit);
    });
  }
  const [hurried, wanted] = await bothWays(
    { ...anySetup(random, script), ...variant },
    random,
    script,
    keys,
    interfere,
  );
  assert.deepEqual((hurried.text.match(/\d/g) ?? []).sort(), inserted.sort(), keys.join(' '));
  assert.deepEqual(hurried.searched, wanted.searched, keys.join(' '));
  if (hurried.notices.length === 0)
    assert.equal(withoutForeign(hurried.text), withoutForeign(wanted.text), keys.join(' '));
};

/** A user answers each question that is on the screen, while others spoil and add matches. */
export const answersNeverReachTheText: Check = async (seed, variant) => {
  const random = new Random(seed);
  await simulate({ text: 'kiwi  \n'.repeat(5), delay: network(random), ...variant }, async (user) => {
    const { workbench } = user;
    let [spoilt, agreed] = [0, 0];
    function interfere() {
      const targets = [...user.text.matchAll(/kiwi| +$/gm)];
      if (targets.length === 0) return;
      const { 0: found, index } = random.pick(targets);
      if (found === 'kiwi') spoilt++;
      const edit =
        found === 'kiwi'
          ? { start: index + 1, end: index + 2, text: '0' }
          : { start: index, end: index + found.length, text: '' };
      workbench.editor.edit([edit]);
    }
    await dawdle(user, ['M-%', ...'kiwi', 'RET', ...'plum', 'RET']);
    for (let left = 30; left > 0 && workbench.box; left--) {
      const answer = random.pick(['y', 'y', 'n']);
      if (answer === 'y') agreed++;
      await user.wait(random.below(150));
      if (random.below(3) === 0) interfere();
      await user.wait(random.below(150));
      user.press(answer);
      await user.wait(random.below(100));
      if (random.below(3) === 0) interfere();
      await user.settle();
    }
    assert.match(user.text, /^((kiwi|plum|k0wi) *\n){5}$/);
    assert.equal(user.text.split('k0wi').length - 1, spoilt);
    assert.ok(user.text.split('plum').length - 1 <= agreed);
  });
};
