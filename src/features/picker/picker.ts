// The prompt of a picker: a minibuffer whose rows follow its text.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { regexpQuote } from '../../engine/regexp/quote';
import { withinPhrase } from '../../engine/search/scope';
import { termFor } from '../../engine/search/terms';
import type { Box, BoxItem, Context, View } from '../../interaction/frontend';
import type { Input } from '../../interaction/keys/input';
import type { Preview } from '../../interaction/ports/previews';
import { argument } from '../../interaction/prompts/arguments';
import { Minibuffer, type Prompt } from '../../interaction/prompts/minibuffer';
import { patternSuggestions } from '../../interaction/prompts/suggestions';
import { SCOPE_BUTTON, type ScopeChoice } from '../../queries/scope-choice';
import type { Candidate, Candidates } from './candidates';
import { Display } from './display';
import { PICKER_KEYMAP } from './keymap';
import { locate, type Location } from './locate';
import { type Bookmark, Menu } from './menu';
import type { Matched } from './rows';

export interface PickerOptions {
  prompt: string;
  placeholder: string;
  history: string;
  initial: string;
  bookmark?: Bookmark;
  where: ScopeChoice;
  /** `caseFold` is undefined until the user sets it. */
  find(input: string, caseFold?: boolean, earlier?: Candidates): Candidates;
  /** The open documents that the candidates come from, by URI. */
  watched?: ReadonlyMap<string, Buffer>;
  rowsOf(candidates: readonly Matched[]): BoxItem[];
}

/** How the user has left a picker. */
export type Choice = { action: 'go'; location: Location } | { action: 'list' | 'replace' };

type Action = (typeof PICKER_KEYMAP)[keyof typeof PICKER_KEYMAP];

const ACTIONS: Record<Action, (picker: Picker) => Task | void> = {
  'vertico-exit': (picker) => picker.go(),
  'vertico-next': ({ menu }) => menu.move(1),
  'vertico-previous': ({ menu }) => menu.move(-1),
  'vertico-scroll-up': ({ menu, pageSize }) => menu.move(pageSize),
  'vertico-scroll-down': ({ menu, pageSize }) => menu.move(-pageSize),
  'vertico-first': ({ menu }) => menu.move(-Infinity),
  'vertico-last': ({ menu }) => menu.move(Infinity),
  'embark-export': (picker) => picker.takeAll('list'),
  'query-replace': (picker) => picker.takeAll('replace'),
  'isearch-toggle-case-fold': (picker) => picker.toggleCase(),
  *'select-scope'({ where, menu }) {
    yield* where.select();
    menu.restart();
  },
};

const KEYS: Prompt['keys'] = Object.fromEntries(
  Object.entries(PICKER_KEYMAP).map(([keys, name]) => [keys, (picker: Minibuffer) => ACTIONS[name](picker as Picker)]),
);

const BUTTONS = [
  { label: 'Replace in These Lines', description: 'M-%', icon: 'replace', key: 'M-%' },
  { label: 'Turn the Rows into a List', description: 'C-c C-o', icon: 'list-flat', key: 'C-c C-o' },
  { label: 'Toggle Whether Case Counts', description: 'M-c', icon: 'case-sensitive', key: 'M-c' },
  SCOPE_BUTTON,
];

export class Picker extends Minibuffer {
  readonly menu: Menu;
  choice?: Choice;
  caseFold?: boolean;
  /** The user has clicked in an editor or gone to another, and is to stay there. */
  hasMovedOn = false;
  readonly display: Display;
  readonly where: ScopeChoice;
  /** Otherwise the preview goes from one document to another, and no scope is shown. */
  private readonly isInOneDocument: boolean;

  constructor(context: Context, options: PickerOptions, preview: Preview) {
    const { prompt, placeholder, history, initial, find, watched = new Map(), bookmark, rowsOf } = options;
    super(context, { prompt, placeholder, history, initial, keys: KEYS, suggestions: suggestionsFor(context) });
    this.where = options.where;
    this.isInOneDocument = watched.size === 1 && [...watched.values()].includes(context.buffer);
    this.caseFold = argument(context, 'caseFold', 'boolean');
    this.menu = new Menu((input, earlier) => find(input, this.caseFold, earlier), initial, watched, bookmark);
    this.display = new Display(context, this.menu, preview, rowsOf);
  }

  get pageSize(): number {
    return this.display.page.candidates.length;
  }

  override view(): View & { box: Box } {
    this.menu.follow(this.text);
    return { echo: this.note ?? '', box: this.box(), keepScroll: true, watchesText: true, idle: () => this.idle() };
  }

  /** More terms are likely to follow, so the caret goes to the end. */
  override recall(position: number): void {
    super.recall(position);
    this.caret = this.text.length;
  }

  *go(clicked?: Candidate): Task {
    const candidate = clicked ?? (yield* this.selected());
    const location = yield* locate(candidate, this.menu.candidates.terms, this.context.settings);
    this.choice = { action: 'go', location };
    this.exit();
  }

  /** The first use turns round what the capitals of the input say. */
  toggleCase(): void {
    const { menu, context } = this;
    menu.follow(this.text);
    const folds = context.settings['case-fold-search'] && menu.candidates.terms.every(({ caseFold }) => caseFold);
    this.caseFold = !(this.caseFold ?? folds);
    menu.restart();
  }

  *takeAll(action: 'list' | 'replace'): Task {
    yield* this.selected();
    this.choice = { action };
    this.exit();
  }

  protected override *take(input: Input): Task {
    const { page } = this.display;
    if (input.kind === 'leave') this.hasMovedOn = input.by !== undefined;
    if (input.kind !== 'pick') return yield* super.take(input);
    if (!page.candidates[input.index]) return;
    this.menu.select(page.first + input.index);
    yield* this.go(page.candidates[input.index]);
  }

  private *idle(): Task {
    if (this.isInOneDocument) yield* this.where.show();
    yield* this.display.idle(() => this.context.frontend.updateBox(this.box()));
  }

  private *selected(): Task<Candidate> {
    // An edit may have come in between the keys of a sequence.
    this.menu.follow(this.text);
    const candidate = yield* this.menu.awaitSelected();
    if (!candidate) throw userError(this.menu.candidates.advice ?? 'No match');
    return candidate;
  }

  private box(): Box {
    const { page, problem } = this.display;
    const { box } = super.view();
    const remark = this.note ?? problem;
    const caseRule = this.caseFold === undefined ? '' : this.caseFold ? ', ignoring case' : ', matching case';
    const isNew = remark && !page.items.some(({ label }) => label === remark);
    return {
      ...box,
      title: box.title + withinPhrase(this.where.within) + caseRule + (page.count ? ` (${page.count})` : ''),
      items: isNew ? [...page.items, { label: remark, icon: 'warning' }] : page.items,
      active: page.active,
      buttons: BUTTONS,
    };
  }
}

/** What M-n offers: the region, the symbol at point and the last searches, each as one term. */
function suggestionsFor(context: Context): string[] {
  return patternSuggestions(context, false).map((text) => termFor(regexpQuote(text)));
}
