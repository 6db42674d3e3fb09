// A replace as plain data: what a command's arguments and a recipe's steps say.
import type { Settings } from '../base/setting';
import type { SearchMode } from '../engine/search/query';
import type { Scope } from '../engine/search/scope';
import type { CommandArguments } from '../interaction/keys/input';
import { argument } from '../interaction/prompts/arguments';
import { queryOptions } from '../queries/query-arguments';
import { codeReplacement } from './code-replacement';
import { type ReplaceJob, type Replacement, replaceQuery, type Toggles } from './job';
import type { ReplacementLisp } from './replacement-lisp';
import { compileTemplate } from './template';

/** What is left out goes by the settings. */
export interface ReplaceOptions extends Partial<Toggles> {
  delimited?: boolean;
  backward?: boolean;
  mode?: SearchMode;
  caseFold?: boolean;
  laxWhitespace?: boolean;
}

export interface ReplaceSpec extends ReplaceOptions {
  from: string;
  to: string;
  /** `from` is a regexp, unless `mode` says otherwise, and `to` has escapes. */
  regexp: boolean;
}

export function optionsFrom(args: CommandArguments): ReplaceOptions {
  return {
    delimited: argument({ args }, 'delimited', 'boolean'),
    backward: argument({ args }, 'backward', 'boolean'),
    ...queryOptions({ args }),
    identifierStyle: argument({ args }, 'identifierStyle', 'boolean'),
  };
}

export function replacementOf({ from, to, regexp, mode }: ReplaceSpec, lisp: ReplacementLisp): Replacement {
  if (mode === 'code') return codeReplacement(from, to, lisp);
  return regexp ? compileTemplate(to, lisp) : to;
}

/** A job that asks nothing. */
export function jobFor(spec: ReplaceSpec, replacement: Replacement, settings: Settings, scope?: Scope): ReplaceJob {
  const { from, regexp, delimited, mode, backward, syntaxFilter, identifierStyle } = spec;
  if (mode === 'code') {
    const query = { text: from, mode, caseFold: false, syntaxFilter, scope };
    return { query, replacement, literal: true, ask: false, backward, identifierStyle: false };
  }
  const usual = replaceQuery(from, { regexp: mode ? mode === 'regexp' : regexp, delimited }, settings);
  const query = {
    ...usual,
    mode: delimited ? usual.mode : (mode ?? usual.mode),
    caseFold: spec.caseFold ?? usual.caseFold,
    laxWhitespace: spec.laxWhitespace ?? usual.laxWhitespace,
    syntaxFilter,
    scope,
  };
  return { query, replacement, literal: !regexp, ask: false, backward, identifierStyle };
}
