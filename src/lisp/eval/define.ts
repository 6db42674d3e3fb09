// How built-ins are defined. `names` holds a name and its aliases, with spaces between them.
import { descend } from '../data/limits';
import {
  type BuiltinVariable,
  Cons,
  intern,
  type LexicalScope,
  nil,
  type Pending,
  type Result,
  SpecialForm,
  type Steps,
  Subr,
  type Value,
} from '../data/values';
import { MACRO } from './evaluate';
import type { Parameter } from './parameters';

type Parameters = readonly Parameter<unknown>[];
type Body<P extends Parameters> = (
  ...args: { -readonly [I in keyof P]: P[I] extends Parameter<infer T> ? (unknown extends T ? never : T) : never }
) => Result | Steps;

function subr<P extends Parameters>(name: string, parameters: P, body: Body<P>): Subr {
  const last = parameters.at(-1);
  const fixed = parameters.length - Number(last?.kind === 'rest');
  const min = parameters.filter(({ kind }) => !kind).length;
  return new Subr(name, min, fixed < parameters.length ? Infinity : fixed, (args) => {
    const converted: unknown[] = [];
    for (let i = 0; i < fixed; i++) converted.push(parameters[i](args[i] ?? nil));
    if (fixed < parameters.length) converted.push(args.slice(fixed).map((value) => last!(value)));
    return (body as (...args: unknown[]) => Result | Steps)(...converted);
  });
}

function define(names: string, make: (name: string) => Value): void {
  const all = names.split(' ');
  const definition = make(all[0]);
  for (const name of all) intern(name).builtin = definition;
}

export function defun<const P extends Parameters>(names: string, parameters: P, body: NoInfer<Body<P>>): void {
  define(names, (name) => subr(name, parameters, body));
}

export function defmacro<const P extends Parameters>(names: string, parameters: P, expand: NoInfer<Body<P>>): void {
  const guarded: Body<P> = (...args) => descend(() => expand(...args));
  define(names, (name) => new Cons(MACRO, subr(name, parameters, guarded)));
}

/** `min` is the least number of arguments. */
export function defspecial(names: string, min: number, run: (args: Value, scope: LexicalScope) => Pending): void {
  define(names, (name) => new SpecialForm(name, min, run));
}

export function defvar(name: string, initial: () => Result, more?: Partial<BuiltinVariable>): void {
  intern(name).variable = { initial, ...more };
}
