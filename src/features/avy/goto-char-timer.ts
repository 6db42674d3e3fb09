// `avy-goto-char-timer`: type a few characters that are in sight, pause, and type the label of the place.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { MatchSource } from '../../engine/search/matches';
import { foldsCase, matchSource } from '../../engine/search/query';
import { jumpTargets, readJump, showLabels } from '../../interaction/avy/read-jump';
import type { Context } from '../../interaction/frontend';
import { key, printingCharacter } from '../../interaction/keys/input';
import { readKeySequence } from '../../interaction/keys/key-sequence';
import type { Keymap } from '../../interaction/keys/keymap';

export const TIMER_KEYMAP = {
  RET: 'exit-minibuffer',
  DEL: 'delete-backward-char',
  'C-g': 'keyboard-quit',
  ESC: 'keyboard-quit',
} as const satisfies Keymap;

/** Nobody reads a label faster than this, so a key that comes sooner may well be more of the text. */
const REACTION_SECONDS = 0.25;

export function* gotoCharTimer(context: Context): Task {
  const { buffer, frontend } = context;
  const source = sourceFor(context, yield* readText(context));
  const { start } = yield* readJump(frontend, {}, source);
  // As after a search, an active region grows to the match.
  if (!buffer.markActive) buffer.pushMark();
  buffer.point = start;
  frontend.message(buffer.markActive ? '' : 'Mark set');
}

function sourceFor({ buffer, settings }: Context, text: string): MatchSource {
  const caseFold = foldsCase(text, false, settings);
  return matchSource({ text, mode: 'literal', caseFold, syntaxFilter: 'everywhere' }, buffer, settings);
}

/** Ends at a pause or RET, but only with a match in sight. */
function* readText(context: Context): Task<string> {
  const { frontend, settings } = context;
  const isInSight = function* (text: string): Task<boolean> {
    return text !== '' && (yield* jumpTargets(frontend, sourceFor(context, text))).length > 0;
  };
  for (let text = ''; ;) {
    const echo = `Jump to text: ${text}`;
    let hasLabels = false;

    function* idle(): Task {
      const source = sourceFor(context, text);
      const matches = text ? yield* jumpTargets(frontend, source) : [];
      frontend.highlight('lazy-highlight', matches);
      if (matches.length === 0) return text ? frontend.message(`${echo} [No match is in sight]`) : undefined;
      yield* frontend.sitFor(settings['avy-timeout-seconds']);
      hasLabels = matches.length > 1;
      if (hasLabels) showLabels(frontend, source, matches);
      yield* frontend.sitFor(REACTION_SECONDS);
      frontend.unread(key('RET'));
    }

    const view = { echo, isSearch: true, keepScroll: true, idle };
    const { name, inputs } = yield* readKeySequence(frontend, view, TIMER_KEYMAP);
    const character = printingCharacter(inputs[0]);
    if (name === 'exit-minibuffer' && (yield* isInSight(text))) return text;
    if (character && hasLabels && !(yield* isInSight(text + character))) {
      frontend.unread(...inputs);
      return text;
    }
    frontend.highlight('avy-lead-face', []);
    if (character) text += character;
    else if (name === 'delete-backward-char') text = [...text].slice(0, -1).join('');
    else if (name !== 'exit-minibuffer') {
      // As in a search, any other key does its usual job.
      if (!name) frontend.unread(...inputs);
      throw new Quit(true);
    }
  }
}
