// Files as people have them. Each gives its bytes with a word in them.
import { encoded } from './play';

export type Sample = (word: string) => Buffer;

const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

export const JAPANESE = 'アカウントの設定を表示します。これは日本語の文章で、ファイルの中にあります。\n'.repeat(2);
export const CHINESE = '這是一個中文的檔案，我們可以在這裡看到許多功能，也可以在其他的地方使用它們。\n'.repeat(2);
export const RUSSIAN = 'Это обычный текст на русском языке, и его не нужно менять при поиске по проекту.\n'.repeat(2);

/** A document of one of these is saved as it was read. */
export const SAVED_AS_READ: Record<string, Sample> = {
  'utf-8.txt': (word) => utf8(`café ${word} 😀 \ufffd\n${word}\n`),
  'utf-8-mark.txt': (word) => utf8(`\ufeff${word} café\n`),
  'utf-16le.txt': (word) => utf16(`\ufeffcafé 😀\r\n${word}\r\n`),
  'utf-16be.txt': (word) => utf16(`\ufeffcafé\n${word}\n`).swap16(),
  'windows-1252.txt': (word) => encoded(`café € “${word}”\r\n`, 'windows1252'),
  'crlf.txt': (word) => utf8(`a  \r\n\r\n${word}\r\n${word}\r\n\r\n`),
  'no-final-newline.txt': (word) => utf8(`a\n${word}`),
};

/** These too, but they lack most accented letters. */
export const OTHER_SCRIPTS: Record<string, Sample> = {
  'shift-jis.txt': (word) => encoded(`${JAPANESE}表${word}\n`, 'shiftjis'),
  'big5.txt': (word) => encoded(`${CHINESE}功${word}\n`, 'cp950'),
  'windows-1251.txt': (word) => encoded(`${RUSSIAN}${word}\n`, 'windows1251'),
};

/** Saving a document of one of these would change more, for the reason given. */
export const HARMED_BY_SAVING: Record<string, [Sample, RegExp]> = {
  'mixed.txt': [(word) => utf8(`${word}\r\nb\nc ${word}\r\n`), /line ends are mixed/],
  'bare-cr.txt': [(word) => utf8(`a\r${word}\r`), /bare CRs/],
  'stray-bytes.txt': [
    (word) => Buffer.concat([utf8('é ü 😀 '), Buffer.of(0xe2, 0x82, 0x20, 0xff, 0x20), utf8(word), Buffer.of(0xc3)]),
    /not valid utf8/,
  ],
  'utf-16-no-mark.txt': [(word) => utf16(`${word} text\n`), /byte order mark/],
};

export const ALL_SAMPLES: Record<string, Sample> = {
  ...SAVED_AS_READ,
  ...OTHER_SCRIPTS,
  ...Object.fromEntries(Object.entries(HARMED_BY_SAVING).map(([name, [sample]]) => [name, sample])),
};

export function withWord(samples: Record<string, Sample>, word: string) {
  return Object.fromEntries(Object.entries(samples).map(([name, sample]) => [name, sample(word)]));
}
