// Global, buffer-local and dynamically bound variables, and a symbol's other cells.
import { equal } from '../data/equality';
import { setEntry } from '../data/journal';
import { allocate } from '../data/limits';
import { cellsOf, setCar } from '../data/lists';
import { notSupported, signal } from '../data/signals';
import {
  type Cons,
  type Eval,
  intern,
  listOf,
  nil,
  type Pending,
  type Result,
  Sym,
  toValue,
  type Value,
} from '../data/values';
import { now } from './state';

/** What `makunbound` leaves. */
export const UNBOUND = new Sym('unbound');

export function defaultValue(symbol: Sym): Value | undefined {
  if (symbol.constant) return symbol;
  const { variable } = symbol;
  const value = now.interpreter.values.get(variable?.defaultOf ?? symbol) ?? (variable && toValue(variable.initial()));
  return value === UNBOUND ? undefined : value;
}

export function findValue(symbol: Sym): Value | undefined {
  const local = now.buffer.locals.get(symbol);
  return local === UNBOUND ? undefined : (local ?? defaultValue(symbol));
}

export function symbolValue(symbol: Sym): Value {
  const value = findValue(symbol);
  if (value === undefined) throw signal('void-variable', symbol);
  return value;
}

export function valueNamed(name: string): Value {
  return symbolValue(intern(name));
}

export function setNamed(name: string, value: Result): void {
  setValue(intern(name), toValue(value));
}

export function isSet(name: string): boolean {
  return valueNamed(name) !== nil;
}

export function isSpecial(symbol: Sym): boolean {
  return symbol.variable !== undefined || now.interpreter.declarations.has(symbol);
}

function isPerBuffer(symbol: Sym): boolean {
  return symbol.variable?.perBuffer ?? now.interpreter.declarations.get(symbol) === 'per-buffer';
}

export function checkSettable(symbol: Sym, value?: Value): Sym {
  if (symbol.constant) throw signal('setting-constant', symbol);
  if (value !== undefined && symbol.variable?.isFixed && !equal(value, toValue(symbol.variable.initial()))) {
    throw notSupported(`another value of ${symbol.name}`);
  }
  return symbol.variable?.defaultOf ?? symbol;
}

export function setDefault(symbol: Sym, value: Value): Value {
  setEntry(now.interpreter.values, checkSettable(symbol, value), value);
  return value;
}

export function setValue(symbol: Sym, value: Value): Value {
  const { locals } = now.buffer;
  if (symbol.variable?.store && !now.shadowed.includes(symbol)) {
    symbol.variable.store(value);
    return value;
  }
  if (!locals.has(symbol) && !(isPerBuffer(symbol) && !now.shadowed.includes(symbol))) return setDefault(symbol, value);
  setEntry(locals, checkSettable(symbol, value), value);
  return value;
}

/** Gives the entries of `map` these values while `body` runs. */
export function* rebinding(entries: [Map<Sym, Value>, Sym, Value][], body: () => Pending): Eval {
  const old = entries.map(([map, symbol]) => map.get(symbol));
  for (const [map, symbol, value] of entries) setEntry(map, symbol, value);
  try {
    return yield body();
  } finally {
    entries.forEach(([map, symbol], i) => setEntry(map, symbol, old[i]));
  }
}

export function* bindDynamically(bindings: readonly (readonly [Sym, Value])[], body: () => Pending): Eval {
  const { buffer, interpreter, shadowed } = now;
  const { length } = shadowed;
  const entries = bindings.map(([symbol, value]): [Map<Sym, Value>, Sym, Value] => [
    buffer.locals.has(symbol) ? buffer.locals : interpreter.values,
    checkSettable(symbol, value),
    value,
  ]);
  for (const [symbol] of bindings) if (isPerBuffer(symbol)) shadowed.push(symbol);
  try {
    return yield* rebinding(entries, body);
  } finally {
    shadowed.length = length;
  }
}

export function symbolFunction(symbol: Sym): Value {
  return now.interpreter.functions.get(symbol) ?? symbol.builtin ?? nil;
}

export function setFunction(symbol: Sym, definition: Value): void {
  if (symbol === nil) throw signal('setting-constant', symbol);
  allocate(64);
  setEntry(now.interpreter.functions, symbol, definition);
}

function propertyCell(symbol: Sym, property: Value): Cons | undefined {
  const cells = cellsOf(now.interpreter.plists.get(symbol) ?? nil);
  return cells.find((_, i) => i % 2 === 1 && cells[i - 1].car === property);
}

export function getProperty(symbol: Sym, property: Value): Value {
  return propertyCell(symbol, property)?.car ?? nil;
}

export function putProperty(symbol: Sym, property: Value, value: Value): Value {
  const { plists } = now.interpreter;
  const cell = propertyCell(symbol, property);
  if (cell) return setCar(cell, value);
  const old = cellsOf(plists.get(symbol) ?? nil).map(({ car }) => car);
  setEntry(plists, symbol, listOf([...old, property, value]));
  return value;
}
