// The evaluator. Each function here gives a value at once if it can, and else the steps that will give it.
import { work } from '../data/limits';
import { car, cdr, headOf, toArray } from '../data/lists';
import { signal, wrongType } from '../data/signals';
import {
  type Binding,
  Closure,
  Cons,
  type Eval,
  intern,
  isSteps,
  type LexicalScope,
  nil,
  type Pending,
  type Result,
  SpecialForm,
  type Steps,
  Subr,
  Sym,
  toValue,
  type Value,
} from '../data/values';
import { bindDynamically, checkSettable, isSpecial, symbolFunction, symbolValue } from './variables';

/** How deep forms are evaluated on JavaScript's stack before the rest is left to the trampoline in run.ts. */
const DIRECT_DEPTH = 40;
const OPTIONAL = intern('&optional');
const REST = intern('&rest');
export const MACRO = intern('macro');

export type Bindings = readonly (readonly [Sym, Value])[];

let depth = 0;

export function evaluate(form: Value, scope: LexicalScope): Pending {
  if (form instanceof Sym) return form.constant ? form : (lookUp(form, scope)?.value ?? symbolValue(form));
  if (!(form instanceof Cons)) return form;
  if (depth >= DIRECT_DEPTH) return later(() => evaluate(form, scope));
  work(1);
  depth++;
  try {
    return evaluateCall(form, scope);
  } finally {
    depth--;
  }
}

export function* later(compute: () => Pending): Eval {
  return compute();
}

export function pendingOf(result: Result | Steps): Pending {
  return isSteps(result) ? result : toValue(result);
}

export function then(pending: Pending, next: (value: Value) => Pending): Pending {
  return isSteps(pending) ? after(pending, next) : next(pending);
}

function* after(steps: Steps, next: (value: Value) => Pending): Eval {
  return next(yield steps);
}

export function lookUp(symbol: Sym, scope: LexicalScope): Binding | undefined {
  let passed = 0;
  for (; scope && scope.symbol !== symbol; scope = scope.parent) passed++;
  if (passed > 32) work(passed >> 5);
  return scope ?? undefined;
}

export function localFunction(name: Value, scope: LexicalScope): Value | undefined {
  return name instanceof Sym && name.localFunction ? lookUp(name.localFunction, scope)?.value : undefined;
}

/** Follows aliases. Gives nil for a symbol that names no function. */
export function indirectFunction(name: Value): Value {
  let definition = name;
  for (let hops = 0; definition instanceof Sym && definition !== nil; hops++) {
    if (hops > 100) throw signal('cyclic-function-indirection', name);
    definition = symbolFunction(definition);
  }
  return definition;
}

export function isMacro(definition: Value): definition is Cons {
  return definition instanceof Cons && definition.car === MACRO;
}

function evaluateCall(form: Cons, scope: LexicalScope): Pending {
  const { car: name, cdr: rest } = form;
  const definition = localFunction(name, scope) ?? indirectFunction(name);
  if (definition instanceof SpecialForm) {
    let count = 0;
    for (let cell = rest; count < definition.min && cell instanceof Cons; cell = cell.cdr) count++;
    if (count < definition.min) throw signal('wrong-number-of-arguments', name, count);
    return definition.run(rest, scope);
  }
  if (isMacro(definition)) return evaluateMacro(form, definition, scope);
  if (definition === nil) throw signal('void-function', name);
  const callee = headOf(name) === 'lambda' ? closureOf(cdr(name), scope) : definition;
  return withArguments(callee, name, [], rest, scope);
}

function withArguments(callee: Value, name: Value, args: Value[], forms: Value, scope: LexicalScope): Pending {
  for (; forms instanceof Cons; forms = forms.cdr) {
    const value = evaluate(forms.car, scope);
    if (isSteps(value)) return resumeArguments(value, callee, name, args, forms.cdr, scope);
    if (args.push(value) > 8) work(4);
  }
  if (forms !== nil) throw wrongType('listp', forms);
  return invoke(callee, name, args);
}

function* resumeArguments(
  steps: Steps,
  callee: Value,
  name: Value,
  args: Value[],
  forms: Value,
  scope: LexicalScope,
): Eval {
  args.push(yield steps);
  return withArguments(callee, name, args, forms, scope);
}

/** A macro call is expanded once, so that a loop does not pay for it again. */
const expansions = new WeakMap<Cons, { macro: Cons; expansion: Value }>();

function evaluateMacro(form: Cons, macro: Cons, scope: LexicalScope): Pending {
  const known = expansions.get(form);
  if (known?.macro === macro) return evaluate(known.expansion, scope);
  return then(invoke(macro.cdr, form.car, toArray(form.cdr)), (expansion) => {
    expansions.set(form, { macro, expansion });
    return evaluate(expansion, scope);
  });
}

/** `definition` is what follows `lambda`. */
export function closureOf(definition: Value, scope: LexicalScope, local = false): Closure {
  return new Closure(car(definition), cdr(definition), scope, local);
}

export function call(callee: Value, ...args: Value[]): Pending {
  return apply(callee, args);
}

export function apply(callee: Value, args: Value[]): Pending {
  work(1);
  return invoke(indirectFunction(callee), callee, args);
}

function invoke(definition: Value, name: Value, args: Value[]): Pending {
  if (definition instanceof Subr) {
    const { min, max, run } = definition;
    if (args.length < min || args.length > max) throw signal('wrong-number-of-arguments', name, args.length);
    return pendingOf(run(args));
  }
  if (definition instanceof Closure) return enter(definition, args);
  if (headOf(definition) === 'lambda') return enter(closureOf(cdr(definition), null), args);
  throw signal(definition === nil ? 'void-function' : 'invalid-function', name);
}

function* enter(closure: Closure, args: Value[]): Eval {
  work(2);
  const bindings = matchParameters(closure, args);
  let { scope } = closure;
  if (!scope) return yield bindDynamically(bindings, () => progn(closure.body, null));
  for (const [symbol, value] of bindings) scope = { symbol, value, parent: scope };
  const result = progn(closure.body, scope);
  return closure.local || !isSteps(result) ? result : yield result;
}

function matchParameters(closure: Closure, args: Value[]): Bindings {
  const bindings: [Sym, Value][] = [];
  let mode: Sym | undefined;
  let taken = 0;
  for (const parameter of toArray(closure.parameters)) {
    if (!(parameter instanceof Sym)) throw signal('invalid-function', closure);
    if (parameter === OPTIONAL || parameter === REST) mode = parameter;
    else if (mode === REST) bindings.push([parameter, toValue(args.slice(taken, (taken = args.length)))]);
    else if (mode || taken < args.length) bindings.push([parameter, args[taken++] ?? nil]);
    else throw signal('wrong-number-of-arguments', closure, args.length);
  }
  if (taken < args.length) throw signal('wrong-number-of-arguments', closure, args.length);
  return bindings;
}

export function progn(body: Value, scope: LexicalScope): Pending {
  let result: Pending = nil;
  for (; body instanceof Cons; body = body.cdr) {
    if (isSteps(result)) return resumeProgn(result, body, scope);
    work(1);
    result = evaluate(body.car, scope);
  }
  return result;
}

function* resumeProgn(steps: Steps, body: Value, scope: LexicalScope): Eval {
  yield steps;
  return progn(body, scope);
}

/** Binds as `let` does: a special variable dynamically, any other lexically. */
export function bind(bindings: Bindings, scope: LexicalScope, body: (scope: LexicalScope) => Pending): Pending {
  const dynamic: [Sym, Value][] = [];
  for (const [symbol, value] of bindings) {
    if (!scope || isSpecial(symbol)) dynamic.push([symbol, value]);
    else scope = { symbol: checkSettable(symbol), value, parent: scope };
  }
  return dynamic.length > 0 ? bindDynamically(dynamic, () => body(scope)) : body(scope);
}
