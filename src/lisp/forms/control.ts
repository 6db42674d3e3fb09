// Sequencing, conditionals and loops.
import { work } from '../data/limits';
import { cadr, car, cdr, toArray } from '../data/lists';
import { Cons, type Eval, isSteps, type LexicalScope, nil, type Pending, t, type Value } from '../data/values';
import { defmacro, defspecial } from '../eval/define';
import { evaluate, progn, then } from '../eval/evaluate';
import { any, cons, rest } from '../eval/parameters';
import { code, temporary } from '../eval/template';

defspecial('quote', 1, car);
defspecial('progn with-no-warnings eval-when-compile eval-and-compile with-silent-modifications', 0, progn);
defspecial('save-window-excursion save-selected-window with-undo-amalgamate combine-after-change-calls', 0, progn);
defspecial('with-suppressed-warnings', 1, (args, scope) => progn(cdr(args), scope));
defspecial('interactive declare declare-function defgroup', 0, () => nil);

defspecial('prog1', 1, (args, scope) =>
  then(evaluate(car(args), scope), (value) => then(progn(cdr(args), scope), () => value)),
);
defmacro('prog2', [any, any, rest(any)], (first, second, body) => code`(progn ${first} (prog1 ${second} ${body}))`);

defspecial('if', 2, (args, scope) =>
  then(evaluate(car(args), scope), (test) =>
    test === nil ? progn(cdr(cdr(args)), scope) : evaluate(cadr(args), scope),
  ),
);
defmacro('when', [any, rest(any)], (test, body) => code`(if ${test} (progn ${body}))`);
defmacro('unless', [any, rest(any)], (test, body) => code`(if ${test} nil ${body})`);

defspecial('cond', 0, function* (clauses, scope) {
  for (const clause of toArray(clauses)) {
    const test = yield evaluate(car(clause), scope);
    if (test !== nil) return cdr(clause) === nil ? test : progn(cdr(clause), scope);
  }
});

/** Evaluates forms until one's value is nil, or with `untilNil` false, until it is not. */
function shortCircuit(forms: Value, scope: LexicalScope, untilNil: boolean): Pending {
  let value: Pending = untilNil ? t : nil;
  for (; forms instanceof Cons && (value === nil) !== untilNil; forms = forms.cdr) {
    work(1);
    value = evaluate(forms.car, scope);
    const others = forms.cdr;
    if (isSteps(value) && others !== nil) {
      return then(value, (known) => ((known === nil) === untilNil ? known : shortCircuit(others, scope, untilNil)));
    }
  }
  return value;
}

defspecial('and', 0, (forms, scope) => shortCircuit(forms, scope, true));
defspecial('or', 0, (forms, scope) => shortCircuit(forms, scope, false));

defspecial('while', 1, function* (args, scope): Eval {
  const [test, body] = [car(args), cdr(args)];
  while ((yield evaluate(test, scope)) !== nil) {
    work(2);
    yield progn(body, scope);
  }
});

defmacro('dolist', [cons, rest(any)], (spec, body) => {
  const [name, items = nil, ...result] = toArray(spec);
  const tail = temporary('tail');
  return code`(let ((${tail} ${items}))
                (while ${tail} (let ((${name} (car ${tail}))) ${body} (setq ${tail} (cdr ${tail}))))
                ${result})`;
});

defmacro('dotimes', [cons, rest(any)], (spec, body) => {
  const [name, count = nil, ...result] = toArray(spec);
  const [end, counter] = [temporary('end'), temporary('counter')];
  return code`(let ((${end} ${count}) (${counter} 0))
                (while (< ${counter} ${end}) (let ((${name} ${counter})) ${body}) (setq ${counter} (1+ ${counter})))
                (let ((${name} ${counter})) ${result}))`;
});

defmacro('seq-doseq', [cons, rest(any)], (spec, body) => code`(seq-do (lambda (${spec.car}) ${body}) ${cadr(spec)})`);

defmacro('thread-first', [rest(any)], ([first = nil, ...steps]) =>
  steps.reduce(
    (value, step) => (step instanceof Cons ? new Cons(step.car, new Cons(value, step.cdr)) : code`(${step} ${value})`),
    first,
  ),
);
defmacro('thread-last', [rest(any)], ([first = nil, ...steps]) =>
  steps.reduce((value, step) => code`(${step instanceof Cons ? toArray(step) : step} ${value})`, first),
);
