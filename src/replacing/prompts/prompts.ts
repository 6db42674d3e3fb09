// A replace that is still being typed, and what its prompts show of it: problems, hints, toggles and the preview.
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Query } from '../../engine/search/query';
import type { Scope } from '../../engine/search/scope';
import type { BoxItem, Context } from '../../interaction/frontend';
import { type Hint, hintRow, problemWith, TAKE_HINT } from '../../interaction/prompts/hints';
import type { Minibuffer, Prompt } from '../../interaction/prompts/minibuffer';
import { CodeToggle } from '../../queries/code-toggle';
import { scopeOf } from '../../queries/query-arguments';
import { countRows, type QueryCounter } from '../../queries/query-counter';
import { ScopeChoice, type Searched } from '../../queries/scope-choice';
import { checkRule, compileRule, queryOfRule } from '../compiled-job';
import { inParallel, type ReplaceJob, type Replacement, type Toggles, togglesOf } from '../job';
import type { ReplacementLisp } from '../replacement-lisp';
import { jobFor, optionsFrom, replacementOf, type ReplaceSpec } from '../spec';
import { kindOf, modesOf, setApart, TOGGLE_KEYMAP, toggleButtons, toggled } from '../toggles';
import { replacementHint, specHint } from './hints';
import { describePairs, type Pair } from './pair-history';
import { clearPreview, previewCount, previewMatches, previewResults } from './preview';

/** The key that exchanges the two halves of a pair. */
export const TRANSPOSE = 'M-s t';

export interface ReplaceKind {
  /** The first words of its prompts. */
  prompt: string;
  /** The words after those that describe the search. */
  suffix?: string;
  regexp: boolean;
  ask: boolean;
  /** For a `to` that is not the usual replacement text, and so makes no pair for the history. */
  compile?(spec: ReplaceSpec): Replacement;
  /** It reads several pairs, and replaces by all of them in one pass. */
  parallel?: boolean;
  /** Its scope, if that is not the selection or else the text beyond point. */
  scope?(): Scope;
  /** What it searches, if not the document. */
  searched?: Searched;
  /** Counts the matches there. */
  counter?: QueryCounter;
  /** The very places in which it replaces, whatever its scope. */
  regions?(): Span[];
}

/** What the text of a prompt stands for. A `from` in it comes first, and a `to` last. */
export type Typed = Partial<Pick<ReplaceSpec, 'from' | 'to'>>;

export class ReplacePrompts {
  /** The options, and the pair that is being typed. */
  readonly spec: ReplaceSpec;
  /** The finished pairs of a parallel replace. */
  readonly pairs: Pair[] = [];
  private readonly code: CodeToggle;

  static *of(context: Context, kind: ReplaceKind, lisp: ReplacementLisp): Task<ReplacePrompts> {
    const where = yield* ScopeChoice.of(context, kind.regions ? undefined : (kind.searched ?? 'document'));
    return new ReplacePrompts(context, kind, lisp, where);
  }

  private constructor(
    private readonly context: Context,
    readonly kind: ReplaceKind,
    private readonly lisp: ReplacementLisp,
    readonly where: ScopeChoice,
  ) {
    const options = optionsFrom(context.args);
    if (context.prefix !== undefined) options[context.prefix < 0 ? 'backward' : 'delimited'] ??= true;
    this.spec = { from: '', to: '', regexp: kind.regexp, ...options };
    this.code = new CodeToggle(context, options.mode);
    if (context.args.from !== undefined) this.code.ignoreHistory();
  }

  /** Takes an answer into `spec`, with the mode that it was given in. */
  accept(typed: Typed): void {
    Object.assign(this.spec, this.specWith(typed));
    this.code.settle(this.spec.from);
  }

  job(spec = this.spec, replacement = this.compile(spec)): ReplaceJob {
    const { context, kind } = this;
    const { within } = this.where;
    const scope = kind.regions ? undefined : within ? 'buffer' : (kind.scope?.() ?? scopeOf(context, 'rest'));
    const job = jobFor(spec, replacement, context.settings, scope);
    return { ...job, query: { ...job.query, within }, ask: kind.ask, regions: kind.regions?.() };
  }

  parallelJob(pairs: readonly Pair[] = this.pairs): ReplaceJob {
    return inParallel(pairs.map(([from, to]) => this.job(this.specWith({ from, to }))));
  }

  /** What the two prompts share. `ending` follows the command's description in the title. */
  prompt(
    ending: () => string,
    meaning: (text: string) => Typed,
    transpose: (minibuffer: Minibuffer) => void,
    empty?: Typed,
  ): Prompt {
    const meant = (text: string): Typed => (!text && empty) || meaning(text);
    const toggleKeys = Object.entries(TOGGLE_KEYMAP).flatMap(([keys, toggle]) =>
      [keys, toggle].map((name) => [name, () => void Object.assign(this.spec, toggled(this.toggles, toggle))]),
    );
    const prompt: Prompt = {
      prompt: this.kind.prompt,
      keys: {
        ...Object.fromEntries(toggleKeys),
        [TAKE_HINT]: (minibuffer) => this.takeHint(minibuffer, meaning(minibuffer.text)),
        ...(this.kind.compile ? {} : { [TRANSPOSE]: transpose }),
      },
      items: (text) => this.rows(meaning(text)),
      adjustBox: (box) => ({
        ...box,
        title: this.title(meant(box.value)) + ending(),
        buttons: toggleButtons(this.toggles),
      }),
      preview: (text, minibuffer) => this.preview(meaning(text), minibuffer),
      // A fault that ended the command would take all the pairs with it, or a long pattern.
      validate: (text) => {
        if (this.kind.parallel || this.specWith(meaning(text)).mode === 'code') this.check(meaning(text));
      },
    };
    return this.where.addTo(this.code.addTo(prompt, (text) => this.specWith(meant(text)).from));
  }

  private specWith(typed: Typed): ReplaceSpec {
    const spec = { ...this.spec, ...typed };
    return { ...spec, mode: this.code.modeFor(spec.from) };
  }

  private get toggles(): Toggles {
    return togglesOf(this.spec, this.context.settings);
  }

  private compile(spec: ReplaceSpec): Replacement {
    return this.kind.compile?.(spec) ?? replacementOf(spec, this.lisp);
  }

  private check(typed: Typed): void {
    const spec = this.specWith(typed);
    if (spec.mode === 'code' && !spec.from) return;
    checkRule(typed.to === undefined ? this.job(spec, '') : this.job(spec), this.context);
  }

  private title(typed: Typed): string {
    const job = this.job(this.specWith(typed), '');
    const words = this.spec.delimited && job.query.mode !== 'word' && job.query.mode !== 'code' ? ' word' : '';
    const region = job.query.scope === 'selection' ? ' in region' : '';
    const { prompt, suffix = '' } = this.kind;
    return [prompt + words, ...kindOf(job)].join(' ') + suffix + region + setApart(modesOf(job, this.toggles));
  }

  private hints(typed: Typed): Hint[] {
    const spec = this.specWith(typed);
    const hints = [specHint(this.context, spec), this.kind.compile ? undefined : replacementHint(spec)];
    return hints.filter((hint) => hint !== undefined);
  }

  private rows(typed: Typed): BoxItem[] {
    const { buffer, settings } = this.context;
    const spec = this.specWith(typed);
    const problem = problemWith(() =>
      spec.mode === 'code' ? this.check(typed) : compileRule(this.job(spec, ''), buffer, settings),
    );
    const hints = this.hints(typed).map(hintRow);
    const pairs = this.pairs.map((pair) => ({ label: describePairs([pair]), icon: 'check' }));
    const count = countRows(this.kind.counter?.countOf(this.sought(typed)));
    return [...pairs, ...(problem ? [{ label: problem, icon: 'warning' }] : []), ...hints, ...count];
  }

  private sought(typed: Typed): Query {
    return queryOfRule(this.job(this.specWith(typed), ''), this.context.settings);
  }

  private takeHint(minibuffer: Minibuffer, typed: Typed): void {
    for (const { fix: { from, to } = {} } of this.hints(typed)) {
      const { text } = minibuffer;
      if (to !== undefined) minibuffer.set(text.slice(0, -typed.to!.length) + to);
      else if (from !== undefined && typed.from) minibuffer.set(from + text.slice(typed.from.length));
      else this.spec.from = from ?? this.spec.from;
    }
  }

  private *preview(typed: Typed, minibuffer: Minibuffer): Task {
    const { context, kind } = this;
    yield* this.previewInDocument(typed);
    if (!kind.counter) return;
    const isValid = !problemWith(() => this.check({ from: this.specWith(typed).from }));
    const show = (): void => context.frontend.updateBox(minibuffer.view().box);
    yield* kind.counter.count(isValid ? this.sought(typed) : undefined, show);
  }

  private *previewInDocument(typed: Typed): Task {
    const { context } = this;
    if (!context.settings['query-replace-preview']) return;
    const spec = this.specWith(typed);
    const search = this.job(spec, '');
    // A code pattern that is half typed shows its matches as far as it goes.
    if (spec.mode === 'code' && problemWith(() => compileRule(search, context.buffer, context.settings)))
      search.query.unfinished = true;
    if (!spec.from && this.pairs.length > 0) return yield* previewResults(context, this.parallelJob(), this.lisp);
    if (!spec.from || problemWith(() => compileRule(search, context.buffer, context.settings))) {
      return clearPreview(context.frontend);
    }
    const isComplete = typed.to !== undefined && !search.query.unfinished && !problemWith(() => this.compile(spec));
    if (isComplete) yield* previewResults(context, this.parallelJob([...this.pairs, [spec.from, spec.to]]), this.lisp);
    else yield* previewMatches(context, search);
    if (typed.to === undefined) yield* previewCount(context, search);
  }
}
