// The command loop of a search: show it, read a key, act.
import { EmacsError, Quit } from '../base/errors';
import type { Task } from '../base/task';
import type { View } from '../interaction/frontend';
import { characterOf, keyOf, printingCharacter } from '../interaction/input';
import { readKeySequence } from '../interaction/keymap';
import { readPrefixArgument } from '../interaction/prefix-argument';
import { type Action, ACTIONS } from './actions';
import { Display } from './display';
import { finish } from './ending';
import { ISEARCH_KEYMAP } from './keymap';
import type { Search } from './search';
import { typeCharacter } from './typing';

export function* runSearch(search: Search): Task {
  const display = new Display(search);
  while (!search.ended) {
    const view = yield* display.view();
    const before = { now: { ...search.now }, depth: search.steps.length };
    try {
      yield* obey(search, view);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      // An input that was refused or interrupted is as if it had not been.
      search.now = before.now;
      search.steps.length = before.depth;
      if (error instanceof Quit && error.everything) finish(search);
      else search.note = error.message;
    }
  }
  yield* display.follow();
  yield* display.closeFolds();
}

function* obey(search: Search, view: View, prefix?: number): Task {
  const { frontend, settings } = search;
  const { name, inputs } = yield* readKeySequence(frontend, view, ISEARCH_KEYMAP);
  const [input] = inputs;
  const pressed = inputs.map(keyOf).join(' ');
  const character = printingCharacter(input) ?? (['TAB', 'C-j'].includes(pressed) ? characterOf(input) : undefined);
  search.note = undefined;
  if (name) {
    const work = (ACTIONS[name] as Action).run(search, { prefix, view });
    if (work) yield* work;
  } else if (character) {
    yield* typeCharacter(search, character, prefix);
  } else if (pressed === 'C-u' && settings['isearch-allow-prefix']) {
    yield* obey(search, view, yield* readPrefixArgument(frontend, { ...view, idle: undefined }));
  } else {
    finish(search);
    frontend.unread(...inputs);
  }
}
