// The command loop of a search: show it, read a key, act.
import { EmacsError, Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { View } from '../../interaction/frontend';
import { characterOf, printingCharacter } from '../../interaction/keys/input';
import { readKeySequence } from '../../interaction/keys/key-sequence';
import { readPrefixArgument } from '../../interaction/keys/prefix-argument';
import { argument } from '../../interaction/prompts/arguments';
import { actionNamed } from './actions';
import { Display } from './display/display';
import { finish } from './ending';
import { ISEARCH_KEYMAP } from './keymap';
import { takeOtherKey } from './other-keys';
import { recheckMatch } from './outside-edits';
import type { Search } from './search';
import { typeCharacter } from './typing/typing';

export function* runSearch(search: Search): Task {
  const display = new Display(search);
  while (!search.ended) {
    const view = yield* display.view();
    const depth = search.steps.length;
    search.beforeInput = { ...search.now };
    try {
      yield* obey(search, view);
      if (!search.ended) yield* recheckMatch(search);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      // An input that was refused or interrupted is as if it had not been.
      search.now = { ...search.beforeInput, isOutdated: undefined };
      search.steps.splice(depth);
      search.followEdits();
      if (error instanceof Quit && error.everything) finish(search);
      else search.note = error.message;
    }
  }
  yield* display.close();
}

function* obey(search: Search, shown: View, given?: number): Task {
  const { frontend, settings } = search;
  const { name, inputs } = yield* readKeySequence(frontend, shown, ISEARCH_KEYMAP);
  const [input] = inputs;
  yield* recheckMatch(search);
  if (input.kind === 'changed') return;
  // An edit must not come between the keys of one action.
  const view = { ...shown, watchesText: false };
  const command = input.kind === 'command' ? input : undefined;
  const prefix = (command && argument(command, 'prefixArgument', 'number')) ?? given;
  const action = actionNamed(name ?? command?.name ?? '');
  const character = name === 'isearch-printing-char' ? characterOf(input) : printingCharacter(input);
  search.note = undefined;
  search.keepScroll = false;
  if (action) {
    const work = action.run(search, { prefix, view });
    if (work) yield* work;
  } else if (character) {
    yield* typeCharacter(search, character, prefix);
  } else if (name === 'universal-argument' && settings['isearch-allow-prefix']) {
    const isComplete = command?.args.prefixArgument !== undefined;
    yield* obey(search, view, isComplete ? prefix : yield* readPrefixArgument(frontend, { ...view, idle: undefined }));
  } else {
    yield* takeOtherKey(search, inputs, given);
  }
}
