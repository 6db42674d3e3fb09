// What the regexp benchmark searches for, and in what. The texts come with TypeScript, so every checkout has them.
import fs from 'node:fs';

export const TEXT_SIZE = 4_000_000;

const SOURCES = {
  code: ['typescript.js'],
  prose: ['lib.dom.d.ts', 'lib.es5.d.ts'],
  world: ['ru', 'ja', 'zh-cn', 'ko', 'fr', 'pl'].map((language) => `${language}/diagnosticMessages.generated.json`),
};

export type TextName = keyof typeof SOURCES;

export function readText(name: TextName): string {
  const read = (file: string): string => fs.readFileSync(require.resolve(`typescript/lib/${file}`), 'utf8');
  const whole = SOURCES[name].map(read).join('').replaceAll('\r', '');
  // Decoding gives one flat string, as a document's text is.
  return Buffer.from(whole.repeat(Math.ceil(TEXT_SIZE / whole.length)).slice(0, TEXT_SIZE)).toString();
}

export interface Workload {
  name: string;
  text: TextName;
  regexp: string;
  /** The same in JavaScript's syntax. A backward search has none. */
  native?: string;
  caseFold?: boolean;
}

const r = String.raw;
const WORD = r`[\p{L}\p{N}$%]`;
const alike = (regexp: string): { regexp: string; native: string } => ({ regexp, native: regexp });
const anyOf = (words: string): { regexp: string; native: string } => ({
  regexp: words.replaceAll(' ', r`\|`),
  native: words.replaceAll(' ', '|'),
});

// prettier-ignore
export const WORKLOADS: Workload[] = [
  { name: 'rare literal', text: 'code', ...alike('createSourceFile') },
  { name: 'rare literal, folded', text: 'prose', ...alike('selection'), caseFold: true },
  { name: 'common literal, folded', text: 'prose', ...alike('and'), caseFold: true },
  { name: 'one letter, folded', text: 'prose', ...alike('w'), caseFold: true },
  { name: 'Cyrillic literal, folded', text: 'world', ...alike('модуль'), caseFold: true },
  { name: 'Han literal', text: 'world', ...alike('模块') },
  { name: 'lax whitespace, folded', text: 'prose', ...alike('is[ \t]+not'), caseFold: true },
  { name: 'whole word', text: 'code', regexp: r`\<symbol\>`, native: `(?<!${WORD})symbol(?!${WORD})` },
  { name: 'keywords', text: 'code', ...anyOf('switch while continue break throw catch') },
  { name: 'unrelated words, folded', text: 'prose', ...anyOf('audio canvas pointer storage worker shader'), caseFold: true },
  { name: 'definitions with groups', text: 'code', regexp: r`^ *function \([a-zA-Z]+\)(\([^)]*\))`, native: r`^ *function ([a-zA-Z]+)\(([^)]*)\)` },
  { name: 'suffix literal', text: 'code', ...alike('[a-zA-Z]+Error') },
  { name: 'two suffixes', text: 'prose', regexp: r`[a-z]+ing \|[a-z]+ed `, native: '[a-z]+ing |[a-z]+ed ' },
  { name: 'addresses', text: 'prose', ...alike('https?://[^ )\n]+') },
  { name: 'line holding a word', text: 'prose', ...alike('^.*deprecated.*$'), caseFold: true },
  { name: 'trailing blanks', text: 'code', ...alike('[ \t]+$') },
  { name: 'numbers', text: 'code', regexp: r`[0-9]\{4,\}`, native: '[0-9]{4,}' },
  { name: 'camel case', text: 'code', ...alike('[a-z]+[A-Z][a-z]+') },
  { name: 'every word', text: 'world', regexp: '[[:alpha:]]+', native: r`[\p{L}\p{M}]+` },
  { name: 'strings with escapes', text: 'code', regexp: r`"\(?:[^"\]\|\\.\)*"`, native: r`"(?:[^"\\]|\\.)*"` },
  { name: 'strings in either quote, with groups', text: 'code', regexp: r`\(["']\)\([^"'\]\|\\.\)*\1`, native: r`(["'])([^"'\\]|\\.)*\1` },
  { name: 'comments, by a loop over a choice', text: 'prose', regexp: r`/\*\(?:[^*]\|\*+[^*/]\)*\*+/`, native: r`/\*(?:[^*]|\*+[^*/])*\*+/` },
  { name: 'indentation, by a loop over a choice', text: 'code', regexp: '^\\(?:    \\|\t\\)+}', native: r`^(?:    |\t)+\}` },
  { name: 'comments, non-greedy', text: 'code', regexp: '/\\*\\(.\\|\n\\)*?\\*/', native: r`/\*(.|\n)*?\*/` },
  { name: 'long lines', text: 'code', regexp: r`^.\{120,\}`, native: '^.{120,}' },
  { name: 'doubled letter', text: 'prose', regexp: r`\([a-z]\)\1`, native: r`([a-z])\1` },
  { name: 'repeated line', text: 'code', regexp: '^\\(.+\\)\n\\1$', native: r`^(.+)\n\1$` },
  { name: 'backward literal, folded', text: 'prose', regexp: 'selection', caseFold: true },
  { name: 'backward regexp', text: 'code', regexp: '^ *function [a-z]+' },
];
