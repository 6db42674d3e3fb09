// Syntax tables.
import {
  DESIGNATORS,
  parseSyntaxDescriptor,
  type SyntaxEntry,
  type SyntaxTable,
} from '../../../engine/characters/syntax-table';
import { NO_CHARACTER } from '../../../engine/regexp/types';
import { created, forbidInPreview } from '../../data/journal';
import { allocate, work } from '../../data/limits';
import { car, cdr } from '../../data/lists';
import { outOfRange } from '../../data/signals';
import { Cons, LispObject, nil } from '../../data/values';
import { defspecial, defun } from '../../eval/define';
import { evaluate, progn } from '../../eval/evaluate';
import { any, character, checked, fixnum, optional, position, string } from '../../eval/parameters';
import { now } from '../../eval/state';
import { here } from '../current-buffer';

/** In the order of their bits. */
const FLAGS = '1234pbnc';

export class LispSyntaxTable extends LispObject {
  constructor(readonly table: SyntaxTable) {
    super();
    allocate(1024);
  }

  get type(): string {
    return 'char-table';
  }
}

/** The tables that Lisp holds. Any other may be shared with the rest of the extension, and is never changed. */
const held = new WeakMap<SyntaxTable, LispSyntaxTable>();

function hold(table: SyntaxTable): LispSyntaxTable {
  if (!held.has(table)) held.set(table, new LispSyntaxTable(table));
  return held.get(table)!;
}

const standard = (): LispSyntaxTable => hold(now.interpreter.standardSyntaxTable);
export const copyOf = (table: SyntaxTable): LispSyntaxTable => created(hold(table.copy()));

function current(): LispSyntaxTable {
  const buffer = here();
  if (buffer.syntaxTable === now.interpreter.standardSyntaxTable) return standard();
  return held.get(buffer.syntaxTable) ?? hold((buffer.syntaxTable = copyOf(buffer.syntaxTable).table));
}

const syntaxTable = checked('syntax-table-p', (value) => value instanceof LispSyntaxTable);

defun('syntax-table', [], current);
defun('standard-syntax-table', [], standard);
defun('syntax-table-p char-table-p', [any], (value) => value instanceof LispSyntaxTable);
defun('make-syntax-table copy-syntax-table', [optional(syntaxTable)], (model = standard()) => copyOf(model.table));
defun('set-syntax-table', [syntaxTable], (table) => {
  here().syntaxTable = table.table;
  return table;
});
defspecial('with-syntax-table', 1, function* (args, scope) {
  const { table } = syntaxTable(yield evaluate(car(args), scope));
  const buffer = here();
  const previous = buffer.syntaxTable;
  buffer.syntaxTable = table;
  try {
    return yield progn(cdr(args), scope);
  } finally {
    buffer.syntaxTable = previous;
  }
});
defun('modify-syntax-entry', [any, string, optional(syntaxTable)], (range, descriptor, target = current()) => {
  forbidInPreview(target);
  work(200);
  target.table.modify(
    range instanceof Cons ? [character(range.car), character(range.cdr)] : character(range),
    descriptor,
  );
});

export function rawSyntax(entry: SyntaxEntry): Cons {
  const code = [...entry.flags].reduce(
    (bits, flag) => bits | (1 << (16 + FLAGS.indexOf(flag))),
    DESIGNATORS.indexOf(entry.class),
  );
  return new Cons(code, entry.matching ?? nil);
}

defun('char-syntax', [character], (code) => here().syntaxTable.classOf(code).charCodeAt(0));
defun('matching-paren', [character], (code) => {
  const entry = here().syntaxTable.entry(code);
  return '()'.includes(entry.class) && entry.matching;
});
defun(
  'string-to-syntax',
  [string],
  (descriptor) => !descriptor.startsWith('@') && rawSyntax(parseSyntaxDescriptor(descriptor)),
);
defun('syntax-after', [position], (where) => {
  const code = here().charAfter(now.buffer.offsetOf(where));
  return code !== NO_CHARACTER && rawSyntax(here().syntaxTable.entry(code));
});
defun('syntax-class', [any], (raw) => raw !== nil && fixnum(car(raw)) & 0xffff);
defun('syntax-class-to-char', [fixnum], (code) => {
  if (!DESIGNATORS[code]) throw outOfRange(DESIGNATORS.length - 1, code);
  return DESIGNATORS.charCodeAt(code);
});
