// The regexp builder's commands.
import { userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import type { Task } from '../../base/task';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Regexp } from '../../engine/regexp/types';
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';
import { argument, choiceArgument } from '../../interaction/prompts/arguments';
import { completingRead } from '../../interaction/prompts/completing-read';
import type { Builder } from './builder';
import { groupsIn } from './groups';
import { lifetimeOf, openBuilder } from './lifetime';
import { lispString } from './lisp-string';
import { step } from './matches';
import { BUILDER_SYNTAXES } from './settings';

const SYNTAX_CHOICES = [
  { label: 'string', description: 'As in a prompt: \\(a\\|b\\)+' },
  { label: 'read', description: 'As a string in Lisp: "\\\\(a\\\\|b\\\\)+"' },
  { label: 'rx', description: 'As forms: (+ (group (or "a" "b")))' },
] as const;

function* validRegexp(builder: Builder): Task<Regexp> {
  const { regexp, fault } = yield* builder.read();
  if (!regexp) throw fault ?? userError('The regexp is empty');
  return regexp;
}

export function* reBuilder(context: Context): Task {
  const { buffer, ports, settings } = context;
  const lifetime = lifetimeOf(ports);
  const { builder, last } = lifetime;
  const here = ports.documents.holding(buffer);
  const isInPad = here?.uri === ports.pad.uri;
  const target = isInPad ? builder?.target : here;
  if (!target) throw userError('Start the regexp builder from the document to match in');
  const [region] = isInPad ? [] : buffer.regions();
  const given =
    argument(context, 'regexp', 'string') ?? (region && regexpQuote(buffer.substring(region.start, region.end)));
  const wanted = choiceArgument(context, 'syntax', BUILDER_SYNTAXES);
  const syntax = wanted ?? builder?.syntax ?? last?.syntax ?? settings['reb-re-syntax'];
  const goesOn = given === undefined && syntax === (builder ?? last)?.syntax;
  const text = goesOn ? (builder ? undefined : last) : lifetime.textFor(given ?? builder?.regexp ?? '', syntax);
  // The selection would hide the colours of its own match.
  if (region) {
    buffer.point = region.start;
    buffer.deactivateMark();
  }
  yield* lifetime.show(context, target, text);
}

/** Brings the target into view, and gives its buffer the point that it has there. */
function* showTarget({ ports }: Context, { target }: Builder): Task {
  if (target.isClosed) throw userError(`${target.buffer.name} was closed`);
  yield* ports.pad.showBeside(target);
  ports.pad.readSelection(target);
}

export function* stepToMatch(context: Context, forward: boolean): Task {
  const builder = openBuilder(context);
  const { target, current } = builder;
  const { buffer } = target;
  const regexp = yield* validRegexp(builder);
  yield* showTarget(context, builder);
  const match = yield* step(buffer, regexp, current?.end === buffer.point ? current : buffer.point, forward);
  if (!match) return context.frontend.message(forward ? 'No more matches' : 'No earlier matches');
  context.ports.pad.moveTo(target, match);
  builder.setCurrent(match);
  const line = countNewlines(buffer.substring(0, match.start)) + 1;
  context.frontend.message(`Match ${match.number}, on line ${line}`);
}

/** Closes the builder and goes back to its target: with `handsOver`, to the start of the current match. */
export function* quit(context: Context, handsOver = false): Task {
  const { frontend, ports } = context;
  const builder = openBuilder(context);
  const { target, current } = builder;
  // The focus moves first, so that the builder's closing is not taken for the user's leaving the next command.
  if (handsOver || target.hasTab) {
    yield* showTarget(context, builder);
    yield* frontend.switchToBuffer(target.buffer);
    if (handsOver && current?.end === target.buffer.point) target.buffer.point = current.start;
  }
  lifetimeOf(ports).end();
  yield* ports.pad.close();
}

export function* handOver(context: Context, name: string, argsFor: (regexp: string) => CommandArguments): Task {
  const builder = openBuilder(context);
  const { caseFold } = builder;
  const { source } = yield* validRegexp(builder);
  // The match that the user is looking at is the first to be asked about.
  yield* quit(context, true);
  context.frontend.unread({ kind: 'command', name, args: { ...argsFor(source), caseFold } });
}

export function* changeSyntax(context: Context): Task {
  const builder = openBuilder(context);
  const given = choiceArgument(context, 'syntax', BUILDER_SYNTAXES);
  const syntax = given ?? (yield* completingRead(context, 'Select syntax', SYNTAX_CHOICES)).label;
  if (syntax === builder.syntax) return;
  const { spelling, fault } = yield* builder.read();
  if (!spelling) throw userError(`Mend this before changing the syntax: ${fault?.message}`);
  const lifetime = lifetimeOf(context.ports);
  yield* lifetime.show(context, builder.target, lifetime.textFor(spelling.regexp, syntax));
}

export function* showOneGroup(context: Context): Task {
  const builder = openBuilder(context);
  const { source, groupCount } = yield* validRegexp(builder);
  const groups = groupsIn(source, builder.target.settings).map(({ group, start, end }) => ({
    group,
    label: `Group ${group}`,
    description: source.slice(start, end),
  }));
  const choices = [{ group: 0, label: 'All groups' }, ...groups];
  const group = argument(context, 'group', 'number') ?? (yield* completingRead(context, 'Show', choices)).group;
  if (!Number.isInteger(group) || group < 0 || group > groupCount) throw userError(`The regexp has no group ${group}`);
  builder.group = group;
  builder.update();
}

export function* changeTarget(context: Context): Task {
  const builder = openBuilder(context);
  const buffers = (yield* context.frontend.buffers()).filter((buffer) => buffer !== builder.pad.buffer);
  const choices = buffers.map((buffer) => ({ label: buffer.name, buffer }));
  const name = argument(context, 'buffer', 'string');
  const choice =
    name === undefined
      ? yield* completingRead(context, 'Match in', choices)
      : choices.find(({ label }) => label === name);
  if (!choice) throw userError(`No open document is named ${name}`);
  builder.changeTarget(context.ports.documents.holding(choice.buffer)!);
  yield* showTarget(context, builder);
  builder.update();
}

export function* toggleCase(context: Context): Task {
  const builder = openBuilder(context);
  builder.caseFold = !builder.caseFold;
  context.frontend.message(builder.caseFold ? 'Case is ignored' : 'Case must match');
  builder.update();
}

export function* copyRegexp(context: Context): Task {
  const builder = openBuilder(context);
  const { source } = yield* validRegexp(builder);
  const text = builder.syntax === 'string' ? source : lispString(source);
  yield* context.frontend.writeClipboard(text);
  context.frontend.message(`Copied ${text}`);
}
