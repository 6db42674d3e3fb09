// The encoding of a file that is not valid in the one that the user's settings give.
import { decode, guessEncodings, INVALID, isKnownEncoding } from './encodings';

/**
 * What is not certain about a text: which `characters` its bytes outside ASCII stand for; also their `boundaries`,
 * since in Shift-JIS and others the next byte may be the second half of one; or `everything`.
 */
export type Doubt = 'characters' | 'boundaries' | 'everything';

export interface Detected {
  encoding: string;
  doubt?: Doubt;
}

export const WESTERN = 'windows1252';

const MULTIBYTE = ['shiftjis', 'cp950', 'gb18030', 'euckr', 'eucjp'];
/** The detector's names, where VS Code's is not the same without hyphens. */
const NAMES: Record<string, string> = { Shift_JIS: 'shiftjis', Big5: 'cp950', 'ISO-8859-1': WESTERN };

const LONGEST_SAMPLE = 2 ** 16;
/** Of a long line, so much on each side of a byte outside ASCII is taken at a time. The detector is slow. */
const REACH = 2 ** 11;
/** The confidences at which the detector was right on Emacs's translated tutorials, cut into short pieces. */
const SURE_OF_MULTIBYTE = 80;
const SURE_OF_SINGLE_BYTE = 50;
const LIKELY = 25;
/** With fewer bytes outside ASCII, the detector goes by the English around them. */
const ENOUGH_BYTES = 20;

const LINE_FEED = 10;
const FIRST_TRAIL_BYTE = 0x30;
const isHigh = (byte: number): boolean => byte >= 0x80;

/** The lines that are not ASCII. The others would only make the file look English. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let [at, taken] = [0, 0]; at < bytes.length && sample.length < LONGEST_SAMPLE; at++) {
    if (!isHigh(bytes[at])) continue;
    const [lineStart, lineEnd] = [
      bytes.lastIndexOf(LINE_FEED, at) + 1,
      bytes.indexOf(LINE_FEED, at) + 1 || bytes.length,
    ];
    const start = Math.max(lineStart, taken, at - REACH);
    let end = Math.min(lineEnd, at + REACH);
    // A long line is cut after a byte that is a whole character in every encoding, if there is one.
    if (end < lineEnd) end = at + bytes.subarray(at, end).findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1;
    if (end === at) end = Math.min(lineEnd, at + LONGEST_SAMPLE);
    for (let index = start; index < end; index++) sample.push(bytes[index]);
    [at, taken] = [end - 1, end];
  }
  return Uint8Array.from(sample);
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}

/** `fallback` is what to assume where the bytes do not tell. */
export function detectEncoding(bytes: Uint8Array, fallback: string): Detected {
  const sample = sampleOf(bytes);
  const fits = (encoding: string): boolean => isKnownEncoding(encoding) && !decode(sample, encoding).includes(INVALID);
  const mayBeMultibyte = MULTIBYTE.some(fits);

  const asUtf8 = decode(sample, 'utf8');
  const [valid, invalid] = [count(asUtf8, /[\u0080-\ufffc]/g), count(asUtf8, /\ufffd/g)];
  // Text in other encodings is valid UTF-8 here and there by chance, but never nearly throughout.
  if (valid >= (mayBeMultibyte ? 10 : 1) * invalid) return { encoding: 'utf8' };

  const [best, second] = guessEncodings(sample)
    .map(({ name, confidence }) => ({ encoding: NAMES[name] ?? name.toLowerCase().replaceAll('-', ''), confidence }))
    .filter(({ encoding }) => !encoding.startsWith('utf') && fits(encoding));
  const confidence = best && best.confidence !== second?.confidence ? best.confidence : 0;
  const isMultibyte = MULTIBYTE.includes(best?.encoding);
  if (isMultibyte && confidence >= SURE_OF_MULTIBYTE) return { encoding: best.encoding };
  // A fallback of the user's own choosing says more than a few letters do.
  if (fallback !== WESTERN && fits(fallback)) return { encoding: fallback };

  const isForeign =
    !isMultibyte && confidence >= LIKELY && best.encoding !== WESTERN && sample.filter(isHigh).length >= ENOUGH_BYTES;
  const encoding = isForeign ? best.encoding : WESTERN;
  if (mayBeMultibyte) return { encoding, doubt: 'boundaries' };
  const isSure = isForeign ? confidence >= SURE_OF_SINGLE_BYTE : fallback === WESTERN && looksWestern(sample);
  return { encoding, doubt: isSure ? undefined : 'characters' };
}

/** Accented letters stand among plain ones. Whole words outside ASCII are in another script. */
function looksWestern(sample: Uint8Array): boolean {
  return !/\ufffd|[^\0-\x7f]{4}/.test(decode(sample, WESTERN));
}
