// The expression after `\,` in a replacement.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Match } from '../../engine/regexp/types';
import type { Expression } from '../../replacing/replacement-lisp';
import { descend } from '../data/limits';
import { cadr, cellsOf, headOf } from '../data/lists';
import { withoutRawBytes } from '../data/raw-bytes';
import { Cons, type Eval, intern, listOf, nameOf, type Pending, Str, Sym, TOP_LEVEL, type Value } from '../data/values';
import { defvar } from '../eval/define';
import { evaluate } from '../eval/evaluate';
import { code } from '../eval/template';
import { bindDynamically } from '../eval/variables';
import { display } from '../text/printer';
import { Reader } from '../text/reader';
import { recordBufferMatch } from './match-data';

const REPLACE_COUNT = intern('replace-count');

defvar(REPLACE_COUNT.name, () => 0);

/** Puts code in the place of `\N`, `\&`, `\#N`, `\#&` and `\#`, which the reader takes for symbols. */
export function withMatchSymbols(form: Value): Value {
  if (form instanceof Cons) {
    const cells = cellsOf(form);
    return descend(() =>
      listOf(
        cells.map(({ car }) => withMatchSymbols(car)),
        cells.at(-1)!.cdr,
      ),
    );
  }
  if (nameOf(form) === '#') return REPLACE_COUNT;
  const [, numeric, group] = /^(#?)(\d{1,5}|&)$/.exec(nameOf(form) ?? '') ?? [];
  if (!group) return form;
  const text = code`(match-string ${Number(group) || 0})`;
  return numeric ? code`(string-to-number ${text})` : text;
}

export function withCount(form: Value, count: Value, variables: ReadonlyMap<string, string> = new Map()): Pending {
  const holes = [...variables].map(([name, text]): [Sym, Value] => [intern(name), new Str(text)]);
  return bindDynamically([[REPLACE_COUNT, count], ...holes], () => evaluate(form, TOP_LEVEL));
}

function* textFor(form: Value, match: Match, count: number, variables?: ReadonlyMap<string, string>): Eval<string> {
  recordBufferMatch(match);
  return withoutRawBytes(display(yield withCount(form, count, variables)));
}

export function readForm(template: string, start: number): { form: Value; end: number } {
  const reader = new Reader(template, start);
  const written = reader.read();
  const isSymbol = (headOf(written) === 'quote' ? cadr(written) : written) instanceof Sym;
  return { form: withMatchSymbols(written), end: reader.offset + Number(isSymbol && template[reader.offset] === ' ') };
}

/** `run` runs steps in the evaluation that the expression belongs to. */
export function readExpression(
  template: string,
  start: number,
  run: (buffer: Buffer, steps: () => Eval<string>) => Task<string>,
): Expression {
  const { form, end } = readForm(template, start);
  return {
    end,
    evaluate: (buffer, match, count, variables) => run(buffer, () => textFor(form, match, count, variables)),
  };
}
