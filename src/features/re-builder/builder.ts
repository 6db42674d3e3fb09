// An open regexp builder: it keeps the colours in its pad and in its target true to their texts.
import { EmacsError, Quit } from '../../base/errors';
import type { Disposable } from '../../base/events';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import { Repainter } from '../../interaction/highlighting/repainter';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import type { Hover } from '../../interaction/ports/pad';
import { explainRegexp, explainRx } from './explain';
import { groupsIn, groupsOf, type GroupSpan, innermost } from './groups';
import { BuilderLayers } from './layers';
import { countMatches } from './matches';
import { BUILDER_LANGUAGES, type BuilderSyntax, type Reading, readRegexp } from './syntaxes';

const QUIET_MILLISECONDS = 20;
/** A search that takes this long says that it is still going. */
const SLOW_MILLISECONDS = 150;

export class Builder {
  syntax: BuilderSyntax = 'string';
  caseFold: boolean;
  /** The one group to show, or 0 for all. */
  group = 0;
  /** The match that was last stepped to, while both texts are as they were then. */
  current?: Span;
  /** The last regexp that the text spelt out. */
  regexp = '';
  private readonly layers: BuilderLayers;
  private readonly repainter: Repainter;
  private readonly subscriptions: Disposable[];
  private saysSlow = false;

  constructor(
    private readonly ports: Ports,
    readonly pad: Document,
    /** The document to match in. */
    public target: Document,
  ) {
    const { background, configuration, decorations, documents } = ports;
    this.caseFold = target.settings['case-fold-search'];
    this.layers = new BuilderLayers(decorations);
    this.repainter = new Repainter(background, () => this.paintOrSayWhyNot(), {
      delay: QUIET_MILLISECONDS,
      watch: (spent) => void (spent > SLOW_MILLISECONDS && this.saySlow()),
    });
    const isOwn = (document: Document): boolean => document === pad || document === this.target;
    this.subscriptions = [
      documents.onDidChange((document) => isOwn(document) && this.onEdit()),
      documents.onDidClose((document) => document === this.target && this.update()),
      decorations.onDidChangeView((document) => isOwn(document) && this.update()),
      configuration.onDidChange(() => this.update()),
    ];
  }

  *read(): Task<Reading> {
    const { syntax, caseFold } = this;
    const { buffer: target, settings } = this.target;
    const reading = yield* readRegexp(this.pad.buffer.text(), { syntax, caseFold, settings, target });
    this.regexp = reading.spelling?.regexp ?? this.regexp;
    return reading;
  }

  *explain(offset: number): Task<Hover | undefined> {
    const { settings } = this.target;
    const spelling = this.syntax === 'rx' ? undefined : (yield* this.read()).spelling;
    const found =
      this.syntax === 'rx'
        ? yield* explainRx(this.pad.buffer.text(), offset, settings)
        : spelling && explainRegexp(spelling, offset, settings);
    return found && { span: found.span, code: found.regexp, language: BUILDER_LANGUAGES.string, text: found.meaning };
  }

  changeTarget(target: Document): void {
    this.layers.clear(this.target);
    this.target = target;
    this.setCurrent(undefined);
  }

  setCurrent(match: Span | undefined): void {
    this.current = match;
    this.layers.showCurrent(this.target, match);
  }

  update(): void {
    this.repainter.request();
  }

  dispose(): void {
    this.repainter.cancel();
    this.ports.pad.underline(undefined);
    for (const disposable of [...this.subscriptions, this.layers]) disposable.dispose();
  }

  private onEdit(): void {
    if (this.current) this.setCurrent(undefined);
    this.update();
  }

  private saySlow(): void {
    if (!this.saysSlow) this.layers.showNote(this.pad, 'Searching…');
    this.saysSlow = true;
  }

  private *paintOrSayWhyNot(): Task {
    this.saysSlow = false;
    try {
      yield* this.paint();
    } catch (error) {
      if (!(error instanceof EmacsError) || error instanceof Quit) throw error;
      this.layers.showNote(this.pad, error.message, true);
    }
  }

  private *paint(): Task {
    const { layers, pad, target } = this;
    const { spelling, regexp, fault } = yield* this.read();
    const groups = spelling?.locate ? innermost(groupsIn(spelling.regexp, target.settings)) : [];
    const located = groups.map((span) => ({ ...span, ...spelling!.locate!(span) }));
    this.ports.pad.underline(fault);
    layers.showGroups(pad, located);
    const { name } = target.buffer;
    if (!regexp || target.isClosed) {
      layers.clear(target);
      const idle = regexp ? `${name} was closed. C-c C-b picks another document` : `Type a regexp to match in ${name}`;
      return layers.showNote(pad, fault?.message ?? idle, fault !== undefined);
    }
    if (this.group > regexp.groupCount) this.group = 0;
    const [view = { start: 0, end: 0 }] = this.ports.decorations.inView(target);
    const count = yield* countMatches(target.buffer, regexp, view, (matches) => this.showMatches(matches));
    const notes = [`${count ? counted(count, 'match') : 'No matches'} in ${name}`];
    if (!this.caseFold) notes.push('case must match');
    if (this.group) notes.push(`group ${this.group} alone`);
    layers.showNote(pad, notes.join(', '));
  }

  private showMatches(matches: Match[]): void {
    const { layers, target, group } = this;
    // A command is editing the target. Once the document has had those edits, this runs again.
    if (target.buffer.hasChanges) return;
    const shown = (match: Match): GroupSpan[] =>
      innermost(groupsOf(match).filter((span) => !group || span.group === group));
    const spans = matches.map((match) => matchSpan(match));
    layers.showMatches(target, spans);
    layers.showGroups(target, matches.flatMap(shown));
  }
}
