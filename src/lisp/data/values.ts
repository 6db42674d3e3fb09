// Lisp's data. An integer is a JavaScript number while that is exact, and a bigint beyond; all else is a LispObject.
import { CharacterIndex } from './character-index';
import { allocate, checkLength, scanned } from './limits';

export type Integer = number | bigint;
export type Value = Integer | LispObject;

/**
 * An evaluation in progress. It yields what it wants evaluated and is resumed with the value, so that Lisp's depth
 * is never JavaScript's. It may also pause as a Task does.
 */
export type Eval<T = Result | Pending> = Generator<Pending | Promise<unknown> | undefined, T, Value>;
export type Pending = Value | Steps;
// An interface, since a type alias may not refer to itself here.
export interface Steps extends Generator<Pending | Promise<unknown> | undefined, Result | Steps, Value> {}

/** What a built-in may give: an array is a list, a boolean is t or nil, and no value is nil. */
export type Result = Value | string | boolean | null | void | readonly Result[];

/** Runs steps that only pause, and call no Lisp. */
export function atOnce<T>(steps: Eval<T>): T {
  for (;;) {
    const step = steps.next(nil);
    if (step.done) return step.value;
  }
}

export abstract class LispObject {
  /** What `type-of` says. */
  abstract get type(): string;

  /** What stands between `#<` and `>` for an object that cannot be read back. */
  describe(): string {
    return this.type;
  }
}

/** What arithmetic and `equal` need to know of a marker, which can stand for a number. */
export abstract class MarkerBase extends LispObject {
  abstract get number(): number;
}

export class Sym extends LispObject {
  /** Its function and variable in a fresh interpreter. */
  builtin: Value | undefined;
  variable: BuiltinVariable | undefined;
  /** The name under which `cl-flet` keeps a function of this name among the lexical variables. */
  localFunction: Sym | undefined;
  readonly constant: boolean;

  constructor(
    readonly name: string,
    readonly interned = false,
  ) {
    super();
    allocate(128 + name.length);
    this.constant = interned && (name === 'nil' || name === 't' || name.startsWith(':'));
  }

  get type(): string {
    return 'symbol';
  }
}

export interface BuiltinVariable {
  initial(): Result;
  /** Setting it makes it local to the buffer. */
  perBuffer?: boolean;
  /** Takes each value that it is set to, in place of the usual cell. */
  store?(value: Value): void;
  /** Our functions act as if it had its initial value, so it may not be given another. */
  isFixed?: boolean;
  /** It is another name for the default value of this variable. */
  defaultOf?: Sym;
}

export const obarray = new Map<string, Sym>();

export function intern(name: string): Sym {
  let symbol = obarray.get(name);
  if (!symbol) obarray.set(name, (symbol = new Sym(name, true)));
  return symbol;
}

export const nil = intern('nil');
export const t = intern('t');

export class Float extends LispObject {
  constructor(readonly value: number) {
    super();
  }

  get type(): string {
    return 'float';
  }
}

export class Cons extends LispObject {
  constructor(
    public car: Value,
    public cdr: Value,
  ) {
    super();
    allocate(48);
  }

  get type(): string {
    return 'cons';
  }
}

export class Str extends LispObject {
  private cachedIndex: CharacterIndex | undefined;

  /**
   * JavaScript joins strings without copying them until the result is read. `rope` is the text in that state, and
   * `shared` is the length that has yet to be copied, which is charged when `text` is first read.
   */
  constructor(
    public rope: string,
    private shared = 0,
  ) {
    super();
    checkLength(rope.length);
    this.charge(64 + rope.length - shared);
  }

  get text(): string {
    if (this.shared > 0) this.charge(this.shared);
    this.shared = 0;
    return this.rope;
  }

  set text(text: string) {
    this.charge(text.length);
    this.rope = text;
    this.cachedIndex = undefined;
  }

  get index(): CharacterIndex {
    return (this.cachedIndex ??= new CharacterIndex(this.text));
  }

  get type(): string {
    return 'string';
  }

  private charge(length: number): void {
    allocate(length);
    scanned(length);
  }
}

export class Vector extends LispObject {
  /** A record is a vector whose first item names its type. */
  constructor(
    readonly items: Value[],
    readonly isRecord = false,
  ) {
    super();
    allocate(96 + 8 * items.length);
  }

  get type(): string {
    return 'vector';
  }
}

/** A lexical variable, and through `parent` all the others in sight. Null stands for dynamic binding. */
export type LexicalScope = Binding | null;

export interface Binding {
  readonly symbol: Sym;
  value: Value;
  readonly parent: LexicalScope;
}

export const TOP_LEVEL: Binding = { symbol: t, value: t, parent: null };

export class Closure extends LispObject {
  constructor(
    readonly parameters: Value,
    readonly body: Value,
    readonly scope: LexicalScope,
    /** A local function's last call takes no depth, so that `named-let` can loop. */
    readonly local = false,
  ) {
    super();
    allocate(128);
  }

  get type(): string {
    return 'interpreted-function';
  }
}

export class Subr extends LispObject {
  constructor(
    readonly name: string,
    readonly min: number,
    readonly max: number,
    /** It may change and keep the array. */
    readonly run: (args: Value[]) => Result | Steps,
  ) {
    super();
  }

  get type(): string {
    return 'subr';
  }

  override describe(): string {
    return `subr ${this.name}`;
  }
}

export class SpecialForm extends LispObject {
  constructor(
    readonly name: string,
    readonly min: number,
    readonly run: (args: Value, scope: LexicalScope) => Pending,
  ) {
    super();
  }

  get type(): string {
    return 'special-form';
  }

  override describe(): string {
    return `subr ${this.name}`;
  }
}

export function isSteps(result: Result | Steps): result is Steps {
  return typeof result === 'object' && !(result instanceof LispObject) && result !== null && !Array.isArray(result);
}

export function isInteger(value: unknown): value is Integer {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isNumber(value: unknown): value is Integer | Float {
  return isInteger(value) || value instanceof Float;
}

export function isCharacter(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= 0x10ffff;
}

export function isList(value: Value): boolean {
  return value === nil || value instanceof Cons;
}

export function isKeyword(value: Value): value is Sym {
  return value instanceof Sym && value.constant && value.name.startsWith(':');
}

/** The name of an interned symbol, for a `switch` over keywords. */
export function nameOf(value: Value | undefined): string | undefined {
  return value instanceof Sym && value.interned ? value.name : undefined;
}

export function toValue(result: Result): Value {
  switch (typeof result) {
    case 'number':
    case 'bigint':
      return result;
    case 'string':
      return new Str(result);
    case 'object':
      return result instanceof LispObject ? result : result ? listOf(result) : nil;
    default:
      return result ? t : nil;
  }
}

export function listOf(items: readonly Result[], tail: Value = nil): Value {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Cons(toValue(items[i]), result);
  return result;
}

export function list(...items: Result[]): Value {
  return listOf(items);
}
