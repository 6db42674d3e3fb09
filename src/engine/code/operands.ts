// An operand is a name or a literal with its calls, indexes and members. Each of those is a postfix.
import { type CodeMap, NOWHERE } from './code-map';
import { Kind, Mark } from './lexer';
import { elementEnd, followsOperand, termEnd, typeArgumentsEnd } from './terms';
import { gapEnd, gapStart, hasLineBreak, isKeyword, isMember, startsToken, wordAt, wordBefore } from './tokens';

const PREFIXES = new Set('- + ! ~ * ** & : ++ -- await typeof void delete not mut'.split(' '));
/** What ends a word of the shell, beside a blank. */
const SHELL_OPERATOR = /^[;|&<>]/;

export function isPrefix(map: CodeMap, at: number, word = wordAt(map, at)): boolean {
  if (map.dialect.family === 'lisp') return map.has(at, Mark.Prefix) || word === '@';
  return PREFIXES.has(word) && (map.kindAt(at) === Kind.Operator || isKeyword(map, at, word));
}

/** Passes an operator such as `-` or `await`, and the gap after it. */
export function prefixEnd(map: CodeMap, at: number): number {
  return map.dialect.family !== 'shell' && isPrefix(map, at) ? gapEnd(map, map.tokenEnd(at)) : NOWHERE;
}

/** Passes what an operand starts with. */
export function primaryEnd(map: CodeMap, at: number): number {
  if (!startsToken(map, at)) return NOWHERE;
  const word = wordAt(map, at);
  if (map.dialect.family === 'shell') return SHELL_OPERATOR.test(word) ? NOWHERE : termEnd(map, at);
  if (map.kindAt(at) === Kind.Operator) return word === '<' ? elementEnd(map, at) : NOWHERE;
  if (!isKeyword(map, at, word)) return termEnd(map, at);
  return word === 'new' ? nameEnd(map, gapEnd(map, at + word.length)) : NOWHERE;
}

export function nameEnd(map: CodeMap, at: number): number {
  return map.kindAt(at) === Kind.Name && map.has(at, Mark.TokenStart) ? map.tokenEnd(at) : NOWHERE;
}

/** Passes one postfix of the operand that has come as far as `at`. It stays at `at` if there is none. */
export function postfixEnd(map: CodeMap, at: number): number {
  const { family, members, postfixes } = map.dialect;
  const next = gapEnd(map, at);
  const touches = next === at;
  const kind = map.kindAt(next);
  const word = wordAt(map, next);
  if (family === 'lisp' || !startsToken(map, next) || kind === Kind.Close) return at;
  if (family === 'shell') return touches && !SHELL_OPERATOR.test(word) ? termEnd(map, at) : at;
  if (members.includes(word)) return memberEnd(map, gapEnd(map, next + word.length)) ?? at;
  // A bracket at the start of a line more likely starts a statement, and a brace after a blank a block.
  if (kind === Kind.Open) return touches || (word !== '{' && !hasLineBreak(map, at, next)) ? map.groupEnd(next) : at;
  if (!touches) return at;
  if (kind === Kind.String) return map.groupEnd(at);
  if (word === '<') return Math.max(typeArgumentsEnd(map, at), at);
  return postfixes.includes(word) ? at + word.length : at;
}

/** What follows a dot: a name, the bracket of `?.[0]`, or the type arguments of `.<T>name` and `::<T>`. */
function memberEnd(map: CodeMap, at: number): number | undefined {
  if (map.kindAt(at) === Kind.Open) return map.groupEnd(at);
  const afterTypes = wordAt(map, at) === '<' ? typeArgumentsEnd(map, at) : NOWHERE;
  const end = Math.max(afterTypes, nameEnd(map, Math.max(afterTypes, at)));
  return end === NOWHERE ? undefined : end;
}

/** False in the middle of an operand. */
export function startsOperand(map: CodeMap, at: number): boolean {
  if (!startsToken(map, at) || isMember(map, at)) return false;
  if (map.dialect.family === 'lisp') return !isPrefix(map, at - 1);
  if (wordBefore(map, at) === 'new' && map.dialect.keywords.includes('new')) return false;
  const last = gapStart(map, at);
  if (map.dialect.family === 'shell')
    return last < at || (primaryEnd(map, map.tokenStart(at)) !== at && map.kindAt(at - 1) < Kind.Close);
  return map.kindAt(at) === Kind.Name || !followsOperand(map, at) || postfixEnd(map, last) === last;
}
