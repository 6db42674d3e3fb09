// What the user sees of a picker: a page of rows in the box, and the selected line in the editor.
import { EmacsError, Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { BoxItem, Context } from '../../interaction/frontend';
import type { Preview } from '../../interaction/ports/previews';
import { type Candidate, findUpTo } from './candidates';
import { LineMatcher } from './line-matcher';
import { locate, type Location } from './locate';
import type { Menu } from './menu';
import { NO_PAGE, pageOf } from './page';
import type { Matched } from './rows';

/** How often the rows are drawn while the page fills, and how often the count after that. */
const FILL_MILLISECONDS = 25;
const COUNT_MILLISECONDS = 150;
/** The rows of the last input stay this long while there are no new ones, so that the box does not flicker. */
const STALE_MILLISECONDS = 400;
/** Another document is opened only once the selection rests on it. */
const OPEN_AFTER_SECONDS = 0.12;
/** The rows get a frame of their own, since drawing another part of the editor takes the window far longer. */
const SCROLL_AFTER_SECONDS = 0.03;
/** No editor scrolls above its first line. To leave a line near there in sight, a page shrinks, but not below this. */
const FEWEST_ROWS = 5;
/** More matches of one term than a row has room for. */
const MOST_IN_ROW = 40;

export class Display {
  page = NO_PAGE;
  /** Why the selected line cannot be shown. */
  problem?: string;
  private previewed?: Candidate;
  private shown: Buffer;
  /** How many rows fit above the line that is shown. */
  private room = Infinity;
  private readonly matched = new WeakMap<Candidate, Matched>();

  constructor(
    private readonly context: Context,
    private readonly menu: Menu,
    private readonly preview: Preview,
    private readonly rowsOf: (candidates: readonly Matched[]) => BoxItem[],
  ) {
    this.shown = context.buffer;
  }

  /** Finds the candidates while the user thinks, and calls `show` whenever there is more to see. */
  *idle(show: () => void): Task {
    const { menu } = this;
    const began = performance.now();
    const draw = (): Task => this.turnPage(show);
    do {
      yield* this.findMore();
      const { selected, candidates } = menu;
      if (!selected && !candidates.isComplete && performance.now() - began < STALE_MILLISECONDS) continue;
      if (selected === this.previewed) yield* draw();
      else yield* this.showLine(selected, draw);
      // Opening a document lets outside edits in.
      menu.follow();
    } while (!menu.candidates.isComplete);
  }

  /** Closes the folds that previews have opened, but for those around `kept`. */
  *closeFolds(kept?: Span): Task {
    const { folds } = this.context.frontend;
    if (folds) yield* folds.close(this.shown, kept);
  }

  private *findMore(): Task {
    const { menu } = this;
    menu.follow();
    const { selected, candidates, index } = menu;
    const pageEnd = index + this.context.settings['vertico-count'] + 1;
    const isFull = candidates.found.length >= pageEnd;
    if (!isFull) yield* findUpTo(candidates, pageEnd, FILL_MILLISECONDS);
    else if (!selected || selected === this.previewed) yield* findUpTo(candidates, Infinity, COUNT_MILLISECONDS);
  }

  private *turnPage(show: () => void): Task {
    const { candidates, index } = this.menu;
    const most = this.context.settings['vertico-count'];
    // Rows that all fit on a page are never held back. Any other page has one more row, for the rest.
    const size = candidates.found.length <= most ? most : Math.min(most, Math.max(FEWEST_ROWS, this.room - 1));
    const rowsOf = (shown: readonly Candidate[]): Task<BoxItem[]> => this.rowsWithMatches(shown);
    this.page = yield* pageOf(candidates, { selected: index, first: this.page.first, size, rowsOf });
    show();
  }

  private *rowsWithMatches(shown: readonly Candidate[]): Task<BoxItem[]> {
    const { matched, menu, context } = this;
    for (const candidate of shown) {
      if (matched.has(candidate)) continue;
      const matcher = new LineMatcher(menu.candidates.terms, candidate.source.outline, context.settings);
      matched.set(candidate, { ...candidate, matches: yield* matcher.matchesIn(candidate, MOST_IN_ROW) });
    }
    return this.rowsOf(shown.map((candidate) => matched.get(candidate)!));
  }

  private *showLine(candidate: Candidate | undefined, draw: () => Task): Task {
    this.problem = undefined;
    try {
      if (candidate) yield* this.visit(candidate, draw);
      else this.highlight();
    } catch (error) {
      if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
      this.highlight();
      this.problem = error.message;
    }
    this.previewed = candidate;
    yield* draw();
  }

  /** The rows are drawn before each step that has to wait for the editor. */
  private *visit(candidate: Candidate, draw: () => Task): Task {
    const { frontend, settings, ports } = this.context;
    const isElsewhere = candidate.source.origin.uri !== ports.documents.holding(this.shown)?.uri;
    yield* draw();
    yield* frontend.sitFor(isElsewhere ? OPEN_AFTER_SECONDS : SCROLL_AFTER_SECONDS);
    if (isElsewhere) yield* this.closeFolds();
    const location = yield* locate(candidate, this.menu.candidates.terms, settings);
    const { buffer, target } = location;
    yield* this.preview.show(buffer);
    this.shown = buffer;
    const reveal = (): number => (this.room = this.preview.reveal(target, settings['vertico-count'] + 1));
    reveal();
    this.highlight(location);
    if (!frontend.folds) return;
    yield* draw();
    yield* frontend.folds.open(buffer, target);
    yield* this.closeFolds(target);
    // Closing a fold scrolls to the cursor.
    reveal();
  }

  private highlight(location?: Location): void {
    const { frontend } = this.context;
    frontend.highlight('isearch', location?.matches ?? []);
    frontend.highlight('consult-preview-line', location ? [location.target] : []);
  }
}
