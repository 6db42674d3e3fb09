// What the user sees while being asked about a match.
import type { Task } from '../../base/task';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import type { MatchFilter } from '../../engine/search/matches';
import type { Box, BoxItem, Highlight, View } from '../../interaction/frontend';
import { highlightGroups } from '../../interaction/highlighting/group-highlight';
import { LazyHighlight } from '../../interaction/highlighting/lazy-highlight';
import type { Input } from '../../interaction/keys/input';
import type { CompiledJob } from '../compiled-job';
import type { Toggles } from '../job';
import { abridged } from '../prompts/preview';
import { fillBlanks } from '../template';
import { kindOf, modesOf, setApart, toggleButtons } from '../toggles';
import { allRows, type Answer, ANSWER_BUTTONS, answersInBrief, mainRows } from './answers';
import type { Occurrence } from './occurrence';
import type { Replacer } from './replacer';
import { countRest } from './text-edits';

/** Its one entry says how the last answer was given: `key` or `click`. Who answers by key needs no rows. */
const ANSWERED_BY = 'query-replace-answered-by';

/** Shown at a match that would be deleted. */
const NOTHING = '∅';

/** How often the title shows the count of other files while that grows. */
const COUNT_MILLISECONDS = 200;

/** Where a match is among those of its buffer. */
export interface Place {
  /** From 1. */
  number: number;
  /** How many of those after it have been replaced already, which `^` leaves so. */
  replacedAhead: number;
}

export class QueryView {
  /** The user has scrolled since the last question. */
  scrolled = false;
  /** Shown in the box, until the next key. */
  warning?: string;
  /** All the answers are listed, until the next key. */
  private help = false;
  private note?: string;
  /** The last count stays until the next is known, so that the title does not jump at each key. */
  private total?: number;
  private readonly lazy: LazyHighlight;
  private filtered?: { compiled: CompiledJob; filter: MatchFilter };

  constructor(private readonly replacer: Replacer) {
    this.lazy = new LazyHighlight(replacer.context.frontend);
  }

  /** Adds a remark to the next question. */
  remark(note: string): void {
    this.note = note;
  }

  noteAnswer(answer: Answer | undefined, input: Input): void {
    this.help = answer === 'help' && !this.help;
    [this.note, this.warning, this.scrolled] = [undefined, undefined, false];
    if (input.kind !== 'key' || !answer || answer === 'help' || answer === 'quit') return;
    this.replacer.context.history.add(ANSWERED_BY, input.clicked ? 'click' : 'key', 1);
  }

  show(occurrence: Occurrence, place: Place): View {
    const { job, context } = this.replacer;
    const { rule, toggles } = this.replacer.ruleOf(occurrence);
    const { span } = occurrence;
    const { note, scrolled: keepScroll } = this;
    const result = this.resultOf(occurrence);
    const shown = context.settings['query-replace-show-replacement'] ? result : occurrence.template;
    const [from, to] = [abridged(rule.query.text), abridged(shown)];
    const [kind, modes] = [kindOf({ ...job, ...rule }), modesOf({ ...job, ...rule }, toggles)];
    const question = `Query replacing “${from}” with “${to}”${setApart([...kind, ...modes])}`;
    const box: Box = {
      title: this.titleOf(question, place),
      value: '',
      placeholder:
        this.warning ?? note ?? (occurrence.isReplaced ? 'This one is replaced; y moves on' : answersInBrief(job)),
      items: this.rows(toggles),
      buttons: [...ANSWER_BUTTONS, ...toggleButtons(toggles)],
      // The user has asked for the whole list, and a match near the top of the text would leave no room for it.
      keepClear: this.help || keepScroll ? undefined : span,
    };
    this.highlight(occurrence, result);
    return {
      echo: note ?? `${['Query replacing', ...kind].join(' ')}${setApart(modes)} ${from} with ${to}: (? for help)`,
      box,
      isQuestion: true,
      match: span,
      keepScroll,
      watchesText: true,
      unfold: () => this.unfold(span),
      idle: () => this.whileIdle(occurrence, place, question, box),
    };
  }

  clear(): void {
    this.highlight();
    this.lazy.clear();
  }

  /** Closes the folds that were opened for earlier matches, if `search-invisible` says so. */
  *closeFolds(kept?: Span): Task {
    const { buffer, frontend, settings } = this.replacer.context;
    if (!frontend.folds || settings['search-invisible'] === true) return;
    yield* frontend.folds.close(buffer, kept ?? { start: buffer.point, end: buffer.point });
  }

  private *unfold(span: Span): Task {
    const { buffer, frontend, settings } = this.replacer.context;
    if (frontend.folds) yield* frontend.folds.open(buffer, span);
    if (settings['isearch-hide-immediately']) yield* this.closeFolds(span);
  }

  private titleOf(question: string, { number }: Place): string {
    const { job, context } = this.replacer;
    // The box covers the editor's tab.
    const file = job.multiFile ? `${context.buffer.name}: ` : '';
    if (!this.total) return file + question;
    const { before = 0, after = 0, isCounted = true } = job.elsewhere ?? {};
    const total = before + Math.max(number, this.total) + after;
    return `${file}${before + number}/${total}${isCounted ? '' : '+'} ${question}`;
  }

  private rows(toggles: Toggles): BoxItem[] {
    const { job, context } = this.replacer;
    if (this.help) return allRows(job, toggles);
    return context.history.get(ANSWERED_BY)[0] === 'key' ? [] : mainRows(job);
  }

  /** An invalid replacement is an error here, before anything is asked. */
  private resultOf(occurrence: Occurrence): string {
    const compiled = this.replacer.ruleOf(occurrence);
    const { match, template } = occurrence;
    if (occurrence.isReplaced) return occurrence.text;
    return compiled.textFor(match, compiled.rule.literal ? template : fillBlanks(template));
  }

  private highlight(occurrence?: Occurrence, result = ''): void {
    const { frontend, settings } = this.replacer.context;
    const shown = occurrence && settings['query-replace-highlight'] ? [occurrence] : [];
    const { hasRegexps, hasCodePatterns } = this.replacer.compiled;
    const withGroups = (hasRegexps || hasCodePatterns) && settings['query-replace-highlight-submatches'];
    const withResult = ({ span, isReplaced }: Occurrence): Highlight =>
      isReplaced || !settings['query-replace-preview'] ? span : { ...span, after: `→${abridged(result) || NOTHING}` };
    frontend.highlight('query-replace', shown.map(withResult));
    highlightGroups(
      frontend,
      withGroups ? shown.map(({ match }) => match) : [],
      occurrence && this.replacer.ruleOf(occurrence).rule.query.mode,
    );
  }

  /** The same function while the rules hold, so that the lazy highlight can keep what it has found. */
  private get filter(): MatchFilter | undefined {
    const { compiled, only, regions } = this.replacer;
    const hasGaps = regions.length > 1;
    if (!only && !hasGaps && compiled.rules.every(({ filter }) => !filter)) return undefined;
    function* filter(match: Match): Task<boolean> {
      if (hasGaps && !regions.holds(matchSpan(match))) return false;
      return only?.indexOf(matchSpan(match)) !== -1 && !!(yield* compiled.ruleFor(match, compiled.buffer.pointMax));
    }
    if (this.filtered?.compiled !== compiled) this.filtered = { compiled, filter };
    return this.filtered.filter;
  }

  private *whileIdle(occurrence: Occurrence, place: Place, question: string, box: Box): Task {
    const { job, context } = this.replacer;
    const { elsewhere } = job;
    let shown = box.title;
    const showCount = (): void => {
      const title = this.titleOf(question, place);
      if (title !== shown) context.frontend.updateBox({ ...box, title: (shown = title) });
    };
    yield* this.showOthers();
    this.total = place.number + place.replacedAhead + (yield* countRest(this.replacer, occurrence));
    showCount();
    while (elsewhere && !elsewhere.isCounted) {
      const due = performance.now() + COUNT_MILLISECONDS;
      while (!elsewhere.isCounted && performance.now() < due) yield* elsewhere.countMore();
      showCount();
    }
  }

  private *showOthers(): Task {
    const { compiled, regions, context } = this.replacer;
    const { buffer, regexp, job } = compiled;
    if (!context.settings['query-replace-lazy-highlight']) return;
    const within = job.regions?.length || job.query.scope === 'selection' ? regions.extent() : undefined;
    const ruler = context.settings['lazy-highlight-buffer'];
    yield* this.lazy.show({ buffer, regexp, filter: this.filter, within }, { ruler });
  }
}
