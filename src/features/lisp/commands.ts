// The commands that run Lisp.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { argument, argumentOrRead } from '../../interaction/prompts/arguments';
import { completingRead } from '../../interaction/prompts/completing-read';
import { type Eval, intern, isCharacter, TOP_LEVEL, type Value } from '../../lisp/data/values';
import { wrap } from '../../lisp/editing/current-buffer';
import { evaluate } from '../../lisp/eval/evaluate';
import { lineAt } from '../../lisp/init-file';
import { format } from '../../lisp/text/format';
import { print, printing } from '../../lisp/text/printer';
import { readOne } from '../../lisp/text/reader';
import { builtIns, evaluateAll, LONGEST_MESSAGE, readingLisp, runLisp, shortened } from '../../lisp/toplevel';

/** An integer comes with its other spellings, as in Emacs. */
function echoOf(value: Value): string {
  if (typeof value !== 'number') return shortened(print(value, LONGEST_MESSAGE));
  const spelled = isCharacter(value) && value < 127 ? `, ?${characterSyntax(value)}` : '';
  return `${format('%d (#o%1$o, #x%1$x', [value])}${spelled})`;
}

function characterSyntax(code: number): string {
  if (code < 32) return `\\C-${String.fromCharCode(code + 64).toLowerCase()}`;
  return String.fromCharCode(code)
    .replace(/[()[\]\\;"]/, '\\$&')
    .replace(' ', '\\s');
}

function* runAsCommand(context: Context, name: string, steps: () => Eval): Task {
  yield* runLisp(context, () => builtIns().asCommand(intern(name), steps));
}

export function* evalExpression(context: Context): Task {
  const source = yield* argumentOrRead(context, 'expression', {
    prompt: 'Eval',
    history: 'read-expression-history',
    placeholder: 'A Lisp expression, such as (how-many "TODO")',
    validate: (text) => readingLisp(context, () => readOne(text)),
  });
  yield* runAsCommand(context, 'eval-expression', function* () {
    const value = yield evaluate(readOne(source), TOP_LEVEL);
    if (context.prefix === undefined) context.frontend.message(echoOf(value));
    else builtIns().insert(yield* printing(value), wrap(context.buffer));
  });
}

function* evalText(context: Context, start: number, end: number): Task {
  const { buffer, frontend } = context;
  if (!frontend.isTrusted) throw userError('Lisp in an untrusted workspace does not run');
  const text = buffer.text();
  const point = buffer.marker();
  let formStart: number | undefined;
  try {
    yield* runAsCommand(context, 'eval-region', function* () {
      frontend.message(echoOf(yield* evaluateAll(text.slice(start, end), (offset) => (formStart = start + offset))));
    });
  } catch (error) {
    if (error instanceof Quit || !(error instanceof EmacsError) || formStart === undefined) throw error;
    throw new EmacsError(error.symbol, `Line ${lineAt(text, formStart)}: ${error.message}`);
  } finally {
    if (buffer.point !== point.position) buffer.point = point.position;
  }
}

export function* evalRegion(context: Context): Task {
  const regions = context.buffer.regions();
  if (regions.length !== 1) throw userError('Select the Lisp to evaluate first, in one selection');
  yield* evalText(context, regions[0].start, regions[0].end);
}

export function evalBuffer(context: Context): Task {
  return evalText(context, context.buffer.pointMin, context.buffer.pointMax);
}

function* pickCommand(context: Context): Task<string> {
  const items = yield* runLisp(context, function* () {
    return builtIns().lispCommands();
  });
  return (yield* completingRead(context, 'Lisp command', items)).label;
}

export function* callLispCommand(context: Context): Task {
  const name = argument(context, 'function', 'string') ?? (yield* pickCommand(context));
  yield* runAsCommand(context, name, () => builtIns().callInteractively(intern(name)));
}
