// The keys that a search does not bind. Each ends it and does its usual job, unless a setting says otherwise.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Scroll } from '../../interaction/frontend';
import { characterOf, type Input, keyOf } from '../../interaction/keys/input';
import { editString } from './edit';
import { finish } from './ending';
import { keepForPalette } from './palette';
import { goToNth, searchFrom } from './repeat';
import type { Search } from './search';
import { searchLonger, typeCharacter } from './typing/typing';

/** Emacs's keys for moving and scrolling, and the keys that do the same in VS Code. */
const EQUIVALENTS: Readonly<Record<string, string>> = {
  'C-f': '<right>',
  'C-b': '<left>',
  'M-f': 'C-<right>',
  'M-b': 'C-<left>',
  'C-n': '<down>',
  'C-p': '<up>',
  'C-a': '<home>',
  'C-e': '<end>',
  'C-v': '<next>',
  'M-v': '<prior>',
  'M-<': 'C-<home>',
  'M->': 'C-<end>',
};
const STEPS = ['<right>', '<left>', 'C-<right>', 'C-<left>', '<down>', '<up>', '<home>', '<end>'];
const JUMPS = ['<next>', '<prior>', 'C-<home>', 'C-<end>'];
const SCROLLS: Readonly<Record<string, Scroll>> = { '<next>': 'down', '<prior>': 'up', 'C-l': 'recenter' };

/** Whether some of these keys stay in the search, which must then get to see them. */
export function readsOtherKeys(settings: Settings): boolean {
  const allows =
    settings['isearch-allow-motion'] || settings['isearch-allow-scroll'] || settings['isearch-yank-on-move'];
  return Boolean(allows) || settings['search-exit-option'] !== true;
}

export function* takeOtherKey(search: Search, inputs: Input[], prefixArgument?: number): Task {
  const { settings, frontend, now } = search;
  const pressed = inputs.length === 1 ? keyOf(inputs[0]) : undefined;
  const unshifted = pressed?.replace('S-', '') ?? '';
  const isShifted = unshifted !== pressed;
  const motion = EQUIVALENTS[unshifted] ?? unshifted;
  const yanks = settings['isearch-yank-on-move'];
  const option = pressed === undefined || settings['search-exit-option'];
  const control = characterOf(inputs[0]);

  if (settings['isearch-allow-motion'] && !isShifted && JUMPS.includes(motion)) {
    yield* jump(search, motion);
  } else if (settings['isearch-allow-scroll'] && !isShifted && motion in SCROLLS) {
    const kept = settings['isearch-allow-scroll'] === true ? search.place : undefined;
    if (frontend.scroll) yield* frontend.scroll(SCROLLS[motion], kept);
    search.keepScroll = true;
  } else if ((yanks === true || (yanks && isShifted)) && STEPS.includes(motion)) {
    yield* frontend.doUsualJob(motion);
    yield* searchUpTo(search, now.buffer.point);
  } else if (option === 'edit') {
    yield* editString(search);
  } else if (option === 'append') {
    if (control) yield* typeCharacter(search, control);
  } else if (option === false) {
    yield* frontend.doUsualJob(pressed!);
    now.point = now.buffer.point;
  } else {
    finish(search);
    if (inputs[0].kind === 'leave' && !inputs[0].by) keepForPalette(search);
    frontend.unread(...inputs);
    if (prefixArgument !== undefined)
      frontend.unread({ kind: 'command', name: 'universal-argument', args: { prefixArgument } });
  }
}

function jump(search: Search, motion: string): Task {
  const turns = search.settings['isearch-motion-changes-direction'];
  if (motion.startsWith('C-')) return goToNth(search, motion === 'C-<home>', 1, turns);
  const { buffer, point } = search.now;
  const inSight = search.frontend.visibleSpans();
  const edge = motion === '<next>' ? inSight.at(-1)?.end : inSight[0]?.start;
  return searchFrom(search, buffer.clamp(edge ?? point), motion === '<next>', 1, turns);
}

/** The string becomes the text from the other end of the match to `offset`. */
function searchUpTo(search: Search, offset: number): Task {
  const { now } = search;
  const anchor = now.otherEnd ?? search.origin.point;
  const text = now.buffer.substring(Math.min(anchor, offset), Math.max(anchor, offset));
  now.text = search.isRegexp ? regexpQuote(text) : text;
  now.forward = anchor <= offset;
  if (!now.forward) now.point = offset;
  return searchLonger(search, 'yanked');
}
