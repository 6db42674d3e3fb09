// The regexp builder's commands.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Regexp } from '../../engine/regexp/types';
import { groupsIn } from '../../features/re-builder/groups';
import { lispString } from '../../features/re-builder/lisp-string';
import { step } from '../../features/re-builder/matches';
import { BUILDER_SYNTAXES } from '../../features/re-builder/settings';
import { argument, choiceArgument } from '../../interaction/arguments';
import { completingRead } from '../../interaction/completing-read';
import type { CommandArguments } from '../../interaction/input';
import { hasTab } from '../documents/tabs';
import type { EditorContext, Feature } from '../feature';
import type { Builder } from './builder';
import { closePad, isPad, padTabs, registerPad } from './pad';
import { session } from './session';

const SYNTAX_CHOICES = [
  { label: 'string', description: 'As in a prompt: \\(a\\|b\\)+' },
  { label: 'read', description: 'As a string in Lisp: "\\\\(a\\\\|b\\\\)+"' },
  { label: 'rx', description: 'As forms: (+ (group (or "a" "b")))' },
] as const;

function* validRegexp(builder: Builder): Task<Regexp> {
  const { regexp, fault } = yield* builder.draft();
  if (!regexp) throw fault ?? userError('The regexp is empty');
  return regexp;
}

function* reBuilder(context: EditorContext): Task {
  const { buffer, frontend, settings } = context;
  const { builder, last } = session;
  const here = frontend.services.documents.of(frontend.editor!.document);
  const isInPad = isPad(here.textDocument.uri);
  if (isInPad && !builder) throw userError('Start the regexp builder from the document to match in');
  const [region] = isInPad ? [] : buffer.regions();
  const given =
    argument(context, 'regexp', 'string') ?? (region && regexpQuote(buffer.substring(region.start, region.end)));
  const wanted = choiceArgument(context, 'syntax', BUILDER_SYNTAXES);
  const syntax = wanted ?? builder?.syntax ?? last?.syntax ?? settings['reb-re-syntax'];
  const goesOn = given === undefined && syntax === (builder ?? last)?.syntax;
  const sheet = goesOn ? (builder ? undefined : last) : session.sheetFor(given ?? builder?.regexp ?? '', syntax);
  // The selection would hide the colours of its own match.
  if (region) {
    buffer.point = region.start;
    buffer.deactivateMark();
  }
  yield* session.show(context, isInPad ? builder!.target : here, sheet);
}

/** The target's editor. If it is out of sight, it is shown in a group other than the builder's. */
function* showTarget({ frontend }: EditorContext, builder: Builder): Task<vscode.TextEditor> {
  const { textDocument: document, buffer } = builder.target;
  if (document.isClosed) throw userError(`${buffer.name} was closed`);
  const padColumn = padTabs()[0]?.group.viewColumn ?? 1;
  const viewColumn = padColumn > 1 ? padColumn - 1 : 2;
  const show = (): Thenable<vscode.TextEditor> =>
    vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true });
  return builder.targetEditor ?? (yield* frontend.asOwnAction(show));
}

function* stepToMatch(context: EditorContext, forward: boolean): Task {
  const builder = session.open;
  const { target, current } = builder;
  const regexp = yield* validRegexp(builder);
  const editor = yield* showTarget(context, builder);
  const point = target.offsetAt(editor.selection.active);
  const match = yield* step(target.buffer, regexp, current?.end === point ? current : point, forward);
  if (!match) return context.frontend.message(forward ? 'No more matches' : 'No earlier matches');
  const range = target.rangeOf(match);
  editor.selection = new vscode.Selection(range.end, range.end);
  editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  builder.setCurrent(match);
  context.frontend.message(`Match ${match.number}, on line ${range.start.line + 1}`);
}

/** Closes the builder and goes back to its target: with `handsOver`, to the start of the current match. */
function* quit(context: EditorContext, handsOver = false): Task {
  const { frontend } = context;
  const { target, current } = session.open;
  // The focus moves first, so that the builder's closing is not taken for the user's leaving the next command.
  if (handsOver || hasTab(target.textDocument)) {
    yield* showTarget(context, session.open);
    yield* frontend.switchToBuffer(target.buffer);
    frontend.readSelection();
    if (handsOver && current?.end === target.buffer.point) target.buffer.point = current.start;
  }
  session.end();
  yield* frontend.asOwnAction(closePad);
}

function* handOver(context: EditorContext, name: string, argsFor: (regexp: string) => CommandArguments): Task {
  const builder = session.open;
  const { caseFold } = builder;
  const { source } = yield* validRegexp(builder);
  // The match that the user is looking at is the first to be asked about.
  yield* quit(context, true);
  context.frontend.unread({ kind: 'command', name, args: { ...argsFor(source), caseFold } });
}

function* changeSyntax(context: EditorContext): Task {
  const builder = session.open;
  const given = choiceArgument(context, 'syntax', BUILDER_SYNTAXES);
  const syntax = given ?? (yield* completingRead(context, 'Select syntax', SYNTAX_CHOICES)).label;
  if (syntax === builder.syntax) return;
  const { source, fault } = yield* builder.draft();
  if (!source) throw userError(`Mend this before changing the syntax: ${fault?.message}`);
  yield* session.show(context, builder.target, session.sheetFor(source.regexp, syntax));
}

function* showOneGroup(context: EditorContext): Task {
  const builder = session.open;
  const { source, groupCount } = yield* validRegexp(builder);
  const groups = groupsIn(source, builder.settings).map(({ group, start, end }) => ({
    group,
    label: `Group ${group}`,
    description: source.slice(start, end),
  }));
  const choices = [{ group: 0, label: 'All groups' }, ...groups];
  const group = argument(context, 'group', 'number') ?? (yield* completingRead(context, 'Show', choices)).group;
  if (!Number.isInteger(group) || group < 0 || group > groupCount) throw userError(`The regexp has no group ${group}`);
  builder.group = group;
  void builder.update();
}

function* changeTarget(context: EditorContext): Task {
  const builder = session.open;
  const buffers = (yield* context.frontend.buffers()).filter((buffer) => buffer !== builder.pad.buffer);
  const choices = buffers.map((buffer) => ({ label: buffer.name, buffer }));
  const name = argument(context, 'buffer', 'string');
  const choice =
    name === undefined
      ? yield* completingRead(context, 'Match in', choices)
      : choices.find(({ label }) => label === name);
  if (!choice) throw userError(`No open document is named ${name}`);
  builder.changeTarget(context.frontend.services.documents.holding(choice.buffer)!);
  yield* wait(context.frontend.services.terminal.box.close());
  yield* showTarget(context, builder);
  void builder.update();
}

export const reBuilderFeature: Feature = {
  handlers: {
    're-builder': reBuilder,
    'reb-next-match': (context) => stepToMatch(context, true),
    'reb-prev-match': (context) => stepToMatch(context, false),
    'reb-change-syntax': changeSyntax,
    'reb-enter-subexp-mode': showOneGroup,
    'reb-change-target-buffer': changeTarget,
    'reb-quit': quit,
    'reb-occur': (context) => handOver(context, 'occur', (regexp) => ({ regexp })),
    'reb-query-replace': (context) =>
      handOver(context, 'query-replace-regexp', (from) => ({ from, to: context.args.to })),
    *'reb-toggle-case'({ frontend }) {
      const builder = session.open;
      builder.caseFold = !builder.caseFold;
      frontend.message(builder.caseFold ? 'Case is ignored' : 'Case must match');
      void builder.update();
    },
    *'reb-copy'({ frontend }) {
      const builder = session.open;
      const { source } = yield* validRegexp(builder);
      const text = builder.syntax === 'string' ? source : lispString(source);
      yield* frontend.writeClipboard(text);
      frontend.message(`Copied ${text}`);
    },
  },

  activate() {
    // A window that is reloaded brings back the tab of a builder that is gone.
    if (padTabs().length > 0) void closePad();
    return [registerPad(), new vscode.Disposable(() => session.end())];
  },
};
