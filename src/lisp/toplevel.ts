// The way into Lisp: it starts an evaluation, and turns what goes wrong in it into an EmacsError.
import { EmacsError, Quit } from '../base/errors';
import { lazy } from '../base/lazy';
import { defaultsOf, type Settings } from '../base/setting';
import { runToEnd, type Task } from '../base/task';
import { Buffer } from '../engine/buffer/buffer';
import type { Context, Frontend } from '../interaction/frontend';
import { History } from '../interaction/prompts/history';
import { created, remember } from './data/journal';
import { Budget, LIMITS } from './data/limits';
import { Signal } from './data/signals';
import { type Eval, nil, TOP_LEVEL, type Value } from './data/values';
import { wrap } from './editing/current-buffer';
import { errorMessage } from './eval/conditions';
import { evaluate } from './eval/evaluate';
import { run } from './eval/run';
import { type Evaluation, Interpreter, switchTo } from './eval/state';
import { initFileText, loadInitForms } from './init-file';
import { exposedSettings } from './settings';
import { print } from './text/printer';
import { Reader, readOne } from './text/reader';

export const LONGEST_MESSAGE = 1000;

// Defining the built-ins would hold up the first search, and only `require` loads on demand at once.
export const builtIns = lazy(() => require('./built-ins') as typeof import('./built-ins'));

/** Definitions last in it until the extension host ends. */
const editorInterpreter = new Interpreter();
/** The frontends with which the user's Lisp is loaded. Lisp that it runs meanwhile must not load it again. */
const loaders = new WeakSet<Frontend>();

export function shortened(text: string): string {
  return text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
}

function evaluationOf(
  context: Context,
  interpreter: Interpreter,
  budget = Budget.forText(context.buffer.size),
): Evaluation {
  builtIns();
  return {
    interpreter,
    context,
    budget,
    buffer: wrap(context.buffer, interpreter),
    match: { positions: [] },
    tags: [],
    shadowed: [],
    tabs: new WeakMap(),
    nestedRuns: 0,
  };
}

function asError(thrown: unknown, { context, interpreter }: Evaluation): unknown {
  if (!(thrown instanceof Signal)) return thrown;
  const { name } = thrown.symbol;
  const outer = switchTo(evaluationOf(context, interpreter, new Budget(LIMITS.previewSteps, LIMITS.previewBytes)));
  try {
    return name === 'quit' ? new Quit() : new EmacsError(name, shortened(errorMessage(thrown.symbol, thrown.data)));
  } catch {
    // The error's data are too large to print, or are no list.
    return new EmacsError(name, name);
  } finally {
    switchTo(outer);
  }
}

function* runToplevel<T>(evaluation: Evaluation, steps: () => Eval<T>): Task<T> {
  try {
    return yield* run(evaluation, steps);
  } catch (thrown) {
    throw asError(thrown, evaluation);
  }
}

/** An empty buffer, and a frontend that has a clipboard and nothing to show or ask with. */
export function withoutEditor(settings = defaultsOf(exposedSettings)): Context {
  let clipboard = '';
  const available: Partial<Frontend> = {
    message() {},
    highlight() {},
    *buffers() {
      return [];
    },
    *readClipboard() {
      return clipboard;
    },
    *writeClipboard(text) {
      clipboard = text;
    },
  };
  const refuse = (): never => {
    throw new EmacsError('error', 'There is no editor here');
  };
  const frontend = new Proxy(available, { get: (_, name: keyof Frontend) => available[name] ?? refuse }) as Frontend;
  const documents = { holding: () => undefined };
  const ports = new Proxy({}, { get: (_, name) => (name === 'documents' ? documents : refuse()) }) as Context['ports'];
  return { buffer: new Buffer('', ' *temp*'), settings, args: {}, history: new History(), frontend, ports };
}

/** Evaluates each form of a text, and gives the last value. `onForm` is told where each starts. */
export function* evaluateAll(source: string, onForm?: (offset: number) => void): Eval<Value> {
  let value: Value = nil;
  for (const reader = new Reader(source); reader.hasMore();) {
    onForm?.(reader.offset);
    value = yield evaluate(yield* reader.reading(), TOP_LEVEL);
  }
  return value;
}

/** Runs some of the user's own Lisp, which sees no document. */
function runAsLoaded<T>(settings: Settings, steps: () => Eval<T>): Task<T> {
  const evaluation = evaluationOf(withoutEditor(settings), editorInterpreter);
  loaders.add(evaluation.context.frontend);
  created(evaluation.buffer);
  return runToplevel(evaluation, steps);
}

/** Does nothing unless the file has changed. */
export function* loadInitFile(context: Context): Task {
  const source = yield* initFileText(context);
  if (source === editorInterpreter.initFile) return;
  yield* loadInitForms(context, source, (steps) => runAsLoaded(context.settings, steps));
  remember(editorInterpreter, 'initFile');
  remember(editorInterpreter, 'definitions');
  // The setting's definitions come after the file's, and so win.
  [editorInterpreter.initFile, editorInterpreter.definitions] = [source, ''];
}

function* loadDefinitions(settings: Settings): Task {
  const source = settings['lisp-definitions'].join('\n');
  if (source === editorInterpreter.definitions) return;
  try {
    yield* runAsLoaded(settings, () => evaluateAll(source));
  } catch (error) {
    if (!(error instanceof EmacsError) || error instanceof Quit) throw error;
    throw new EmacsError(error.symbol, `In the setting emacs-search.lisp-definitions: ${error.message}`);
  }
  remember(editorInterpreter, 'definitions');
  editorInterpreter.definitions = source;
}

/** Runs Lisp for a command, in its buffer and with the user's definitions. */
export function* runLisp<T>(context: Context, steps: () => Eval<T>, budget?: Budget): Task<T> {
  if (!loaders.has(context.frontend)) {
    yield* loadInitFile(context);
    yield* loadDefinitions(context.settings);
  }
  return yield* runToplevel(evaluationOf(context, editorInterpreter, budget), steps);
}

/** Runs what reads Lisp and evaluates none. */
export function readingLisp<T>(context: Context, read: () => T): T {
  return runToEnd(
    runToplevel(evaluationOf(context, editorInterpreter), function* () {
      return read();
    }),
  );
}

/**
 * Evaluates one form in an empty buffer, and gives its value as `prin1` prints it. Nothing lasts from one call to the
 * next. An error has the name of its Lisp condition in `symbol`.
 */
export function evalLisp(source: string): string {
  const evaluation = evaluationOf(withoutEditor(), new Interpreter(true), Budget.forText(source.length));
  evaluation.buffer.buffer.syntaxTable = evaluation.interpreter.standardSyntaxTable;
  return runToEnd(
    runToplevel(evaluation, function* () {
      return print(yield evaluate(readOne(source), TOP_LEVEL));
    }),
  );
}
