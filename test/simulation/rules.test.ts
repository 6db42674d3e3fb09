// The two rules, over seeded schedules: a key meant for a command never changes the document, and an edit that is not
// ours is never undone, nor taken for typing. SCHEDULES=20000 plays more of them.
import assert from 'node:assert/strict';
import { AWAY, EXPECTS_TEXT, PRESSED, WAITING } from '../../src/interaction/keys/context-keys';
import { KEYBINDINGS } from '../support/play-keys';
import {
  answersNeverReachTheText,
  type Check,
  focusDoesNotMatter,
  keysOfAFailedCommandAreDropped,
  lateKeysStayBehind,
  menusAndJumpsKeepTheirKeys,
  outsideEditsStay,
  searchesLeaveTheDocumentAlone,
  timingDoesNotMatter,
  type Variant,
} from './schedules';

const SCHEDULES = Number(process.env.SCHEDULES ?? 1000);

/** The failure of the first seed that breaks a rule. */
function firstFailure(check: Check, variant?: Variant) {
  for (let seed = 0; seed < SCHEDULES; seed++) {
    try {
      check(seed, variant);
    } catch (error) {
      return Object.assign(error as Error, { message: `Seed ${seed}: ${(error as Error).message}` });
    }
  }
  return undefined;
}

describe('under any timing', function () {
  this.timeout(SCHEDULES * 300);
  const RULES: Record<string, Check> = {
    'keys do what they would if each were waited for': timingDoesNotMatter,
    'a search for letters never touches the document': searchesLeaveTheDocumentAlone,
    'the keys of a menu and of a jump never reach the text': menusAndJumpsKeepTheirKeys,
    'outside edits stay, and end nothing': outsideEditsStay,
    'answers never reach the text, whatever becomes of the match': answersNeverReachTheText,
    'a command gets its keys from any focus': focusDoesNotMatter,
    'the keys of a command that fails are dropped': keysOfAFailedCommandAreDropped,
    'keys act where the cursor was when they were pressed': lateKeysStayBehind,
  };
  for (const [rule, check] of Object.entries(RULES)) it(rule, () => assert.ifError(firstFailure(check)));

  it('a letter is read back that follows a bracket just as `type` goes back', () => outsideEditsStay(2458));
  it('a search gets the DEL that was typed ahead in the box of the command before', () => outsideEditsStay(3195));
});

describe('the simulation finds the fault', function () {
  this.timeout(SCHEDULES * 300);
  const finds = (check: Check, variant: Variant) =>
    assert.ok(firstFailure(check, variant) instanceof assert.AssertionError);
  const without = (condition: string) => KEYBINDINGS.filter(({ when }) => !when.includes(condition));
  const unsetting = (name: string) =>
    KEYBINDINGS.map((binding) => ({ ...binding, when: binding.when.replaceAll(name, 'unset') }));

  it('of letting early letters reach the document', () =>
    finds(searchesLeaveTheDocumentAlone, { bindings: without(EXPECTS_TEXT) }));

  it('of taking early text back by an undo', () =>
    finds(outsideEditsStay, {
      prepare({ window }) {
        const { text } = window.activeEditor!.document;
        const edit = text.edit.bind(text);
        text.edit = (edits, takesBack) => (takesBack ? window.run({ command: 'undo' }).then(() => true) : edit(edits));
      },
    }));

  it('of taking any change at the cursor for typing', () =>
    finds(outsideEditsStay, {
      prepare({ editor }) {
        const select = editor.select.bind(editor);
        editor.select = (selections, cause) => select(selections, cause === 'edit' ? 'keyboard' : cause);
      },
    }));

  it('of ending a command at an outside edit', () =>
    finds(answersNeverReachTheText, {
      prepare({ window, driver }) {
        window.onDidChangeDocument(({ edits }) => edits[0].text === 'plum' || driver.press({ leaves: true }));
      },
    }));

  it('of binding keys in editors alone', () => finds(focusDoesNotMatter, { bindings: without('terminalFocus') }));

  it('of leaving early keys to the view that has the focus', () =>
    finds(focusDoesNotMatter, { bindings: unsetting(AWAY) }));

  it('of giving the keyboard back when a command fails', () =>
    finds(keysOfAFailedCommandAreDropped, {
      prepare: ({ terminal }) => (terminal.keyboard.discardUntilPause = async () => undefined),
    }));

  it('of having F1 wait its turn', () => finds(lateKeysStayBehind, { bindings: without(`!${WAITING}`) }));

  it('of giving the keyboard back while a key is on its way', () =>
    finds(timingDoesNotMatter, {
      bindings: unsetting(PRESSED),
    }));
});
