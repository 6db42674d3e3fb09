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
import { Fault, type Spelling } from './spelling';

export type BuilderSyntax = Settings['reb-re-syntax'];

export const BUILDER_LANGUAGES: Record<BuilderSyntax, string> = {
  string: 'emacs-regexp',
  read: 'emacs-regexp-read',
  rx: 'emacs-regexp-rx',
};

/** What the builder's text comes to. */
export interface Reading {
  /** Undefined if the text does not even spell out a regexp. */
  spelling?: Spelling;
  /** Undefined if there is a fault, or if the regexp is empty. */
  regexp?: Regexp;
  fault?: Fault;
}

export interface ReadingOptions {
  syntax: BuilderSyntax;
  caseFold: boolean;
  target: Buffer;
  settings: Settings;
}

export function* readRegexp(text: string, { syntax, caseFold, target, settings }: ReadingOptions): Task<Reading> {
  let spelling: Spelling | undefined;
  try {
    spelling = yield* spellingOf(text, syntax, settings);
    if (!spelling.regexp) return { spelling };
    return { spelling, regexp: compileQuery({ text: spelling.regexp, mode: 'regexp', caseFold }, target, settings) };
  } catch (error) {
    if (!(error instanceof EmacsError) || error instanceof Quit) throw error;
    if (error instanceof Fault) return { fault: error };
    const span = error instanceof InvalidRegexp && spelling?.locate?.({ start: error.position, end: error.end });
    return { spelling, fault: new Fault(error.message, span || { start: 0, end: text.length }) };
  }
}

function* spellingOf(text: string, syntax: BuilderSyntax, settings: Settings): Task<Spelling> {
  if (syntax === 'string') return { regexp: text, locate: ({ start, end }) => ({ start, end }) };
  return syntax === 'read' ? readLispString(text) : { regexp: yield* translateRx(text, settings) };
}

export function writeRegexp(regexp: string, syntax: BuilderSyntax): string {
  if (syntax !== 'rx') return syntax === 'read' ? lispString(regexp) : regexp;
  return regexp ? `'(seq (regexp ${lispString(regexp)}))` : "'(seq )";
}
