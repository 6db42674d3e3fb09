// Padding strings, and cutting them to a length or a width.
import { downcase, upcase } from '../../engine/characters/case';
import { charWidth } from '../../engine/characters/width';
import { codingSystem } from '../conversions/coding';
import { cdr, toArray } from '../data/lists';
import { error, notSupported } from '../data/signals';
import { Cons, type Eval, nil, Str } from '../data/values';
import { defun } from '../eval/define';
import { character, fixnum, flag, maybe, natural, optional, str, string, unsupported } from '../eval/parameters';
import { display } from '../text/printer';
import { fitting, stringWidth } from '../text/width';
import { lengthOf, part, textOf } from './sequences';
import { repeated } from './strings';

defun('string-pad', [str, natural, optional(character), flag], (source, length, padding = 32, atStart) => {
  const filler = repeated(padding, length - lengthOf(source));
  return atStart ? filler + source.text : source.text + filler;
});

// With a coding system the limit is on bytes, and no character is cut in two.
defun('string-limit', [str, natural, flag, optional(codingSystem)], function* (source, length, fromEnd, coding): Eval {
  const excess = Math.max(0, lengthOf(source) - length);
  const kept = fromEnd ? part(source, excess) : part(source, 0, lengthOf(source) - excess);
  if (!coding) return kept;
  let bytes = '';
  for (const each of fromEnd ? [...textOf(kept)].reverse() : textOf(kept)) {
    const next = yield* coding.encode(each);
    if (bytes.length + next.length > length) break;
    bytes = fromEnd ? next + bytes : bytes + next;
    yield nil;
  }
  return bytes;
});
defun('string-truncate-left', [str, natural], (source, length) =>
  lengthOf(source) <= length ? source : `...${textOf(part(source, -Math.max(1, length - 3)))}`,
);

/** The shortest start of `text` that takes at least `columns`. */
function reaching(text: string, columns: number): string {
  const fits = columns > 0 ? fitting(text, columns - 1) : undefined;
  return fits === undefined ? '' : fits + ([...text.slice(fits.length, fits.length + 2)][0] ?? '');
}

defun(
  'truncate-string-to-width',
  [string, natural, optional(natural), optional(character), maybe, unsupported('text properties')],
  (text, end, start = 0, padding, ellipsis) => {
    const pad = (count: number): string => (padding === undefined ? '' : repeated(padding, count));
    const [width, skipped] = [stringWidth(text), reaching(text, start)];
    if (width < start) return pad(end);
    const wanted = ellipsis === nil ? '' : ellipsis instanceof Str ? ellipsis.text : '…';
    const mark = end < width && width > stringWidth(wanted) ? wanted : '';
    const room = end - stringWidth(mark) - stringWidth(skipped);
    const kept = reaching(fitting(text.slice(skipped.length), room), room);
    return pad(stringWidth(skipped) - start) + kept + pad(room - stringWidth(kept)) + mark;
  },
);
defun('string-width', [str, optional(fixnum), optional(fixnum)], (text, from, to) =>
  stringWidth(textOf(part(text, from, to))),
);
defun('char-width', [character], charWidth);

const SPEC = /%([ 0<>^_-]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g;

defun(
  'format-spec',
  [string, toArray, unsupported('the IGNORE-MISSING of format-spec'), unsupported('the SPLIT of format-spec')],
  (template, values) =>
    template.replace(SPEC, (_, flags: string, digits: string, precision: string | undefined, letter: string) => {
      if (letter === '%') return '%';
      if (/[<>]/.test(flags)) throw notSupported('the flags < and > of format-spec');
      const found = values.find((entry) => entry instanceof Cons && entry.car === letter.charCodeAt(0));
      if (found === undefined) throw error(`Invalid format character: ‘%${letter}’`);
      const text = fitting(display(cdr(found)), Number(precision ?? Infinity));
      const padding = repeated(flags.includes('0') ? 48 : 32, Number(digits) - stringWidth(text));
      const padded = flags.includes('-') ? text + padding : padding + text;
      return flags.includes('^') ? upcase(padded) : flags.includes('_') ? downcase(padded) : padded;
    }),
);
