// What the user sees while being asked about a match.
import type { Task } from '../../base/task';
import type { Match } from '../../engine/regexp/types';
import type { MatchFilter } from '../../engine/search/matches';
import type { View } from '../../interaction/frontend';
import { highlightGroups } from '../../interaction/group-highlight';
import { LazyHighlight } from '../../interaction/lazy-highlight';
import { type Answer, ANSWER_BUTTONS, answerRows, ANSWERS_IN_BRIEF, helpRows } from './answers';
import type { CompiledJob } from './compiled-job';
import type { Occurrence } from './occurrence';
import { abridged } from './preview';
import type { Replacer } from './replacer';
import { fillBlanks } from './template';
import { describeJob, toggleButtons } from './toggles';

export class QueryView {
  /** The other answers are listed, until the next key. */
  help = false;
  /** The user has scrolled since the last question. */
  scrolled = false;
  /** Shown in the box, until the next key. */
  warning?: string;
  private note?: string;
  private readonly lazy: LazyHighlight;
  private filtered?: { compiled: CompiledJob; filter: MatchFilter };

  constructor(private readonly replacer: Replacer) {
    this.lazy = new LazyHighlight(replacer.context.frontend);
  }

  /** Adds a remark to the next question. */
  remark(note: string): void {
    this.note = note;
  }

  noteAnswer(answer?: Answer): void {
    this.help = answer === 'help' && !this.help;
    [this.note, this.warning, this.scrolled] = [undefined, undefined, false];
  }

  show(occurrence: Occurrence): View {
    const { job } = this.replacer;
    const { rule, toggles } = this.replacer.ruleOf(occurrence);
    const { span } = occurrence;
    const { note, scrolled: keepScroll } = this;
    const shown = this.replacementShown(occurrence);
    const title = `Query replacing${describeJob({ ...job, ...rule }, toggles)} ${abridged(rule.query.text)} with ${abridged(shown)}`;
    this.highlight(occurrence);
    return {
      echo: note ?? `${title}: (? for help)`,
      box: {
        title,
        value: '',
        placeholder:
          this.warning ?? note ?? (occurrence.isReplaced ? 'This one is replaced; y moves on' : ANSWERS_IN_BRIEF),
        items: this.help ? helpRows(toggles) : answerRows(job.multiFile),
        buttons: [...ANSWER_BUTTONS, ...toggleButtons(toggles)],
        // The user has asked for the whole list, and a match near the top of the text would leave no room for it.
        keepClear: this.help || keepScroll ? undefined : span,
      },
      match: span,
      keepScroll,
      watchesText: true,
      idle: () => this.showOthers(),
    };
  }

  clear(): void {
    this.highlight();
    this.lazy.clear();
  }

  /** An invalid replacement is an error here, before anything is asked. */
  private replacementShown(occurrence: Occurrence): string {
    const compiled = this.replacer.ruleOf(occurrence);
    const { match, template } = occurrence;
    if (occurrence.isReplaced) return occurrence.text;
    const text = compiled.textFor(match, compiled.rule.literal ? template : fillBlanks(template));
    return this.replacer.context.settings['query-replace-show-replacement'] ? text : template;
  }

  private highlight(occurrence?: Occurrence): void {
    const { frontend, settings } = this.replacer.context;
    const shown = occurrence && settings['query-replace-highlight'] ? [occurrence] : [];
    const withGroups = this.replacer.compiled.hasRegexps && settings['query-replace-highlight-submatches'];
    frontend.highlight(
      'query-replace',
      shown.map(({ span }) => span),
    );
    highlightGroups(frontend, withGroups ? shown.map(({ match }) => match) : []);
  }

  /** The same function while the rules hold, so that the lazy highlight can keep what it has found. */
  private get filter(): MatchFilter {
    const { compiled, only } = this.replacer;
    function* filter(match: Match): Task<boolean> {
      return (only?.holdsStartOf(match) ?? true) && !!(yield* compiled.ruleFor(match, compiled.buffer.pointMax));
    }
    if (this.filtered?.compiled !== compiled) this.filtered = { compiled, filter };
    return this.filtered.filter;
  }

  private *showOthers(): Task {
    const { compiled, regions, context } = this.replacer;
    if (!context.settings['query-replace-lazy-highlight']) return;
    const { buffer, regexp, job } = compiled;
    const { filter } = this;
    const within = job.regions?.length ? regions.extent() : undefined;
    yield* this.lazy.show({ buffer, regexp, filter, within }, { ruler: context.settings['lazy-highlight-buffer'] });
  }
}
