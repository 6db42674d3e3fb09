// `json-encode`.
import { HashTable } from '../data/hash-table';
import { descend } from '../data/limits';
import { toArray } from '../data/lists';
import { error } from '../data/signals';
import { Cons, isKeyword, isNumber, nameOf, nil, Str, Sym, t, type Value, Vector } from '../data/values';
import { defun } from '../eval/define';
import { any, designator } from '../eval/parameters';
import { joinTexts } from '../library/sequences';
import { display } from '../text/printer';

type Member = [key: Value, value: Value];

function encodeName(name: Value): string {
  return JSON.stringify(isKeyword(name) ? name.name.slice(1) : designator(name));
}

function encodeObject(members: Member[]): string {
  const texts = members.map(([key, value]) => `${encodeName(key)}:${encode(value)}`);
  return `{${joinTexts(texts, ',')}}`;
}

/** The members of a list that is an association list or a property list. */
function membersOf(items: Value[]): Member[] | undefined {
  const isEntry = (item: Value): item is Cons =>
    item instanceof Cons && (item.car instanceof Sym || item.car instanceof Str);
  if (items.every(isEntry)) return items.map(({ car, cdr }) => [car, cdr]);
  const keys = items.filter((_, i) => i % 2 === 0);
  return items.length % 2 === 0 && keys.every(isKeyword) ? keys.map((key, i) => [key, items[2 * i + 1]]) : undefined;
}

function encode(value: Value): string {
  if (value === t) return 'true';
  if (value === nil) return 'null';
  if (nameOf(value) === ':json-false') return 'false';
  if (value instanceof Sym || value instanceof Str) return encodeName(value);
  if (isNumber(value)) return display(value);
  return descend(() => {
    if (value instanceof HashTable) return encodeObject(value.entries().map((entry) => [entry.key, entry.value]));
    if (!(value instanceof Cons || value instanceof Vector)) throw error('Unknown JSON error', value);
    const members = value instanceof Cons && membersOf(toArray(value));
    if (members) return encodeObject(members);
    return `[${joinTexts((value instanceof Cons ? toArray(value) : value.items).map(encode), ',')}]`;
  });
}

defun('json-encode', [any], encode);
defun('json-encode-string', [any], encodeName);
