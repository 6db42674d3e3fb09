// Symbols, their values and their properties.
import { equal } from '../data/equality';
import { setEntry } from '../data/journal';
import { findCell, toArray } from '../data/lists';
import { signal } from '../data/signals';
import { Cons, type Eval, intern, listOf, nil, obarray, Sym } from '../data/values';
import { bufferObject } from '../editing/current-buffer';
import { defmacro, defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, designator, flag, maybe, optional, string, symbol, unsupported } from '../eval/parameters';
import { now } from '../eval/state';
import { code, quoted } from '../eval/template';
import {
  checkSettable,
  defaultValue,
  findValue,
  getProperty,
  isSpecial,
  putProperty,
  setDefault,
  setValue,
  symbolValue,
  UNBOUND,
  valueNamed,
} from '../eval/variables';
import { display } from '../text/printer';

const noObarray = unsupported('other obarrays');

defun('symbol-name', [symbol], ({ name }) => name);
defun('intern', [string, noObarray], intern);
defun('intern-soft', [designator, noObarray], (name) => obarray.get(name));
defun('make-symbol', [string], (name) => new Sym(name));

defvar('gensym-counter', () => 0);
defun('gensym cl-gensym', [optional(string)], (prefix = 'g') => {
  const count = valueNamed('gensym-counter');
  setValue(intern('gensym-counter'), Number(count) + 1 || 0);
  return new Sym(prefix + display(count));
});

defun('symbol-value', [symbol], symbolValue);
defun('set', [symbol, any], setValue);
defun('boundp', [symbol], (name) => findValue(name) !== undefined);
defmacro('bound-and-true-p', [symbol], (name) => code`(and (boundp ${quoted(name)}) ${name})`);
defun('makunbound', [symbol], (name) => {
  setValue(name, UNBOUND);
  return name;
});
defun('special-variable-p', [symbol], (name) => name.constant || isSpecial(name));

defun('set-default', [symbol, any], setDefault);
defun('default-boundp', [symbol], (name) => defaultValue(name) !== undefined);
defun('default-value', [symbol], (name) => {
  const value = defaultValue(name);
  if (value === undefined) throw signal('void-variable', name);
  return value;
});
defun('make-local-variable', [symbol], (name) => {
  setEntry(now.buffer.locals, checkSettable(name), findValue(name) ?? UNBOUND);
  return name;
});
defun('make-variable-buffer-local', [symbol], (name) => {
  setEntry(now.interpreter.declarations, checkSettable(name), 'per-buffer');
  if (defaultValue(name) === undefined) setDefault(name, nil);
  return name;
});
defun('kill-local-variable', [symbol], (name) => {
  setEntry(now.buffer.locals, name, undefined);
  return name;
});
defun('local-variable-p', [symbol, optional(bufferObject)], (name, buffer = now.buffer) => buffer.locals.has(name));
defun(
  'buffer-local-value',
  [symbol, bufferObject],
  (name, buffer) => buffer.locals.get(name) ?? call(intern('default-value'), name),
);

defun('get', [symbol, any], getProperty);
defun('function-get', [symbol, any, maybe], getProperty);
defun('put function-put', [symbol, any, any], putProperty);
defun('symbol-plist', [symbol], (name) => now.interpreter.plists.get(name));

defun('add-to-list', [symbol, any, flag, maybe], function* (name, item, atEnd, test): Eval {
  const items = symbolValue(name);
  if (test === nil && findCell(items, ({ car }) => equal(car, item))) return items;
  for (const other of test === nil ? [] : toArray(items)) if ((yield call(test, item, other)) !== nil) return items;
  return setValue(name, atEnd ? listOf([...toArray(items), item]) : new Cons(item, items));
});
