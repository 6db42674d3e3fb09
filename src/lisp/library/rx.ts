// `rx`: regexps written as forms, and the user's own names for them.
import { descend, work } from '../data/limits';
import { cadr, car, cdr, cellsOf, toArray } from '../data/lists';
import { error } from '../data/signals';
import { Cons, type Eval, intern, isCharacter, listOf, nil, type Pending, Sym, type Value } from '../data/values';
import { defmacro, defspecial, defun } from '../eval/define';
import { evaluate, progn } from '../eval/evaluate';
import { any, flag, rest, string, symbol } from '../eval/parameters';
import { code, quoted } from '../eval/template';
import { getProperty, putProperty } from '../eval/variables';
import { nameOfForm, Translator } from './rx-translator';

const DEFINITION = intern('rx-definition');

function substitute(form: Value, values: Map<Value, Value[]>): Value[] {
  if (!(form instanceof Cons)) return values.get(form) ?? [form];
  const cells = cellsOf(form);
  return [
    descend(() =>
      listOf(
        cells.flatMap((cell) => substitute(cell.car, values)),
        cells.at(-1)!.cdr,
      ),
    ),
  ];
}

/** What a name that the user has defined stands for. */
function definitionOf(form: Value): Value | undefined {
  const name = form instanceof Cons ? form.car : form;
  const definition = name instanceof Sym ? getProperty(name, DEFINITION) : nil;
  if (definition === nil) return undefined;
  if ((cdr(definition) === nil) === form instanceof Cons) throw error('Wrong use of an rx definition', form);
  if (!(form instanceof Cons)) return car(definition);
  const [parameters, args] = [toArray(car(definition)), toArray(form.cdr)];
  const restAt = parameters.indexOf(intern('&rest'));
  if (restAt < 0 ? args.length !== parameters.length : args.length < restAt)
    throw error('Wrong number of arguments in rx form', form);
  const values = parameters.map((parameter, i): [Value, Value[]] => [
    parameter,
    restAt >= 0 && i > restAt ? args.slice(restAt) : [args[i]],
  ]);
  return substitute(cadr(definition), new Map(values))[0];
}

type Evaluate = (form: Value) => Pending;

/** Expands definitions and evaluates the Lisp in a form, so that translating it needs no pause. */
function* resolve(form: Value, evaluate: Evaluate): Eval {
  work(2);
  const definition = definitionOf(form);
  if (definition !== undefined) return yield resolve(definition, evaluate);
  if (!(form instanceof Cons) || isCharacter(form.cdr)) return form;
  const name = nameOfForm(form.car);
  if (name === 'eval') return yield resolve(yield evaluate(cadr(form)), evaluate);
  if (name === 'literal') return string(yield evaluate(cadr(form)));
  if (name === 'regexp') return [form.car, string(yield evaluate(cadr(form)))];
  const parts = [form.car];
  for (const part of toArray(form.cdr))
    parts.push(name === 'syntax' || name === 'category' ? part : yield resolve(part, evaluate));
  return parts;
}

export function* rxPattern(
  forms: Value[],
  evaluate: Evaluate,
): Eval<{ regexp: string; isAtom: boolean; groups: Map<Sym, number> }> {
  const translator = new Translator();
  const { text, kind } = translator.sequence([yield resolve(listOf([intern('seq'), ...forms]), evaluate)]);
  return { regexp: text, isAtom: kind === 'atom', groups: translator.groups };
}

defspecial('rx', 0, function* (args, scope) {
  return (yield* rxPattern(toArray(args), (form) => evaluate(form, scope))).regexp;
});
defun('rx-to-string', [any, flag], function* (form, bare) {
  const { regexp, isAtom } = yield* rxPattern([form], (inner) => evaluate(inner, null));
  return bare || isAtom ? regexp : `\\(?:${regexp}\\)`;
});

defmacro(
  'rx-define',
  [symbol, rest(any)],
  (name, definition) => code`(progn (put ${quoted(name)} ${quoted(DEFINITION)} '(${definition})) ${quoted(name)})`,
);
defmacro('rx-let', [any, rest(any)], (definitions, body) => code`(rx-let-eval ${quoted(definitions)} ${body})`);
defspecial('rx-let-eval', 1, function* (args, scope) {
  const definitions = toArray(yield evaluate(car(args), scope));
  const names = definitions.map((definition) => symbol(car(definition)));
  const old = names.map((name) => getProperty(name, DEFINITION));
  try {
    names.forEach((name, i) => putProperty(name, DEFINITION, cdr(definitions[i])));
    return yield progn(cdr(args), scope);
  } finally {
    names.forEach((name, i) => putProperty(name, DEFINITION, old[i]));
  }
});
