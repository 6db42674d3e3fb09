// `pcase` and its relatives. Patterns are matched as they stand, not expanded.
import { equal } from '../data/equality';
import { descend, work } from '../data/limits';
import { cadr, car, cdr, headOf, toArray } from '../data/lists';
import { error } from '../data/signals';
import {
  Cons,
  type Eval,
  intern,
  isList,
  type LexicalScope,
  list,
  nil,
  type Pending,
  Str,
  Sym,
  t,
  toValue,
  type Value,
  Vector,
} from '../data/values';
import { defmacro, defspecial } from '../eval/define';
import { bind, call, evaluate, progn } from '../eval/evaluate';
import { any, rest, sequence } from '../eval/parameters';
import { code, quoted, temporary } from '../eval/template';
import { rxPattern } from '../library/rx';
import { like } from '../library/sequences';

const BACKQUOTE = intern('`');
const REST = intern('&rest');

class PatternMatcher {
  readonly bound = new Map<Sym, Value>();

  /** A `lenient` matcher takes lists apart without testing them, as `pcase-let` does. */
  constructor(
    private readonly scope: LexicalScope,
    private readonly lenient = false,
  ) {}

  inScope(body: (scope: LexicalScope) => Pending): Pending {
    return bind([...this.bound], this.scope, body);
  }

  *match(pattern: Value, value: Value): Eval {
    work(1);
    if (pattern instanceof Sym) return this.variable(pattern, value);
    if (!(pattern instanceof Cons)) return equal(pattern, value);
    const [first = nil, second = nil] = toArray(pattern.cdr);
    switch (headOf(pattern)) {
      case 'quote':
        return equal(first, value);
      case '`':
        return this.shape(first, value);
      case 'pred':
        if (headOf(first) === 'not') return (yield this.applied(cadr(first), value)) === nil;
        return this.applied(first, value);
      case 'guard':
        return this.evaluate(first);
      case 'app':
        return this.match(second, yield this.applied(first, value));
      case 'let':
        return this.match(first, yield this.evaluate(second));
      case 'cl-type':
        return call(intern('cl-typep'), value, first);
      case 'and':
        return this.all(toArray(pattern.cdr), () => value);
      case 'or':
        for (const choice of toArray(pattern.cdr)) if ((yield this.match(choice, value)) !== nil) return t;
        return nil;
      case 'seq':
        return this.elements(toArray(pattern.cdr), value);
      case 'rx':
        return value instanceof Str && this.rx(toArray(pattern.cdr), value);
      default:
        throw error('Unknown pattern', pattern);
    }
  }

  private variable(name: Sym, value: Value): boolean {
    if (name.name === '_' || name === t) return true;
    if (name.constant) return name === value;
    if (!this.bound.has(name)) this.bound.set(name, value);
    return equal(this.bound.get(name)!, value);
  }

  private *all(patterns: readonly Value[], valueAt: (index: number) => Value): Eval {
    for (const [i, pattern] of patterns.entries()) {
      if ((yield this.match(pattern, valueAt(i))) === nil && !this.lenient) return nil;
    }
    return t;
  }

  private *shape(pattern: Value, value: Value): Eval {
    const parts = (patterns: Value[], values: Value[]): Eval =>
      this.all(
        patterns.map((part) => list(BACKQUOTE, part)),
        (i) => values[i],
      );
    if (headOf(pattern) === ',') return this.match(cadr(pattern), value);
    if (pattern instanceof Cons) {
      return (this.lenient || value instanceof Cons) && parts([pattern.car, pattern.cdr], [car(value), cdr(value)]);
    }
    if (!(pattern instanceof Vector)) return equal(pattern, value);
    return value instanceof Vector && value.items.length === pattern.items.length && parts(pattern.items, value.items);
  }

  private elements(patterns: Value[], value: Value): Pending {
    if (!(isList(value) || value instanceof Vector || value instanceof Str)) return nil;
    const items = sequence(value);
    const restAt = patterns.indexOf(REST);
    return this.all(
      patterns.filter((pattern) => pattern !== REST),
      (i) => (i === restAt ? like(value, items.slice(i)) : (items[i] ?? nil)),
    );
  }

  private *rx(forms: Value[], text: Str): Eval {
    const { regexp, groups } = yield* rxPattern(forms, (form) => this.evaluate(form));
    if ((yield call(intern('string-match'), new Str(regexp), text)) === nil) return nil;
    for (const [name, group] of groups) this.bound.set(name, yield call(intern('match-string'), group, text));
    return t;
  }

  private evaluate(form: Value): Pending {
    return this.inScope((scope) => evaluate(form, scope));
  }

  /** Calls a function's name, a lambda, or a call that lacks its last argument or has `_` for it. */
  private applied(form: Value, value: Value): Pending {
    const parts = form instanceof Cons && headOf(form) !== 'lambda' ? toArray(form) : [form];
    const hole = parts.indexOf(intern('_'));
    return this.evaluate(toValue(hole > 0 ? parts.with(hole, quoted(value)) : [...parts, quoted(value)]));
  }
}

function defineCase(name: string, otherwise: (value: Value) => Value): void {
  defspecial(name, 1, function* (args, scope) {
    const value = yield evaluate(car(args), scope);
    for (const clause of toArray(cdr(args))) {
      const matcher = new PatternMatcher(scope);
      if ((yield matcher.match(car(clause), value)) !== nil)
        return matcher.inScope((inner) => progn(cdr(clause), inner));
    }
    return otherwise(value);
  });
}

defineCase('pcase', () => nil);
defineCase('pcase-exhaustive', (value) => {
  throw error('No clause matches', value);
});

defspecial('pcase-let', 1, function* (args, scope) {
  const bindings: [Sym, Value][] = [];
  for (const spec of toArray(car(args))) {
    const matcher = new PatternMatcher(scope, true);
    yield matcher.match(car(spec), yield evaluate(cadr(spec), scope));
    for (const binding of matcher.bound) bindings.push(binding);
  }
  return bind(bindings, scope, (inner) => progn(cdr(args), inner));
});
defmacro('pcase-let*', [toArray, rest(any)], (specs, body) =>
  specs.reduceRight((inner, spec) => code`(pcase-let (${spec}) ${inner})`, code`(progn ${body})`),
);
defmacro('pcase-dolist', [any, rest(any)], (spec, body) => {
  const item = temporary();
  return code`(dolist (${item} ${cadr(spec)}) (pcase-let ((${car(spec)} ${item})) ${body}))`;
});
defmacro('pcase-lambda', [toArray, rest(any)], (patterns, body) => {
  const names = patterns.map((pattern) => (pattern instanceof Sym ? pattern : temporary()));
  const specs = patterns.flatMap((pattern, i) => (pattern === names[i] ? [] : code`(${pattern} ${names[i]})`));
  return code`(lambda (${names}) (pcase-let (${specs}) ${body}))`;
});

function asSeqPattern(names: Value): Value {
  return names instanceof Sym ? names : descend(() => code`(seq ${sequence(names).map(asSeqPattern)})`);
}

defmacro(
  'seq-let cl-multiple-value-bind',
  [any, any, rest(any)],
  (names, value, body) => code`(pcase-let ((${asSeqPattern(names)} ${value})) ${body})`,
);
