// The scanner's state at any offset. States are cached along the text, and an edit discards only those after it.
import { spend, type Task } from '../../base/task';
import type { Syntax } from '../characters/syntax-table';
import type { Buffer } from './buffer';
import { REACH } from '../code/literal-rules';
import { firstChangeSince, type Revision } from './marker';
import { initialState, type Literal, type ParseState, Scanner } from '../code/parse-sexp';

const SPACING = 256;

interface Cache {
  readonly syntax: Syntax;
  readonly language: string | undefined;
  revision: Revision;
  /** The first state at or after each multiple of SPACING from the origin. */
  readonly states: ParseState[];
  /** Where the last question stopped. The next is usually a little further on. */
  latest?: ParseState;
}

const caches = new WeakMap<Buffer, Cache>();

function cacheOf(buffer: Buffer, origin: number): Cache {
  const { syntaxTable, language, revision } = buffer;
  let cache = caches.get(buffer);
  if (cache?.syntax !== syntaxTable.syntax || cache.language !== language || cache.states[0].offset !== origin) {
    cache = { syntax: syntaxTable.syntax, language, revision, states: [initialState(origin)] };
    caches.set(buffer, cache);
  }
  if (cache.revision !== revision) {
    const validUpTo = firstChangeSince(cache.revision) - REACH;
    while (cache.states.length > 1 && cache.states.at(-1)!.offset > validUpTo) cache.states.pop();
    if (cache.latest && cache.latest.offset > validUpTo) cache.latest = undefined;
    cache.revision = revision;
  }
  return cache;
}

/** A scanner that has passed every token that ends by `offset`. */
function* scanTo(buffer: Buffer, offset: number, origin: number): Task<Scanner> {
  const cache = cacheOf(buffer, origin);
  const { states, latest, revision } = cache;
  let index = Math.min(states.length - 1, Math.floor((offset - origin) / SPACING));
  if (states[index].offset > offset) index--;
  const isNearer = latest && latest.offset <= offset && latest.offset > states[index].offset;
  const state = { ...(isNearer ? latest : states[index]) };
  const scanner = new Scanner(buffer, state);
  while (state.offset < offset) {
    scanner.look();
    if (scanner.tokenEnd > offset) break;
    scanner.take();
    if (state.offset >= origin + states.length * SPACING) states.push({ ...state });
    if (!spend(2)) continue;
    yield;
    if (buffer.revision !== revision) return yield* scanTo(buffer, Math.min(offset, buffer.size), origin);
  }
  cache.latest = state;
  return scanner;
}

/** The state at `offset`, or just before it if that is in the middle of a delimiter or an escape. */
export function* syntaxPpss(buffer: Buffer, offset: number): Task<Readonly<ParseState>> {
  return (yield* scanTo(buffer, offset, buffer.pointMin)).state;
}

/** The string or comment that the character after `offset` is part of. Its delimiters count. */
export function* literalAt(buffer: Buffer, offset: number, origin = 0): Task<Literal | undefined> {
  const scanner = yield* scanTo(buffer, offset, origin);
  if (offset < buffer.size) scanner.look();
  return offset < buffer.size ? scanner.literal : scanner.state.literal;
}
