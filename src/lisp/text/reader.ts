// Text to data. The unfinished lists are kept in an array, so nesting is no danger.
import { HashTable } from '../data/hash-table';
import { allocate, scanned, work } from '../data/limits';
import { keywords, toArray } from '../data/lists';
import { parseNumber } from '../data/numbers';
import { signal, type Signal } from '../data/signals';
import { atOnce, type Eval, intern, list, listOf, nameOf, nil, Str, Sym, type Value, Vector } from '../data/values';
import { readCharacter } from './read-escape';

/** The prefixes that stand for a two-element list. */
export const SHORTHANDS = new Map([
  ["'", 'quote'],
  ["#'", 'function'],
  ['`', '`'],
  [',', ','],
  [',@', ',@'],
]);

const OPENER = /[(['`]|,@?|#'|#s\(/y;
const DOT = /\.(?![^\0- \u00a0"';([#?`,])/y;
const RADIX = /#(?:([xob])|(\d+)r)/iy;
const RADIXES: Record<string, number> = { x: 16, o: 8, b: 2 };
const BLANKS = /[\0- \u00a0]+|;[^\n]*/y;
const TOKEN_PART = /[^\0- \u00a0"';()[\]#`,\\]*/y;
const STRING_PART = /[^"\\]*/y;
const AFTER_CHARACTER = /[\0- "';()[\]#?`,.]|$/y;

interface Unfinished {
  readonly opener: string;
  readonly items: Value[];
  /** How many items came before the dot. */
  dot?: number;
}

function invalid(what: string): Signal {
  return signal('invalid-read-syntax', what);
}

export class Reader {
  constructor(
    private readonly text: string,
    public offset = 0,
  ) {}

  /** Skips blanks and comments, and says whether a form follows. */
  hasMore(): boolean {
    while (this.take(BLANKS));
    return this.offset < this.text.length;
  }

  read(): Value {
    return atOnce(this.reading());
  }

  /** As `read`, with pauses. */
  *reading(): Eval<Value> {
    const open: Unfinished[] = [];
    for (let tokens = 1; ; tokens++) {
      if (tokens % 1000 === 0) yield nil;
      let value = this.next(open);
      if (value === undefined) continue;
      for (let name; (name = SHORTHANDS.get(open.at(-1)?.opener ?? '')); open.pop()) value = list(intern(name), value);
      if (open.length === 0) return value;
      open[open.length - 1].items.push(value);
    }
  }

  /** Takes one token, and gives the value that it completes, if any. */
  private next(open: Unfinished[]): Value | undefined {
    if (!this.hasMore()) throw signal('end-of-file');
    work(4);
    const char = this.text[this.offset];
    if (char === ')' || char === ']') return this.close(open.pop(), char);
    const opener = this.take(OPENER)?.[0];
    if (opener) {
      allocate(96);
      open.push({ opener, items: [] });
    } else if (this.take(DOT)) {
      const inner = open.at(-1);
      if (inner?.opener !== '(' || inner.dot !== undefined || inner.items.length === 0) throw invalid('.');
      inner.dot = inner.items.length;
    } else return this.atom(char);
    return undefined;
  }

  private close(inner: Unfinished | undefined, closer: string): Value {
    this.offset++;
    if (!inner?.opener.endsWith(closer === ')' ? '(' : '[')) throw invalid(closer);
    const { opener, items, dot } = inner;
    if (opener === '[') return new Vector(items);
    if (opener === '#s(') return nameOf(items[0]) === 'hash-table' ? tableOf(items) : new Vector(items, true);
    if (dot === undefined) return listOf(items);
    if (items.length !== dot + 1) throw invalid(items.length > dot ? 'expected )' : ')');
    return listOf(items.slice(0, dot), items[dot]);
  }

  private atom(char: string): Value {
    if (char === '"') return this.string();
    if (char === '?') return this.character();
    if (char === '#') return this.hashSyntax();
    const start = this.offset;
    const name = this.token();
    const number = parseNumber(name);
    return number?.[1] === this.offset - start ? number[0] : intern(name);
  }

  private token(): string {
    let name = this.take(TOKEN_PART)![0];
    while (this.text[this.offset] === '\\') {
      if (this.offset + 1 === this.text.length) throw signal('end-of-file');
      name += this.text[this.offset + 1];
      this.offset += 2;
      name += this.take(TOKEN_PART)![0];
    }
    return name;
  }

  private hashSyntax(): Value {
    if (this.take(/##/y)) return intern('');
    if (this.take(/#:/y)) return new Sym(this.token());
    const prefix = this.take(RADIX);
    if (!prefix) throw invalid(this.text.slice(this.offset, this.offset + 2));
    const radix = prefix[1] ? RADIXES[prefix[1].toLowerCase()] : Number(prefix[2]);
    const digits = this.token();
    const number = radix >= 2 && radix <= 36 ? parseNumber(digits, radix) : undefined;
    if (number?.[1] !== digits.length) throw invalid(`integer, radix ${radix}`);
    return number[0];
  }

  private character(): number {
    const [code, end] = readCharacter(this.text, this.offset + 1, false);
    AFTER_CHARACTER.lastIndex = this.offset = end;
    if (code !== 32 && code !== 9 && !AFTER_CHARACTER.test(this.text)) throw invalid('?');
    return code;
  }

  private string(): Str {
    let result = '';
    for (this.offset++; ;) {
      result += this.take(STRING_PART)![0];
      if (this.take(/"/y)) return new Str(result);
      if (this.take(/\\[ \n]/y)) continue;
      const [code, end] = readCharacter(this.text, this.offset, true);
      if (code > 0x10ffff) throw invalid('Invalid modifier in string');
      result += String.fromCodePoint(code);
      this.offset = end;
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (!found) return null;
    scanned(found[0].length);
    this.offset = pattern.lastIndex;
    return found;
  }
}

function tableOf(items: Value[]): HashTable {
  const properties = items.slice(1).map((item, i) => (i % 2 === 0 ? intern(`:${nameOf(item)}`) : item));
  const { test, data = nil } = keywords(properties);
  const table = new HashTable(test);
  const entries = toArray(data);
  for (let i = 0; i + 1 < entries.length; i += 2) table.set(entries[i], entries[i + 1]);
  return table;
}

/** The one form that `text` holds. */
export function readOne(text: string): Value {
  const reader = new Reader(text);
  const form = reader.read();
  if (reader.hasMore()) throw signal('error', 'Trailing garbage following expression');
  return form;
}
