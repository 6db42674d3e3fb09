// Code patterns for those who have no editor.
import { syntaxTableFor } from '../characters/languages';
import { compileRegexp } from '../regexp/compile';
import type { Regexp } from '../regexp/types';
import { codePatternRegexp } from './pattern-regexp';

export interface CodePatternOptions {
  /** A VS Code language id. */
  language?: string;
}

/** Throws an `InvalidRegexp` if `source` is faulty. */
export function compileCodePattern(source: string, { language }: CodePatternOptions = {}): Regexp {
  return compileRegexp(codePatternRegexp(source, { language, syntaxTable: syntaxTableFor(language) }), { language });
}
