// Lisp's errors on their way to a handler. They become EmacsErrors only when they leave Lisp, since a stack trace and
// a message cost far more than the `ignore-errors` that usually takes them.
import { intern, listOf, type Result, type Sym, type Value } from './values';

export class Signal {
  constructor(
    readonly symbol: Sym,
    readonly data: Value,
  ) {}
}

/** A `throw` on its way to its `catch`. */
export class Throw {
  constructor(
    readonly tag: Value,
    readonly value: Value,
  ) {}
}

export function signal(name: string, ...data: Result[]): Signal {
  return new Signal(intern(name), listOf(data));
}

export function error(message: string, ...data: Result[]): Signal {
  return signal('error', message, ...data);
}

/** For what Emacs can do and we cannot. */
export function notSupported(what: string): Signal {
  return error(`This Lisp does not support ${what}`);
}

export function wrongType(predicate: string, value: Result): Signal {
  return signal('wrong-type-argument', intern(predicate), value);
}

export function outOfRange(...data: Result[]): Signal {
  return signal('args-out-of-range', ...data);
}
