// Asking about each match, and doing what the user answers.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Frontend } from '../../interaction/frontend';
import type { Input } from '../../interaction/keys/input';
import { readKeySequence } from '../../interaction/keys/key-sequence';
import type { Replacements, ReplaceOutcome } from '../job';
import { type Toggle, toggled } from '../toggles';
import { type Answer, MULTI_QUERY_REPLACE_MAP, QUERY_REPLACE_MAP } from './answers';
import type { Occurrence } from './occurrence';
import { type Place, QueryView } from './query-view';
import { MATCH_CHANGED, type ReplaceManner, type Replacer } from './replacer';
import { countRest, editsForRest } from './text-edits';

/** What follows an answer: the same question again, the next match, no more questions, or the end. */
type Step = 'stay' | 'next' | 'automatic' | Exclude<ReplaceOutcome['ending'], 'finished'>;

const SCROLL_KEYS = { recenter: 'C-l', 'scroll-up': '<next>', 'scroll-down': '<prior>' };

export class QueryLoop {
  /** A key that is no answer ended the loop, and is still to do its usual job. */
  handedOn = false;
  /** What the answer `d` has worked out. */
  rest?: Replacements;
  private readonly frontend: Frontend;
  private readonly view: QueryView;
  /** The matches that have been answered, the latest last. */
  private readonly answered: Occurrence[] = [];
  /** The replaced matches that `^` has gone back over. The replace does not come to them again. */
  private readonly backedOver = new Set<Occurrence>();
  /** How many matches `!` has replaced without a question, or `N` has skipped. */
  private unasked = 0;
  private current!: Occurrence;
  /** The match in question has gone, so the keys on their way are no answers to the next question. */
  private keysAreStale = false;

  constructor(private readonly replacer: Replacer) {
    this.frontend = replacer.context.frontend;
    this.view = new QueryView(replacer);
  }

  *run(): Task<ReplaceOutcome['ending']> {
    let isInQuestion = false;
    try {
      for (let occurrence; (occurrence = yield* this.replacer.next());) {
        this.current = occurrence;
        let step: Step = 'stay';
        isInQuestion = true;
        while (step === 'stay') step = yield* this.ask();
        isInQuestion = step === 'exit';
        if (step === 'automatic' && (yield* this.replaceRest())) break;
        if (step === 'exit' || step === 'next-file') return step;
      }
      if (this.keysAreStale) yield* this.frontend.discardInput({ echo: MATCH_CHANGED });
      return 'finished';
    } finally {
      this.replacer.job.elsewhere?.pass(this.passed(isInQuestion) + this.unasked);
      this.view.clear();
      yield* this.view.closeFolds();
    }
  }

  private get place(): Place {
    const { answered, current, replacer } = this;
    const others = [...this.backedOver].filter((one) => one !== current && one.isReplaced && !answered.includes(one));
    const ahead = others.filter(({ span }) => span.start < current.span.start === replacer.backward);
    const asked = answered.length + (answered.at(-1) === current ? 0 : 1);
    return { number: asked + others.length - ahead.length, replacedAhead: ahead.length };
  }

  /** How many matches lie behind. Point is after the one in question, so a replace that goes on there has passed it. */
  private passed(isInQuestion: boolean): number {
    return isInQuestion ? this.place.number : new Set([...this.answered, ...this.backedOver]).size;
  }

  private *ask(): Task<Step> {
    const { replacer, current, frontend, view } = this;
    if (!(yield* replacer.check(current))) return this.searchAgain();
    if (this.keysAreStale) {
      this.keysAreStale = false;
      view.warning = MATCH_CHANGED;
      yield* frontend.discardInput(view.show(current, this.place));
      return 'stay';
    }
    const keymap = replacer.job.multiFile ? MULTI_QUERY_REPLACE_MAP : QUERY_REPLACE_MAP;
    const { name, inputs } = yield* readKeySequence<Answer>(frontend, view.show(current, this.place), keymap);
    if (inputs[0].kind === 'changed') return 'stay';
    view.noteAnswer(name, inputs[0]);
    if (!name) return this.handOn(inputs);
    // An edit in the middle of a key sequence does not come as an input.
    if (name !== 'exit' && name !== 'quit' && !(yield* replacer.check(current))) return this.searchAgain();
    return yield* this.obey(name);
  }

  private searchAgain(): Step {
    if (this.answered.at(-1) === this.current) this.answered.pop();
    this.replacer.restartAt(this.current);
    this.keysAreStale = true;
    return 'next';
  }

  /** False if some replacements were lost to outside edits. The questions then go on, in those places. */
  private *replaceRest(): Task<boolean> {
    const { replacer } = this;
    const { matches } = replacer;
    yield* replacer.replaceRest();
    this.unasked += replacer.matches - matches;
    const lost = yield* replacer.flush();
    if (lost.length === 0) return true;
    replacer.count = Math.max(0, replacer.count - lost.length);
    replacer.limitTo(lost);
    this.answered.length = 0;
    this.keysAreStale = true;
    return false;
  }

  private *obey(answer: Answer): Task<Step> {
    switch (answer) {
      case 'act':
        return yield* this.act('next');
      case 'act-and-show':
        return yield* this.act('stay');
      case 'act-and-exit':
        return yield* this.act('exit');
      case 'automatic':
      case 'automatic-all':
        if (answer === 'automatic-all') this.replacer.job.onReplaceAllFiles?.();
        yield* this.replacer.listFolded();
        return yield* this.act('automatic');
      case 'skip':
        this.remember();
        return 'next';
      case 'edit-replacement':
      case 'edit-replacement-exact-case':
        return yield* this.editReplacement(answer === 'edit-replacement-exact-case');
      case 'query-replace-toggle-syntax-filter':
      case 'query-replace-toggle-identifier-style':
        return yield* this.toggle(answer);
      case 'diff':
        return yield* this.workOutRest();
      case 'exit':
        return 'exit';
      case 'exit-current':
        this.remember();
        this.unasked += yield* countRest(this.replacer, this.current);
        return 'next-file';
      case 'quit':
        throw new Quit();
      case 'backup':
        yield* this.backUp();
        break;
      case 'undo':
      case 'undo-all':
        return yield* this.undo(answer === 'undo-all');
      case 'edit':
      case 'delete-and-edit':
        yield* this.recursiveEdit(answer === 'delete-and-edit');
        break;
      case 'recenter':
      case 'scroll-up':
      case 'scroll-down':
        yield* this.scroll(SCROLL_KEYS[answer]);
        break;
    }
    return 'stay';
  }

  private handOn(inputs: Input[]): Step {
    this.handedOn = inputs[0].kind !== 'leave';
    this.frontend.unread(...inputs);
    return 'exit';
  }

  private *act(then: Step, manner?: ReplaceManner): Task<Step> {
    const { replacer, current } = this;
    if (!current.isReplaced && !(yield* replacer.replace(current, manner))) return this.searchAgain();
    // After `!` this replacement shares the undo step of the rest.
    if (then !== 'automatic' && (yield* replacer.flush()).length > 0) {
      if (current.counted) replacer.count -= 1 + current.nested;
      return this.searchAgain();
    }
    yield* replacer.check(current);
    this.remember();
    return then;
  }

  /** If that fails, as with `\?` or an error in Lisp, the questions go on. */
  private *workOutRest(): Task<Step> {
    try {
      if (!this.replacer.job.offersDiff) throw userError('This replace cannot be shown as a diff');
      this.rest = yield* editsForRest(this.replacer, this.current);
      return 'exit';
    } catch (error) {
      if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
      this.view.remark(error.message);
      return 'stay';
    }
  }

  private remember(): void {
    if (this.answered.at(-1) !== this.current) this.answered.push(this.current);
  }

  /** The window moves, and point stays at the match. */
  private *scroll(key: string): Task {
    const { buffer } = this.replacer.context;
    const point = buffer.marker();
    yield* this.frontend.doUsualJob(key);
    buffer.point = point.position;
    this.view.scrolled = true;
  }

  private *backUp(): Task {
    const previous = this.answered.pop();
    if (!previous) return this.view.remark('No previous match');
    if (previous.isReplaced) this.backedOver.add(previous);
    yield* this.replacer.returnTo((this.current = previous));
    if (!previous.isReplaced && (yield* this.replacer.check(previous))) yield* this.replacer.prepare(previous);
  }

  private *undo(all: boolean): Task<Step> {
    const { replacer, answered } = this;
    const replaced = [...new Set([...answered, this.current])].filter(({ isReplaced }) => isReplaced);
    const wanted = all ? replaced : replaced.slice(-1);
    const undone = wanted.slice(wanted.findLastIndex(({ isIntact }) => !isIntact) + 1);
    if (undone.length < wanted.length) this.view.remark('Cannot undo a replacement that has been edited');
    else if (undone.length === 0) this.view.remark('Nothing to undo');
    else if (all) this.view.remark(`Undid ${counted(undone.length, 'replacement')}`);
    if (undone.length === 0) return 'stay';
    for (const occurrence of undone.toReversed()) replacer.restore(occurrence);
    this.current = undone[0];
    if (answered.includes(this.current)) answered.length = answered.indexOf(this.current);
    // A replacement whose undoing was lost is still there, and still counts.
    const lost = yield* replacer.flush();
    replacer.count += Math.min(lost.length, undone.length);
    yield* replacer.returnTo(this.current);
    // Lisp has already given this match's replacement, and may have had effects in doing so.
    if (typeof replacer.ruleOf(this.current).rule.replacement === 'string') yield* replacer.prepare(this.current);
    return 'stay';
  }

  /** A fixed replacement stays edited; a computed one is edited for this match alone. Emacs does not count it. */
  private *editReplacement(exactCase: boolean): Task<Step> {
    const { replacer, current } = this;
    const replacement = yield* replacer.readReplacement(current, current.template, { exactCase });
    if (typeof replacer.ruleOf(current).rule.replacement === 'string') {
      replacer.changeRules((index) => (index === current.rule ? { replacement } : {}));
    }
    current.template = replacement;
    return yield* this.act('next', { exactCase, counted: false });
  }

  private *recursiveEdit(deleting: boolean): Task {
    const { replacer, current } = this;
    const { buffer } = replacer.context;
    if (deleting && current.isReplaced) buffer.replace(current.span.start, current.span.end, '');
    else if (deleting) current.replaceWith('');
    const end = buffer.marker(current.span.end, true);
    buffer.point = current.span.start;
    this.view.clear();
    const start = buffer.marker();
    // As in Emacs, what is typed at the start of the match is part of it.
    const groups = current.match.map((offset) => (offset < 0 ? undefined : buffer.marker(offset)));
    const resumes = yield* this.frontend.recursiveEdit();
    buffer.deactivateMark();
    buffer.point = start.position;
    if (!resumes) throw new Quit();
    // The user sees what the match has become. A replacement that was edited stays one that `u` leaves alone.
    if (deleting) current.accept([start.position, Math.max(start.position, end.position)]);
    else if (!current.isReplaced) current.accept(groups.map((marker) => marker?.position ?? -1));
    yield* replacer.returnTo(current);
  }

  private *toggle(toggle: Toggle): Task<Step> {
    const { replacer, current } = this;
    const { syntaxFilter, identifierStyle } = toggled(replacer.ruleOf(current).toggles, toggle);
    replacer.changeRules((_, { query }) => ({ query: { ...query, syntaxFilter }, identifierStyle }));
    if (current.isReplaced) yield* replacer.returnTo(current);
    else replacer.restartAt(current);
    return current.isReplaced ? 'stay' : 'next';
  }
}
