// Nonlocal exits: `catch` and `throw`, errors and cleanups.
import { eq } from '../data/equality';
import { cadr, car, cdr, toArray } from '../data/lists';
import { error, signal, Signal, Throw } from '../data/signals';
import { Cons, intern, listOf, nameOf, nil, t, type Value } from '../data/values';
import { asSignal, conditionsOf, ERROR_CONDITIONS, ERROR_MESSAGE, errorMessage } from '../eval/conditions';
import { defmacro, defspecial, defun } from '../eval/define';
import { bind, evaluate, progn } from '../eval/evaluate';
import { any, maybe, nullable, rest, str, string, symbol } from '../eval/parameters';
import { now } from '../eval/state';
import { code, quoted, temporary } from '../eval/template';
import { putProperty } from '../eval/variables';
import { formatMessage } from '../text/format';

defspecial('catch', 1, function* (args, scope) {
  const tag = yield evaluate(car(args), scope);
  const { tags } = now;
  tags.push(tag);
  try {
    return yield progn(cdr(args), scope);
  } catch (thrown) {
    if (thrown instanceof Throw && eq(thrown.tag, tag)) return thrown.value;
    throw thrown;
  } finally {
    tags.pop();
  }
});

defun('throw', [any, any], (tag, value) => {
  throw now.tags.some((caught) => eq(caught, tag)) ? new Throw(tag, value) : signal('no-catch', tag, value);
});

defspecial('unwind-protect', 1, function* (args, scope) {
  try {
    return yield evaluate(car(args), scope);
  } finally {
    yield progn(cdr(args), scope);
  }
});

function catches(handler: Value, conditions: readonly Value[]): boolean {
  const wanted = car(handler);
  return (wanted instanceof Cons ? toArray(wanted) : [wanted]).some((name) => name === t || conditions.includes(name));
}

defspecial('condition-case condition-case-unless-debug', 2, function* (args, scope) {
  const name = symbol(car(args));
  const handlers = toArray(cdr(cdr(args)));
  let handler = handlers.find((clause) => nameOf(car(clause)) === ':success');
  let value: Value;
  try {
    value = yield evaluate(cadr(args), scope);
  } catch (thrown) {
    const caught = now.budget.isStopped ? undefined : asSignal(thrown);
    handler = caught && handlers.find((clause) => catches(clause, conditionsOf(caught.symbol)));
    if (!caught || handler === undefined) throw thrown;
    value = new Cons(caught.symbol, caught.data);
  }
  if (handler === undefined) return value;
  return bind(name === nil ? [] : [[name, value]], scope, (inner) => progn(cdr(handler), inner));
});

defmacro('ignore-errors', [rest(any)], (body) => code`(condition-case nil (progn ${body}) (error nil))`);
defmacro('ignore-error', [any, rest(any)], (kind, body) => code`(condition-case nil (progn ${body}) (${kind} nil))`);
defmacro('with-demoted-errors', [any, rest(any)], (format, body) => {
  const caught = temporary('error');
  return code`(condition-case ${caught} (progn ${body}) (error (message ${format} ${caught}) nil))`;
});

defun('signal', [symbol, any], (name, data) => {
  throw name === nil && data !== nil ? new Signal(symbol(car(data)), cdr(data)) : new Signal(name, data);
});
defun('error', [rest(any)], ([format = nil, ...args]) => {
  throw error(formatMessage(string(format), args));
});
defun('user-error', [string, rest(any)], (format, args) => {
  throw signal('user-error', formatMessage(format, args));
});
defun('error-message-string', [any], (caught) => errorMessage(symbol(car(caught)), cdr(caught)));

defun('define-error', [symbol, nullable(str), maybe], (name, message, parent) => {
  const parents = parent instanceof Cons ? toArray(parent) : [parent === nil ? intern('error') : parent];
  const inherited = parents.flatMap((each) => [each, ...conditionsOf(symbol(each))]);
  if (parent instanceof Cons && parents.some((each) => conditionsOf(symbol(each)).length === 0))
    throw error('Unknown signal', parent);
  putProperty(name, ERROR_CONDITIONS, listOf([...new Set([name, ...inherited])]));
  return message && putProperty(name, ERROR_MESSAGE, message);
});

const blockTag = (name: Value): Value => quoted(intern(`--cl-block-${symbol(name).name}--`));

defmacro('cl-block', [any, rest(any)], (name, body) => code`(catch ${blockTag(name)} ${body})`);
defmacro('cl-return-from', [any, maybe], (name, value) => code`(throw ${blockTag(name)} ${value})`);
defmacro('cl-return', [maybe], (value) => code`(cl-return-from nil ${value})`);
defmacro('cl-dolist', [rest(any)], (args) => code`(cl-block nil (dolist ${args}))`);
defmacro('cl-dotimes', [rest(any)], (args) => code`(cl-block nil (dotimes ${args}))`);
defmacro(
  'cl-assert',
  [any, rest(any)],
  (test, [, ...message]) =>
    code`(unless ${test} ${message.length > 0 ? code`(error ${message})` : code`(signal 'cl-assertion-failed '(${test}))`})`,
);
