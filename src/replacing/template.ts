// The escapes that only the replace commands know: `\#`, `\,` and `\?`. The others are left to `replace-match`.
import { userError } from '../base/errors';
import type { Replacement } from './job';
import type { Expression, ReplacementLisp } from './replacement-lisp';

type Part = string | Pick<Expression, 'evaluate'>;

const COUNT: Part = {
  *evaluate(_buffer, _match, count) {
    return String(count);
  },
};

/** The offset of the first backslash from `from` on that has one of `characters` after it, or -1. */
export function findEscape(text: string, characters: string, from = 0): number {
  for (let at = text.indexOf('\\', from); at >= 0 && at + 1 < text.length; at = text.indexOf('\\', at + 2)) {
    if (characters.includes(text[at + 1])) return at;
  }
  return -1;
}

/** `template` with `…` for each `\?`. */
export function fillBlanks(template: string): string {
  return template.replace(/\\./gs, (escape) => (escape === '\\?' ? '…' : escape));
}

/** Throws Lisp's error if an expression cannot be read. */
export function compileTemplate(template: string, lisp: Pick<ReplacementLisp, 'read'>): Replacement {
  const parts: Part[] = [];
  let at = 0;
  for (let escape; (escape = findEscape(template, '#,', at)) >= 0;) {
    const expression = template[escape + 1] === ',' ? lisp.read(template, escape + 2) : undefined;
    parts.push(template.slice(at, escape), expression ?? COUNT);
    at = expression?.end ?? escape + 2;
  }
  return parts.length === 0 ? template : joined([...parts, template.slice(at)]);
}

/** A replacement that is one Lisp expression. */
export function compileExpression(source: string, lisp: Pick<ReplacementLisp, 'read'>): Replacement {
  const expression = lisp.read(source, 0);
  const rest = source.slice(expression.end).trim();
  if (rest) throw userError(`Trailing garbage following expression: ${rest}`);
  return joined([expression]);
}

/** Takes each of `strings` in turn, `times` times over. */
export function inRotation(strings: readonly string[], times = 1): Replacement {
  return function* (_match, count) {
    return strings[Math.floor(count / Math.max(1, times)) % strings.length] ?? '';
  };
}

function joined(parts: Part[]): Replacement {
  return function* (match, count, buffer) {
    let text = '';
    for (const part of parts) {
      text += typeof part === 'string' ? part : (yield* part.evaluate(buffer, match, count)).replaceAll('\\', '\\\\');
    }
    return text;
  };
}
