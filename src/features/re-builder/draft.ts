// The builder's text as a regexp, in each of its three syntaxes.
import { EmacsError, Quit } from '../../base/errors';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { InvalidRegexp } from '../../engine/regexp/errors';
import type { Regexp } from '../../engine/regexp/types';
import { compileQuery } from '../../engine/search/query';
import { lispString, readLispString } from './lisp-string';
import { translateRx } from './rx-form';
import { Fault, type Source } from './source';

export type BuilderSyntax = Settings['reb-re-syntax'];

export interface Draft {
  /** Undefined if the text does not even spell out a regexp. */
  source?: Source;
  /** Undefined if there is a fault, or if the regexp is empty. */
  regexp?: Regexp;
  fault?: Fault;
}

export interface DraftOptions {
  syntax: BuilderSyntax;
  caseFold: boolean;
  target: Buffer;
  settings: Settings;
}

export function* readDraft(text: string, { syntax, caseFold, target, settings }: DraftOptions): Task<Draft> {
  let source: Source | undefined;
  try {
    source = yield* sourceOf(text, syntax, settings);
    if (!source.regexp) return { source };
    return { source, regexp: compileQuery({ text: source.regexp, mode: 'regexp', caseFold }, target, settings) };
  } catch (error) {
    if (!(error instanceof EmacsError) || error instanceof Quit) throw error;
    if (error instanceof Fault) return { fault: error };
    const span = error instanceof InvalidRegexp && source?.locate?.({ start: error.position, end: error.end });
    return { source, fault: new Fault(error.message, span || { start: 0, end: text.length }) };
  }
}

function* sourceOf(text: string, syntax: BuilderSyntax, settings: Settings): Task<Source> {
  if (syntax === 'string') return { regexp: text, locate: ({ start, end }) => ({ start, end }) };
  return syntax === 'read' ? readLispString(text) : { regexp: yield* translateRx(text, settings) };
}

export function writeDraft(regexp: string, syntax: BuilderSyntax): string {
  if (syntax !== 'rx') return syntax === 'read' ? lispString(regexp) : regexp;
  return regexp ? `'(seq (regexp ${lispString(regexp)}))` : "'(seq )";
}
