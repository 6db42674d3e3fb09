// What the user sees of a search: the match, its groups, the other matches, the count and the echo.
import type { Task } from '../../../base/task';
import type { Buffer } from '../../../engine/buffer/buffer';
import { matchSpan } from '../../../engine/buffer/search';
import type { Span } from '../../../engine/buffer/span';
import type { MatchIndex } from '../../../engine/search/match-index';
import type { MatchSource } from '../../../engine/search/matches';
import type { Within } from '../../../engine/search/scope';
import { type Box, inBuffer, type View } from '../../../interaction/frontend';
import { highlightGroups } from '../../../interaction/highlighting/group-highlight';
import { showScope } from '../../../queries/scope-choice';
import { readsOtherKeys } from '../other-keys';
import type { Search } from '../search';
import { type Count, describeText, echoOf, echoParts, foundLength } from './echo';
import {
  hasUnsavedText,
  isNewToSearching,
  NOT_SAVED,
  roomForRemark,
  spellingHint,
  takesSaveKey,
  WAYS_ON,
} from './hint';

const NOTE_SECONDS = 1;
/** Who means to search has begun to type by then. */
const HESITATION_SECONDS = 0.5;

export class Display {
  /** The last count stays until the next is known, so that the echo does not jump at each key. */
  private count?: Count;
  /** The string whose other matches have had their delay. */
  private delayed?: string;
  /** The scope that is on show, and where. */
  private scope?: { within?: Within; buffer: Buffer };

  constructor(private readonly search: Search) {
    search.frontend.leaveHighlights?.([]);
  }

  /** Makes the search's buffer and point the command's own. */
  private *follow(): Task {
    const { search } = this;
    const { buffer } = search.now;
    if (buffer !== search.context.buffer) {
      yield* this.closeFolds(search.context.buffer);
      search.context = { ...search.context, ...(yield* inBuffer(search.context, buffer)) };
      search.lazy.reset();
    }
    search.followEdits();
    if (buffer.point !== search.now.point) buffer.point = search.now.point;
  }

  /** Opens the folds over the match. */
  private *unfold(): Task {
    const { search } = this;
    const { buffer } = search.now;
    if (search.frontend.folds) yield* search.frontend.folds.open(buffer, search.place);
    if (search.ended || search.settings['isearch-hide-immediately']) yield* this.closeFolds(buffer, search.place);
  }

  private *closeFolds(buffer: Buffer, kept?: Span): Task {
    const { frontend, settings } = this.search;
    if (frontend.folds && settings['search-invisible'] !== true) yield* frontend.folds.close(buffer, kept);
  }

  *view(): Task<View> {
    const { search } = this;
    yield* this.follow();
    const { now, matched } = search;
    yield* this.showScope();
    this.highlightMatch();
    search.note ??= search.sequence?.takeSkipped();
    const source = search.source();
    if (source) this.recount(search.lazy.indexOf(source));
    else this.clearOthers();
    const found = now.failing ? foundLength(search) : undefined;
    const view: View = {
      echo: echoOf(search, this.count),
      isSearch: true,
      hint: this.hint(),
      failing: found === undefined ? undefined : describeText(now.text.slice(found)),
      box: search.frontend.readsInEditor ? undefined : this.box(),
      match: matched,
      anyKey: readsOtherKeys(search.settings),
      keepScroll: search.keepScroll,
      watchesText: true,
      echoCommand: 'isearch-edit-string',
      unfold: () => this.unfold(),
      idle: () => this.idle(view, source),
    };
    return view;
  }

  /** Shows where the search has ended. */
  *close(): Task {
    const { search } = this;
    yield* this.follow();
    yield* this.unfold();
    if (!search.settings['lazy-highlight-cleanup']) search.frontend.leaveHighlights?.(search.lazy.shown);
  }

  /** The echo, for where typing needs a box. */
  private box(): Box {
    const { search } = this;
    const { before, text, after } = echoParts(search, this.count);
    return { title: after ? before + text + after : before.trim(), value: text, keepClear: search.matched };
  }

  /** Who has pressed Ctrl+S to save either waits, or types on and so makes the search fail. */
  private hint(): string | undefined {
    const { search } = this;
    if (!search.now.text) return `${takesSaveKey(search) ? NOT_SAVED : 'Type to search.'} ${WAYS_ON}`;
    return search.now.failing && takesSaveKey(search) && hasUnsavedText(search) ? NOT_SAVED : undefined;
  }

  /** That user's eyes are on the cursor, and not on the status bar. To a practised one this would be a nuisance. */
  private *remindAtCursor(): Task {
    const { search } = this;
    if (search.now.text || !takesSaveKey(search) || !hasUnsavedText(search) || !isNewToSearching(search)) return;
    yield* search.frontend.sitFor(HESITATION_SECONDS);
    const end = roomForRemark(search);
    search.frontend.highlight('minibuffer-prompt', [{ start: end, end, after: `Searching. ${NOT_SAVED}` }]);
  }

  private *showScope(): Task {
    const { within, context } = this.search;
    const { buffer } = context;
    if (within === this.scope?.within && (!within || buffer === this.scope?.buffer)) return;
    yield* showScope(context, within);
    this.scope = { within, buffer };
  }

  private highlightMatch(): void {
    const { frontend, settings, now, mode } = this.search;
    const matches = settings['search-highlight'] && now.match ? [now.match] : [];
    const spans = matches.map((match) => matchSpan(match));
    frontend.highlight('isearch', now.failing ? [] : spans);
    frontend.highlight('isearch-fail', now.failing ? spans : []);
    frontend.highlight('minibuffer-prompt', []);
    const hasGroups = !now.failing && (mode === 'regexp' || mode === 'code') && settings['search-highlight-submatches'];
    highlightGroups(frontend, hasGroups ? matches : [], mode);
  }

  private clearOthers(): void {
    this.count = undefined;
    this.search.lazy.clear();
  }

  private recount(index: MatchIndex): void {
    const { settings, matched, now } = this.search;
    if (!settings['isearch-lazy-count'] || !index.isComplete) return;
    // While the search fails, the match may be one of a shorter string.
    const upTo = matched ? index.countBefore(matched.start + 1) : 0;
    const isCounted = matched && (!now.failing || upTo > index.countBefore(matched.start));
    const current = !isCounted ? 0 : index.overflows && upTo === index.total ? '?' : upTo;
    this.count = [`${current}`, `${index.total}${index.overflows ? '+' : ''}`];
  }

  private *idle(view: View, source?: MatchSource): Task {
    const { search } = this;
    const echo = (): void => {
      const text = echoOf(search, this.count);
      if (view.box) Object.assign(view.box, this.box());
      if (text !== view.echo) search.frontend.message((view.echo = text));
    };
    if (source) {
      yield* this.showOthers(source);
      echo();
    }
    const spelling = yield* spellingHint(search);
    view.hint = spelling ?? view.hint;
    if (spelling) search.frontend.message(view.echo!);
    if (!search.note) return yield* this.remindAtCursor();
    yield* search.frontend.sitFor(NOTE_SECONDS);
    search.note = undefined;
    echo();
  }

  private *showOthers(source: MatchSource): Task {
    const { search } = this;
    const { settings, now } = search;
    const delay = settings['lazy-highlight-initial-delay'];
    if (delay > 0 && now.text.length < settings['lazy-highlight-no-delay-length'] && now.text !== this.delayed) {
      search.lazy.clear();
      yield* search.frontend.sitFor(delay);
    }
    this.delayed = now.text;
    const manner = {
      ruler: settings['lazy-highlight-buffer'],
      batch: settings['lazy-highlight-max-at-a-time'] || undefined,
      interval: settings['lazy-highlight-interval'],
    };
    if (settings['isearch-lazy-highlight']) yield* search.lazy.show(source, manner);
    if (!settings['isearch-lazy-count']) return;
    const index = search.lazy.indexOf(source);
    yield* index.complete();
    this.recount(index);
  }
}
