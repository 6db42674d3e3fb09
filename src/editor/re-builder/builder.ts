// An open regexp builder: it keeps the marks in both documents true to their texts.
import * as vscode from 'vscode';
import { EmacsError, Quit } from '../../base/errors';
import type { Settings } from '../../base/setting';
import { runInSlices, type Task } from '../../base/task';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import { type BuilderSyntax, type Draft, readDraft } from '../../features/re-builder/draft';
import { groupsIn, groupsOf, type GroupSpan, innermost } from '../../features/re-builder/groups';
import { survey } from '../../features/re-builder/matches';
import type { EditorDocument } from '../documents/document';
import { saveInTurn } from '../documents/memory-files';
import type { Services } from '../services';
import { pause } from '../../base/task';
import { disposeAll } from '../workbench';
import { Marks } from './marks';

const QUIET_MILLISECONDS = 20;
const SAVE_AFTER_MILLISECONDS = 250;
/** A search that takes this long says that it is still going. */
const SLOW_MILLISECONDS = 150;

export class Builder implements vscode.Disposable {
  caseFold: boolean;
  /** The one group to show, or 0 for all. */
  group = 0;
  /** The match that was last stepped to, while both texts are as they were then. */
  current?: Span;
  /** The last regexp that the text spelt out. */
  regexp = '';
  private readonly marks = new Marks();
  private readonly subscriptions: vscode.Disposable[];
  /** Counts the reasons to update. Work for an earlier one stops. */
  private turn = 0;

  constructor(
    private readonly services: Services,
    readonly pad: EditorDocument,
    public target: EditorDocument,
    public syntax: BuilderSyntax,
  ) {
    const { window, workspace } = vscode;
    this.caseFold = this.settings['case-fold-search'];
    this.subscriptions = [
      this.marks,
      workspace.onDidChangeTextDocument((event) => this.onChange(event)),
      workspace.onDidChangeConfiguration(() => this.update()),
      workspace.onDidCloseTextDocument((document) => document === this.target.textDocument && this.update()),
      window.onDidChangeVisibleTextEditors(() => this.update()),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => textEditor === this.targetEditor && this.update()),
    ];
  }

  get settings(): Settings {
    return this.services.settings.applyTo(this.target.buffer, this.target.textDocument);
  }

  get targetEditor(): vscode.TextEditor | undefined {
    return vscode.window.visibleTextEditors.find(({ document }) => document === this.target.textDocument);
  }

  *draft(): Task<Draft> {
    const { syntax, caseFold, settings } = this;
    const draft = yield* readDraft(this.pad.buffer.text(), { syntax, caseFold, settings, target: this.target.buffer });
    this.regexp = draft.source?.regexp ?? this.regexp;
    return draft;
  }

  changeTarget(target: EditorDocument): void {
    this.marks.clear(this.target);
    this.target = target;
    this.setCurrent(undefined);
  }

  setCurrent(match: Span | undefined): void {
    this.current = match;
    this.marks.showCurrent(this.target, match);
  }

  async update(): Promise<void> {
    const turn = ++this.turn;
    await pause(QUIET_MILLISECONDS);
    if (turn !== this.turn) return;
    const slow = setTimeout(
      () => turn === this.turn && this.marks.showNote(this.pad, 'Searching…', false),
      SLOW_MILLISECONDS,
    );
    try {
      await runInSlices(this.paint(), () => (turn === this.turn ? undefined : new Quit()));
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      if (!(error instanceof Quit)) this.marks.showNote(this.pad, error.message, true);
    } finally {
      clearTimeout(slow);
    }
  }

  dispose(): void {
    this.turn++;
    disposeAll(this.subscriptions);
  }

  private async onChange({ document, contentChanges }: vscode.TextDocumentChangeEvent): Promise<void> {
    if (contentChanges.length === 0 || (document !== this.pad.textDocument && document !== this.target.textDocument))
      return;
    if (this.current) this.setCurrent(undefined);
    void this.update();
    if (document !== this.pad.textDocument) return;
    const { version } = document;
    await pause(SAVE_AFTER_MILLISECONDS);
    if (document.version === version) await saveInTurn(document);
  }

  private *paint(): Task {
    const { marks, pad, target } = this;
    const { source, regexp, fault } = yield* this.draft();
    const groups = source?.locate ? innermost(groupsIn(source.regexp, this.settings)) : [];
    marks.showFault(pad, fault);
    marks.showGroups(
      pad,
      groups.map((span) => ({ ...span, ...source!.locate!(span) })),
    );
    const { name } = target.buffer;
    if (!regexp || target.textDocument.isClosed) {
      marks.clear(target);
      const idle = regexp ? `${name} was closed. C-c C-b picks another document` : `Type a regexp to match in ${name}`;
      return marks.showNote(pad, fault?.message ?? idle, fault !== undefined);
    }
    if (this.group > regexp.groupCount) this.group = 0;
    const ranges = this.targetEditor?.visibleRanges ?? [];
    const sight = ranges[0] ? target.spanOf(ranges.reduce((all, range) => all.union(range))) : { start: 0, end: 0 };
    const count = yield* survey(target.buffer, regexp, sight, (matches) => this.showMatches(matches));
    const notes = [`${count || 'No'} ${count === 1 ? 'match' : 'matches'} in ${name}`];
    if (!this.caseFold) notes.push('case must match');
    if (this.group) notes.push(`group ${this.group} alone`);
    marks.showNote(pad, notes.join(', '), false);
  }

  private showMatches(matches: Match[]): void {
    const { marks, target, group } = this;
    // A command is editing the target. Once the document has had those edits, this runs again.
    if (target.buffer.hasChanges) return;
    const shown = (match: Match): GroupSpan[] =>
      innermost(groupsOf(match).filter((span) => !group || span.group === group));
    marks.showMatches(
      target,
      matches.map((match) => matchSpan(match)),
    );
    marks.showGroups(target, matches.flatMap(shown));
  }
}
