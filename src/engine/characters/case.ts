// Letter case, by Emacs's standard case table.
import { lazy } from '../../base/lazy';
import { codePointAt, widthOf } from './code-points';
import tables from './data/case.json';
import { syntaxTableFor } from './languages';
import type { SyntaxTable } from './syntax-table';
import { type EncodedSets, labelledRanges } from './tables';

/** All that a change of case asks of a syntax table: which characters are word constituents. */
export type CaseSyntax = Pick<SyntaxTable, 'classOf'>;

/** `table` as changes of case see it. With `case-symbols-as-words`, a symbol constituent is part of a word. */
export function caseSyntax(table: CaseSyntax, symbolsAsWords: boolean): CaseSyntax {
  if (!symbolsAsWords) return table;
  return { classOf: (codePoint) => (table.classOf(codePoint) === '_' ? 'w' : table.classOf(codePoint)) };
}

type Conversion = (character: string) => string;

function decodeMapping(offsets: EncodedSets): Map<number, number> {
  const mapping = new Map<number, number>();
  for (const [from, to, offset] of labelledRanges(offsets, Number)) {
    for (let codePoint = from; codePoint <= to; codePoint++) mapping.set(codePoint, codePoint + offset);
  }
  return mapping;
}

const up = lazy(() => decodeMapping(tables.up));
const down = lazy(() => decodeMapping(tables.down));

export function upcaseChar(codePoint: number): number {
  if (codePoint < 0x80) return codePoint >= 0x61 && codePoint <= 0x7a ? codePoint - 0x20 : codePoint;
  return up().get(codePoint) ?? codePoint;
}

export function downcaseChar(codePoint: number): number {
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint;
  return down().get(codePoint) ?? codePoint;
}

export function isUppercase(codePoint: number): boolean {
  return downcaseChar(codePoint) !== codePoint;
}

export function isLowercase(codePoint: number): boolean {
  return !isUppercase(codePoint) && upcaseChar(codePoint) !== codePoint;
}

/** Every character that has another case. */
export function casedCharacters(): number[] {
  return [...new Set([...up().keys(), ...down().keys()])];
}

// In a string, one character may become several: ß gives SS.
function withSpecialCases(special: Readonly<Record<string, string>>, usual: Conversion): Conversion {
  return (character) => special[character] ?? usual(character);
}

const toUpper = withSpecialCases(tables.specialUp, (c) => String.fromCodePoint(upcaseChar(codePointAt(c, 0))));
const toLower = withSpecialCases(tables.specialDown, (c) => String.fromCodePoint(downcaseChar(codePointAt(c, 0))));
const toTitle = withSpecialCases(tables.specialTitle, toUpper);

/** Converts with `rest` each character that follows a word constituent, and the others with `initial`. */
function convert(text: string, table: CaseSyntax, initial: Conversion, rest: Conversion): string {
  const isWordAt = (offset: number): boolean =>
    offset < text.length && table.classOf(codePointAt(text, offset)) === 'w';
  const result: string[] = [];
  for (let at = 0, inWord = false; at < text.length;) {
    const character = text.slice(at, at + widthOf(codePointAt(text, at)));
    const converted = inWord ? rest(character) : initial(character);
    const isFinalSigma = inWord && character === 'Σ' && converted === 'σ' && !isWordAt(at + 1);
    result.push(isFinalSigma ? 'ς' : converted);
    inWord = isWordAt(at);
    at += character.length;
  }
  return result.join('');
}

const NOT_ASCII = /[\u0080-\uffff]/;

export function upcase(text: string): string {
  return NOT_ASCII.test(text) ? convert(text, syntaxTableFor(), toUpper, toUpper) : text.toUpperCase();
}

/** The syntax table tells where a word ends, for Greek's final sigma. */
export function downcase(text: string, table: CaseSyntax = syntaxTableFor()): string {
  return NOT_ASCII.test(text) ? convert(text, table, toLower, toLower) : text.toLowerCase();
}

export function capitalize(text: string, table: CaseSyntax): string {
  return convert(text, table, toTitle, toLower);
}

export function upcaseInitials(text: string, table: CaseSyntax): string {
  return convert(text, table, toTitle, (character) => character);
}
