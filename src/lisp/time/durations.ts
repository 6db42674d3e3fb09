// `format-seconds`.
import { error } from '../data/signals';
import { Float } from '../data/values';
import { defun } from '../eval/define';
import { string } from '../eval/parameters';
import { format } from '../text/format';
import { asFloat, DAY, timestamp } from './timestamps';

const UNITS = {
  y: ['year', 365 * DAY],
  d: ['day', DAY],
  h: ['hour', 3600],
  m: ['minute', 60],
  s: ['second', 1],
} as const;
const DIRECTIVE = /%(\.?\d+)?(?:,(\d+))?([^])/g;

/** How many of each unit there are, given the units that the template has. */
function amountsOf(letters: string[], seconds: number): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const [letter, [, size]] of Object.entries(UNITS)) {
    if (!letters.includes(letter)) continue;
    amounts.set(letter, letter === 's' ? seconds : Math.floor(seconds / size));
    seconds -= amounts.get(letter)! * size;
  }
  return amounts;
}

function formatAmount(amount: number, [, width = '', decimals, letter]: RegExpExecArray): string {
  const text = decimals
    ? format(`%${width.replace('.', '0')}.${decimals}f`, [new Float(amount)])
    : format(`%${width}d`, [new Float(amount)]);
  const [name] = UNITS[letter.toLowerCase() as keyof typeof UNITS];
  return /[a-z]/.test(letter) ? text : `${text} ${name}${Math.floor(amount) === 1 ? '' : 's'}`;
}

defun('format-seconds', [string, timestamp], (template, stamp) => {
  const directives = [...template.matchAll(DIRECTIVE)];
  const letters = directives.map((directive) => directive[3].toLowerCase());
  letters.forEach((letter, i) => {
    if (!'ydhmszx%'.includes(letter)) throw error(`Bad format specifier: ‘${letter}’`);
    if (letter !== '%' && letters.indexOf(letter) < i) throw error(`Multiple instances of specifier: ‘${letter}’`);
  });
  const amounts = amountsOf(
    letters,
    directives.some(([, , decimals]) => decimals) ? asFloat(stamp) : Math.round(asFloat(stamp)),
  );
  const units = letters.filter((letter) => amounts.has(letter));
  if (/[zx]/.test(letters.join('')) && units.join() !== [...amounts.keys()].join()) {
    throw error('Units are not in decreasing order of size');
  }
  // Each directive, with the text that follows it.
  const parts = directives.map((directive, i) => {
    const amount = amounts.get(letters[i]);
    const text = amount === undefined ? (letters[i] === '%' ? '%' : '') : formatAmount(amount, directive);
    return text + template.slice(directive.index + directive[0].length, directives[i + 1]?.index);
  });
  const isShown = (letter: string): boolean => (amounts.get(letter) ?? 0) >= 1;
  const first = letters.includes('z') ? letters.findIndex((letter) => letter === 'z' || isShown(letter)) : 0;
  const last = letters.includes('x') ? letters.findLastIndex((letter) => letter === 'x' || isShown(letter)) : Infinity;
  const head = letters.includes('z') ? '' : template.slice(0, directives[0]?.index);
  return (head + parts.slice(first, last + 1).join('')).trim();
});
