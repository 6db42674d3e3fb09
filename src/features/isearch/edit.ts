// Editing the search string in a prompt: M-e, the rings, completion, and the nonincremental search.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Marker } from '../../engine/buffer/marker';
import { searchFailed } from '../../engine/buffer/search';
import { widthOf } from '../../engine/characters/code-points';
import { Minibuffer, type Prompt } from '../../interaction/prompts/minibuffer';
import { TOGGLE_CODE } from '../../queries/code-toggle';
import { SELECT_SCOPE } from '../../queries/scope-choice';
import { describeText, foundLength, promptOf } from './display/echo';
import { abort, finish } from './ending';
import { completions, recall, ringOf, ringPosition, takeEntry } from './ring';
import type { Search } from './search';
import { selectScope, toggleVariant } from './toggles';

export const EDIT_KEYS = ['C-s', 'C-r', 'C-f', '<right>', 'C-w', 'C-M-i', 'M-TAB', TOGGLE_CODE, SELECT_SCOPE] as const;

interface Answer {
  text: string;
  /** It was taken from the ring, and so brings its mode along. */
  isRecalled: boolean;
  /** The direction, if the edit ended with C-s or C-r. */
  forward?: boolean;
  /** Where point is after the text that C-f has pulled in, if it has. */
  pulled?: Marker;
}

function* readAnswer(search: Search, name?: string): Task<Answer> {
  const { now } = search;
  const { buffer } = now;
  let forward: boolean | undefined;
  const origin = buffer.marker(now.point);
  let pulled: Marker | undefined;

  const exit = (direction: boolean) => (minibuffer: Minibuffer) => {
    forward = direction;
    minibuffer.exit();
  };
  function forwardOrPull(minibuffer: Minibuffer): void {
    const from = (pulled ?? origin).position;
    if (minibuffer.caret < minibuffer.text.length) minibuffer.caret = minibuffer.forward('character');
    else if (from < buffer.pointMax) {
      pulled = buffer.marker(from + widthOf(buffer.charAfter(from)));
      minibuffer.insert(buffer.substring(from, pulled.position));
    }
  }
  function complete(minibuffer: Minibuffer): void {
    const { shared, note } = completeString(search, minibuffer.text);
    minibuffer.set(shared);
    minibuffer.note = note;
  }
  const keys: Record<(typeof EDIT_KEYS)[number], (minibuffer: Minibuffer) => Task | void> = {
    'C-s': exit(true),
    'C-r': exit(false),
    'C-f': forwardOrPull,
    '<right>': forwardOrPull,
    'C-w': (minibuffer) => void (minibuffer.text || toggleVariant(search, 'word')),
    'C-M-i': complete,
    'M-TAB': complete,
    [TOGGLE_CODE]: () => toggleVariant(search, 'code'),
    [SELECT_SCOPE]: () => selectScope(search),
  };
  const prompt: Prompt = {
    prompt: promptOf(search, name),
    initial: now.text,
    caret: foundLength(search),
    history: ringOf(search),
    historyPosition: ringPosition(search),
    placeholder: ringOf(search)[0],
    keys,
    *preview(text) {
      const source = search.settings['isearch-lazy-highlight'] && search.source(text);
      if (source) yield* search.lazy.show(source, { ruler: false });
      else search.lazy.clear();
    },
    adjustBox: (box) => ({ ...box, title: promptOf(search, name), keepClear: search.matched }),
  };
  const minibuffer = new Minibuffer(search.context, prompt);
  const text = yield* minibuffer.read();
  return { text, forward, pulled, isRecalled: text === minibuffer.entries[minibuffer.position] };
}

/** Reads the string anew and searches for it from the start of the match. True if the edit ended with RET. */
export function* editString(search: Search, name?: string): Task<boolean> {
  const { now } = search;
  let answer: Answer;
  try {
    answer = yield* readAnswer(search, name);
  } catch (error) {
    if (!(error instanceof Quit) || error.everything) throw error;
    abort(search);
    return false;
  } finally {
    search.followEdits();
    search.note = undefined;
    search.ringPositions.clear();
  }
  now.point = answer.pulled?.position ?? now.otherEnd ?? now.point;
  now.otherEnd = undefined;
  now.forward = answer.forward ?? now.forward;
  if (answer.isRecalled && answer.text !== now.text) takeEntry(search, answer.text);
  now.text = answer.text;
  if (!now.text) recall(search, 'older');
  yield* search.find();
  search.commitIfChanged();
  return answer.forward === undefined;
}

/** RET. With nothing typed yet, it reads a whole string first. */
export function* exit(search: Search): Task {
  const isNonincremental = !search.now.text && search.settings['search-nonincremental-instead'];
  if (isNonincremental && !(yield* editString(search, 'search'))) return;
  finish(search);
  const { problem, failing, text } = search.now;
  if (isNonincremental && (problem || failing))
    search.frontend.message(problem ? `Invalid regexp: ${problem}` : searchFailed(text).message);
}

/** M-p and M-n. */
export function* recallAndEdit(search: Search, which: 'older' | 'newer'): Task {
  recall(search, which);
  if (!search.settings['search-ring-update']) return void (yield* editString(search));
  yield* search.find();
  search.commit();
}

function completeString(search: Search, text: string): { shared: string; note?: string; fits: boolean } {
  const { entries, shared } = completions(search, text);
  const choices = entries.length > 1 && shared.length === text.length && entries.map(describeText).join(' | ');
  return { shared, note: entries.length === 0 ? 'No completion' : choices || undefined, fits: entries.length > 0 };
}

/** M-TAB. */
export function* completeAndEdit(search: Search): Task {
  const { shared, note, fits } = completeString(search, search.now.text);
  if (!fits) return void (search.note = note);
  search.now.text = shared;
  yield* editString(search);
}
