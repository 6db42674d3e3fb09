// Our keys against VS Code's own, on each platform and on every keyboard layout that it ships.
import assert from 'node:assert/strict';
import { COMMANDS } from '../../src/features';
import { bindingsOf } from '../../src/interaction/keys/global-keymap';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { USUAL_JOBS, WAYS_OUT } from '../../src/interaction/keys/usual-jobs';
import { holds } from '../simulation/model/keybindings';
import { KEYBINDINGS } from '../support/play-keys';
import { useEditor } from './harness';
import {
  defaultBindings,
  dispatchedKeys,
  type Layout,
  layoutsOf,
  normalised,
  type Platform,
} from './harness/key-tables';

const IN_EDITOR = ['editorTextFocus', 'textInputFocus', 'editorFocus', 'inputFocus', 'editorIsOpen'];
/** These hold in the editors of some languages. */
const PROVIDERS = ['editorHasCompletionItemProvider'];
/** A browser has the clipboard's keys itself, so there VS Code lists none. */
const isClipboard = (command?: string) => command?.includes('clipboard');
/** The keys that edit, and that a running command takes for another purpose. */
const OURS_OTHERWISE = ['C-[', 'C-j'].map((name) => normalised(vscodeKeys(name)));

type Bindings = Awaited<ReturnType<typeof defaultBindings>>;

/** By key, what it runs in an editor with nothing special going on. */
function jobsInEditor(all: Bindings) {
  const holdsThere = (when = 'editorFocus') =>
    !/=~| in /.test(when) && holds(when.replace(/:/g, '.'), (name) => [...IN_EDITOR, ...PROVIDERS].includes(name));
  const bindings = all.filter(({ when }) => holdsThere(when));
  return new Map(bindings.map((binding) => [binding.key, binding]));
}

/** Whether Windows takes Ctrl+Alt with this key for AltGr, so that it types. */
function typesWithAltGr(keys: string, { mapping }: Layout) {
  const [, shift, name] = /ctrl\+(shift\+)?alt\+(\w)\b/.exec(keys) ?? [];
  return (
    name !== undefined &&
    Object.values(mapping).some((key) => key.at(-1) === `VK_${name.toUpperCase()}` && key[shift ? 3 : 2])
  );
}

for (const platform of ['linux', 'mac', 'windows'] satisfies Platform[]) {
  describe(`the keys on ${platform}`, () => {
    const editor = useEditor({ platform });
    let bindings: Bindings;
    before(async () => (bindings = await defaultBindings(editor)));
    const taken = Object.entries(USUAL_JOBS)
      .filter(([name, { except }]) => except !== platform && (platform === 'mac' || !/(^|-)s-/.test(name)))
      .map(([name, { plain, mac }]) => ({
        name,
        key: normalised(vscodeKeys(name)),
        job: platform === 'mac' ? mac : plain,
      }));

    it('have the usual jobs that our table gives them', () => {
      const jobs = jobsInEditor(bindings);
      const isLeftAlone = (name: string) =>
        platform !== 'mac' && !USUAL_JOBS[name].plain && USUAL_JOBS[name].mac && !USUAL_JOBS[name].mcx;
      const wrong = taken
        .filter(({ name, job }) => !isClipboard(job) && !isLeftAlone(name))
        .flatMap(({ name, key, job }) =>
          job === jobs.get(key)?.command ? [] : [`${name}: ${jobs.get(key)?.command}`],
        );
      assert.deepEqual(wrong, []);
    });

    // Formatting does not depend on the cursor, and a search follows its edits.
    it('that edit at the cursor are all in that table', () => {
      const editing = [...jobsInEditor(bindings).values()].filter(
        ({ key, command, when = '' }) =>
          !/ |\[\w/.test(key) &&
          !/format|Suggest/.test(command) &&
          (when.includes('!editorReadonly') || /^(delete|undo|redo)/.test(command)),
      );
      const known = [...taken.flatMap(({ key, job }) => (job ? [key] : [])), ...OURS_OTHERWISE];
      assert.deepEqual(
        editing.filter(({ key }) => !known.includes(key)),
        [],
      );
    });

    it('that lead out of the editor run the commands that our table names', () => {
      const wrong = Object.entries(WAYS_OUT).filter(([name, command]) => {
        const keys = normalised(vscodeKeys(platform === 'mac' ? name : name.replace('s-', 'C-')));
        return name !== 'M-x' && !bindings.some((binding) => binding.key === keys && binding.command === command);
      });
      assert.deepEqual(wrong, []);
    });

    // A key that types a character is bound only for a command's first moment, and loses to all of these.
    const ours = [...new Set(KEYBINDINGS.map(({ key }) => key))].filter((key) => /ctrl|alt|cmd/.test(key));
    for (const layout of layoutsOf(platform)) {
      it(`do not collide, and reach every command, on the layout ${layout.name}`, async () => {
        const dispatched = await dispatchedKeys(editor, layout);
        const byOurs = new Map(KEYBINDINGS.map(({ key }) => [key, dispatched.get(normalised(key)) ?? []]));
        const pressedFor = (keys: string) => byOurs.get(keys)!;
        const meet = (one: string, other: string) =>
          one < other && pressedFor(one).some((pressed) => pressedFor(other).includes(pressed));
        assert.deepEqual(
          ours.flatMap((one) => ours.filter((other) => meet(one, other)).map((other) => `${one} = ${other}`)),
          [],
        );

        const works = (keys: string) =>
          pressedFor(keys).length > 0 && !(platform === 'windows' && typesWithAltGr(keys, layout));
        const unreached = COMMANDS.filter(
          (command) =>
            command.keys && command.keys.length > 0 && !bindingsOf(command).some(({ keys }) => works(vscodeKeys(keys))),
        );
        assert.deepEqual(
          unreached.map(({ name }) => name),
          [],
        );
        assert.ok(works(vscodeKeys('C-x m')), 'Meta has no stand-in');
      });
    }
  });
}
