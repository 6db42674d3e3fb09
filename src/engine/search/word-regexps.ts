// The regexps behind word and symbol search. With `lax`, the last word may be the start of a longer one.
import type { SyntaxTable } from '../characters/syntax-table';
import { regexpQuote } from '../regexp/quote';

const NOT_SYMBOL = `\\(?:${[...'-.()"\\/$\'<>!|'].map((syntax) => `\\s${syntax}`).join('\\|')}\\)+`;

export function wordSearchRegexp(text: string, table: SyntaxTable, lax = false): string {
  return joinRuns(splitRuns(text, table, 'w'), '\\W+', '\\<', lax ? '' : '\\>');
}

export function symbolSearchRegexp(text: string, table: SyntaxTable, lax = false): string {
  return joinRuns(splitRuns(text, table, 'w_'), NOT_SYMBOL, '\\_<', lax ? '' : '\\_>');
}

/** The runs of characters of the given syntax classes, with an empty run at an end that has another character. */
function splitRuns(text: string, table: SyntaxTable, classes: string): string[] {
  const runs = [''];
  for (const character of text) {
    if (classes.includes(table.classOf(character.codePointAt(0)!))) runs[runs.length - 1] += character;
    else if (runs.length === 1 || runs.at(-1)) runs.push('');
  }
  return runs;
}

function joinRuns(runs: string[], between: string, opening: string, closing: string): string {
  return (runs[0] && opening) + runs.map(regexpQuote).join(between) + (runs.at(-1) && closing);
}
