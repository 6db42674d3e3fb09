// The file that `user-init-file` names. It was written for Emacs, so a form that cannot run here is passed over.
import { EmacsError, Quit } from '../base/errors';
import { withLf } from '../base/line-ends';
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import { counted } from '../base/wording';
import type { Context } from '../interaction/frontend';
import type { Ports } from '../interaction/ports';
import { perEditor } from '../interaction/ports/per-editor';
import { noteFor } from '../files/notes';
import { resolveUri } from '../files/uris';
import { isPreview } from './data/journal';
import { headOf } from './data/lists';
import { type Eval, TOP_LEVEL, type Value } from './data/values';
import { evaluate } from './eval/evaluate';
import { Reader } from './text/reader';

interface PassedOver {
  line: number;
  what: string;
}

/** The last warning, which is not given again when the file is saved with the same faults. */
const stateOf = perEditor(() => ({ warned: '' }));
/** By the frontends of commands. A replace runs Lisp at each match, and reads the file once. */
const texts = new WeakMap<object, string>();

/** A relative path starts at the home folder, since a workspace must have no say in it. */
export function initFileUri({ project: { machine } }: Ports, settings: Settings): string {
  return resolveUri(settings['user-init-file'], machine.home ?? 'file:///', machine);
}

/** As it is saved. It is empty if there is none. */
export function* initFileText({ ports, settings, frontend }: Context): Task<string> {
  const name = settings['user-init-file'];
  if (!name || texts.has(frontend)) return texts.get(frontend) ?? '';
  let text = '';
  try {
    text = withLf(new TextDecoder().decode(yield* ports.files.read(initFileUri(ports, settings))));
  } catch (error) {
    const { reason } = noteFor({ name }, error);
    warnOnce(ports, 'Emacs Search could not load user-init-file.', [`${name}: ${reason}.`]);
  }
  texts.set(frontend, text);
  return text;
}

/** Has `run` evaluate each form by itself, and tells the user of those that fail. */
export function* loadInitForms(context: Context, source: string, run: (steps: () => Eval) => Task<unknown>): Task {
  const reader = new Reader(source);
  const passedOver: PassedOver[] = [];
  while (reader.offset < source.length) {
    let start = reader.offset;
    let form: Value | undefined;
    try {
      yield* run(function* () {
        if (!reader.hasMore()) return;
        start = reader.offset;
        yield evaluate((form = yield* reader.reading()), TOP_LEVEL);
      });
    } catch (error) {
      if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
      passedOver.push({ line: lineAt(source, start), what: describe(form, error) });
      // By Emacs's convention, the next form starts with a parenthesis in the first column.
      if (form === undefined) reader.offset = source.indexOf('\n(', start) + 1 || source.length;
    }
  }
  // A preview takes its loading back, and refuses forms that can run.
  if (source && !isPreview()) report(context, passedOver);
}

/** From 1. */
export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

function describe(form: Value | undefined, { symbol, message }: EmacsError): string {
  const head = form === undefined ? undefined : headOf(form);
  if (!head) return message;
  return symbol === 'void-function' && message.endsWith(` ${head}`) ? head : `${head} (${message})`;
}

function report({ ports, settings }: Context, passedOver: readonly PassedOver[]): void {
  const heading = `Emacs Search loaded ${settings['user-init-file']}, and passed over ${counted(passedOver.length, 'form')}.`;
  const details = passedOver.map(({ line, what }) => `Line ${line}: ${what}.`);
  warnOnce(ports, heading, details, JSON.stringify(passedOver.map(({ what }) => what)));
}

function warnOnce(ports: Ports, heading: string, details: readonly string[], gist = details.join()): void {
  const state = stateOf(ports);
  if (details.length > 0 && gist !== state.warned) ports.workbench.warn(heading, details);
  state.warned = gist;
}
