// A prompt, with Emacs's editing keys, history and defaults.
import { EmacsError, Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import { splitsPair } from '../../engine/characters/code-points';
import type { Box, BoxItem, Context, View } from '../frontend';
import { type Input, printingCharacter } from '../keys/input';
import { readKeySequence } from '../keys/key-sequence';
import type { Keymap } from '../keys/keymap';
import { searchHistory } from './history-search';
import { LineEditor, withVisibleLineEnds } from './line-editor';
import { readQuotedCharacter } from './read-character';

export interface Prompt {
  /** Without its colon: `Query replace`. */
  prompt: string;
  /** The name of the history that M-p walks and that the answer joins, or entries to walk that the caller keeps. */
  history?: string | readonly string[];
  /** What an empty answer gives. The title shows it. */
  default?: string;
  /** What M-n offers, after the default. */
  suggestions?: readonly string[];
  initial?: string;
  caret?: number;
  /** The index of the history entry that `initial` is. */
  historyPosition?: number;
  placeholder?: string;
  /** Keys of this prompt's own. They come before the usual ones, and must be among the table's `boxKeys`. */
  keys?: Readonly<Record<string, (minibuffer: Minibuffer) => Task | void>>;
  /** Rows to show below the text, such as hints. */
  items?(text: string): BoxItem[];
  /** Runs while the user thinks, with the text or else the default. An `EmacsError` from it is dropped. */
  preview?(text: string, minibuffer: Minibuffer): Task;
  /** Throws an `EmacsError` to refuse an answer. The prompt then shows it and stays, with the text kept. */
  validate?(answer: string): void;
  /** Changes the box before it is shown. */
  adjustBox?(box: Box): Box;
  /** Gets a click on a row that has no key. */
  pick?(index: number, minibuffer: Minibuffer): void;
}

export const MINIBUFFER_KEYMAP = {
  RET: 'exit-minibuffer',
  'C-j': 'exit-minibuffer',
  'C-g': 'abort-minibuffers',
  ESC: 'keyboard-escape-quit',
  'M-p': 'previous-history-element',
  '<up>': 'previous-history-element',
  'C-p': 'previous-history-element',
  'M-n': 'next-history-element',
  '<down>': 'next-history-element',
  'C-n': 'next-history-element',
  'C-r': 'search-history',
  'C-q': 'quoted-insert',
  TAB: 'insert-tab',
  'C-y': 'yank',
  '<paste>': 'yank',
  DEL: 'delete-backward-char',
  'M-DEL': 'backward-kill-word',
  'C-d': 'delete-char',
  'M-d': 'kill-word',
  'C-k': 'kill-line',
  'C-a': 'move-beginning-of-line',
  '<home>': 'move-beginning-of-line',
  'C-e': 'move-end-of-line',
  '<end>': 'move-end-of-line',
  'C-b': 'backward-char',
  '<left>': 'backward-char',
  'C-f': 'forward-char',
  '<right>': 'forward-char',
  'M-b': 'backward-word',
  'C-<left>': 'backward-word',
  'M-f': 'forward-word',
  'C-<right>': 'forward-word',
  // A Mac's own keys. The box would do them too, but it does not tell where its caret goes.
  'M-<left>': 'backward-word',
  'M-<right>': 'forward-word',
  's-<left>': 'move-beginning-of-line',
  's-<up>': 'move-beginning-of-line',
  's-<right>': 'move-end-of-line',
  's-<down>': 'move-end-of-line',
} as const satisfies Keymap;

type Action = (typeof MINIBUFFER_KEYMAP)[keyof typeof MINIBUFFER_KEYMAP];

const ACTIONS: Record<Action, (minibuffer: Minibuffer) => Task | void> = {
  'exit-minibuffer': (m) => m.exit(),
  'abort-minibuffers': () => quit(false),
  'keyboard-escape-quit': () => quit(true),
  'previous-history-element': (m) => m.recall(m.position + 1),
  'next-history-element': (m) => m.recall(m.position - 1),
  'search-history': searchHistory,
  *'quoted-insert'(m) {
    m.insert(yield* readQuotedCharacter(m.context.frontend, m.view()));
  },
  'insert-tab': (m) => m.insert('\t'),
  *yank(m) {
    m.insert(yield* m.context.frontend.readClipboard());
  },
  'delete-backward-char': (m) => m.replaceTo(m.back('character')),
  'backward-kill-word': (m) => m.replaceTo(m.back('word')),
  'delete-char': (m) => m.replaceTo(m.forward('character')),
  'kill-word': (m) => m.replaceTo(m.forward('word')),
  *'kill-line'(m) {
    if (m.caret < m.text.length) yield* m.context.frontend.writeClipboard(m.text.slice(m.caret));
    m.replaceTo(m.text.length);
  },
  'move-beginning-of-line': (m) => void (m.caret = 0),
  'move-end-of-line': (m) => void (m.caret = m.text.length),
  'backward-char': (m) => void (m.caret = m.back('character')),
  'forward-char': (m) => void (m.caret = m.forward('character')),
  'backward-word': (m) => void (m.caret = m.back('word')),
  'forward-word': (m) => void (m.caret = m.forward('word')),
};

function quit(everything: boolean): never {
  throw new Quit(everything);
}

export class Minibuffer extends LineEditor {
  /** The history, newest first. */
  readonly entries: readonly string[];
  /** The index of the entry shown. -1 is the user's own text, and below that come the suggestions. */
  position: number;
  /** A remark, shown until the next key. */
  note?: string;
  private readonly suggestions: readonly string[];
  private ownText = '';
  private done = false;

  constructor(
    readonly context: Context,
    private readonly options: Prompt,
  ) {
    super(options.initial, options.caret);
    const { history = [], suggestions = [] } = options;
    this.entries = typeof history === 'string' ? context.history.get(history) : history;
    this.position = options.historyPosition ?? -1;
    this.suggestions = [...new Set([options.default ?? '', ...suggestions])].filter(Boolean);
  }

  get answer(): string {
    return this.text || (this.options.default ?? '');
  }

  *read(): Task<string> {
    const { keys = {}, history } = this.options;
    const keymap = { ...MINIBUFFER_KEYMAP, ...Object.fromEntries(Object.keys(keys).map((name) => [name, name])) };
    while (!this.done) {
      const { name, inputs } = yield* readKeySequence<string>(this.context.frontend, this.view(), keymap);
      this.note = undefined;
      try {
        const work = name ? (keys[name] ?? ACTIONS[name as Action])(this) : this.take(inputs[0]);
        if (work) yield* work;
      } catch (error) {
        if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
        this.note = error.message;
      }
    }
    if (typeof history === 'string' && this.answer) {
      this.context.history.add(history, this.answer, this.context.settings['history-length']);
    }
    return this.answer;
  }

  exit(): void {
    this.options.validate?.(this.answer);
    this.done = true;
  }

  recall(position: number): void {
    if (this.position === -1) this.ownText = this.text;
    const text =
      position === -1 ? this.ownText : position < 0 ? this.suggestions[-2 - position] : this.entries[position];
    if (text === undefined) {
      this.note = position < 0 ? 'End of defaults; no next item' : 'Beginning of history; no preceding item';
    } else {
      // As in Emacs, the caret keeps its column unless it is at the end of a text. So from an empty prompt it is first.
      const caret = this.caret > 0 && this.caret === this.text.length ? text.length : Math.min(this.caret, text.length);
      this.position = position;
      this.text = text;
      this.caret = splitsPair(text, caret) ? caret - 1 : caret;
    }
  }

  view(): View & { box: Box } {
    const { prompt, default: fallback, placeholder, items, preview, adjustBox } = this.options;
    const box = {
      title: fallback ? `${prompt} (default ${fallback})` : prompt,
      value: this.text,
      caret: this.caret,
      placeholder: placeholder ?? fallback,
      items: [...(items?.(this.text) ?? []), ...(this.note ? [{ label: this.note, icon: 'warning' }] : [])],
    };
    const { answer } = this;
    return { echo: this.note ?? '', box: adjustBox?.(box) ?? box, idle: preview && (() => preview(answer, this)) };
  }

  protected *take(input: Input): Task {
    if (input.kind === 'edit') yield* this.restoreLineEnds(this.follow(input));
    else if (input.kind === 'key') this.insert(printingCharacter(input) ?? '');
    else if (input.kind === 'pick') this.options.pick?.(input.index, this);
    else if (input.kind === 'command' || input.kind === 'leave') {
      this.context.frontend.unread(input);
      quit(true);
    }
  }

  /** A box turns the line ends of pasted text into spaces. */
  private *restoreLineEnds(inserted: string): Task {
    if (inserted.length < 2 || !inserted.includes(' ')) return;
    const copied = yield* this.context.frontend.readClipboard();
    const flattened = withVisibleLineEnds(copied.replace(/\n+$/, '').replaceAll('\n', ' '));
    if (flattened === inserted) this.replaceTo(this.caret - inserted.length, copied);
  }
}

export function readString(context: Context, prompt: Prompt): Task<string> {
  return new Minibuffer(context, prompt).read();
}
