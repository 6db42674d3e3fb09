// `rx`: regexps written as forms.
import { CharSet } from '../../characters/char-set';
import { regexpQuote } from '../../regexp/quote';
import { regexpOpt } from '../../regexp/regexp-opt';
import { descend, scanned } from '../data/limits';
import { cadr, car, cdr, cellsOf, toArray } from '../data/lists';
import { error } from '../data/signals';
import {
  Cons,
  type Eval,
  intern,
  isCharacter,
  listOf,
  nameOf,
  nil,
  type Pending,
  Str,
  Sym,
  type Value,
} from '../data/values';
import { defmacro, defspecial, defun } from '../eval/define';
import { evaluate, progn } from '../eval/evaluate';
import { any, flag, rest, string, symbol } from '../eval/parameters';
import { code, quoted } from '../eval/template';
import { getProperty, putProperty } from '../eval/variables';
import { categoryCode, formName, symbolRegexp, syntaxCode } from './rx-names';
import { classNamed, membersOf, type RxSet, setOf, setRegexp, setWith, UNMATCHABLE } from './rx-sets';
import { joinTexts } from './sequences';

const DEFINITION = intern('rx-definition');
const OPERATORS: Record<string, string> = { 'zero-or-more': '*', 'one-or-more': '+', 'zero-or-one': '?' };
const ONE_ITEM = /^(?:[^\\[^$*+?]|\\[^sScC_(){|`'<>=bB]|\\[sScC][^]|\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\])$/u;

/** Where a piece can go without brackets: an `atom` before an operator, a `first` or `last` at that end of a sequence. */
interface Piece {
  readonly text: string;
  readonly kind: 'atom' | 'sequence' | 'first' | 'last' | 'choice';
}

const atom = (text: string): Piece => ({ text, kind: 'atom' });
const bracket = ({ text }: Piece): Piece => atom(`\\(?:${text}\\)`);
const literal = (text: string): Piece => ({ text: regexpQuote(text), kind: /^[^]$/u.test(text) ? 'atom' : 'sequence' });
const textIn = (form: Value): string | undefined =>
  form instanceof Str ? form.text : isCharacter(form) ? String.fromCodePoint(form) : undefined;

/** The reader makes characters of `?` before a space, and of `??`. */
function nameOfForm(head: Value): string | undefined {
  return head === 32 ? '?' : head === 63 ? '??' : (formName(nameOf(head)) ?? nameOf(head));
}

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

class Translator {
  /** The groups that `let` has named, in a `pcase` pattern. */
  readonly groups = new Map<Sym, number>();
  private greedy = true;

  sequence(forms: readonly Value[]): Piece {
    const pieces = forms.map((form) => descend(() => this.translate(form))).filter(({ text }) => text !== '');
    if (pieces.length === 1) return pieces[0];
    const placed = pieces.map((piece, i) => {
      const fits = { atom: true, sequence: true, first: i === 0, last: i === pieces.length - 1, choice: false }[
        piece.kind
      ];
      return fits ? piece : bracket(piece);
    });
    const [first, last] = [placed[0]?.kind === 'first', placed.at(-1)?.kind === 'last'];
    const text = joinTexts(placed.map((piece) => piece.text));
    scanned(text.length);
    return { text, kind: first && last ? 'choice' : first ? 'first' : last ? 'last' : 'sequence' };
  }

  private translate(form: Value): Piece {
    if (textIn(form) !== undefined) return literal(textIn(form)!);
    if (!(form instanceof Cons)) return this.named(form);
    const name = nameOfForm(form.car) ?? '';
    const args = toArray(form.cdr);
    const [first = nil, second = nil] = args;
    if (Object.hasOwn(OPERATORS, name)) return this.repeat(args, OPERATORS[name] + (this.greedy ? '' : '?'));
    if (/^[*+?]\??$/.test(name)) return this.repeat(args, name);
    switch (name) {
      case 'seq':
        return this.sequence(args);
      case 'or':
        return this.choice(args);
      case 'any':
      case 'not-char':
      case 'intersection':
        return this.set(form);
      case 'not':
        return this.negation(first, form);
      case '=':
        return this.count(first, first, args.slice(1));
      case '>=':
        return this.count(first, undefined, args.slice(1));
      case '**':
      case 'repeat':
        return args.length === 2 && name === 'repeat'
          ? this.count(first, first, [second])
          : this.count(first, second, args.slice(2));
      case 'minimal-match':
      case 'maximal-match':
        return this.withGreed(name === 'maximal-match', args);
      case 'group':
        return atom(`\\(${this.sequence(args).text}\\)`);
      case 'group-n':
      case 'let':
        return atom(`\\(?${this.groupNumber(first, name === 'let')}:${this.sequence(args.slice(1)).text}\\)`);
      case 'backref':
        return atom(`\\${this.groupNumber(first, false)}`);
      case 'syntax':
      case 'category':
        return this.escape(form, false);
      case 'regexp':
        return {
          text: string(first),
          kind: string(first).length < 200 && ONE_ITEM.test(string(first)) ? 'atom' : 'choice',
        };
      default:
        throw error('Unknown rx form', form.car);
    }
  }

  private named(form: Value): Piece {
    const text = classNamed(form) ? `[[:${classNamed(form)}:]]` : symbolRegexp(nameOf(form));
    if (text === undefined) throw error('Unknown rx symbol', form);
    return { text, kind: text === '^' ? 'first' : text === '$' ? 'last' : text === UNMATCHABLE ? 'sequence' : 'atom' };
  }

  private groupNumber(id: Value, isNew: boolean): number {
    if (isNew && !this.groups.has(symbol(id))) this.groups.set(symbol(id), this.groups.size + 1);
    const number = id instanceof Sym ? this.groups.get(id) : id;
    if (typeof number !== 'number' || number < 1) throw error('rx needs a positive group number', id);
    return number;
  }

  private withGreed(greedy: boolean, forms: Value[]): Piece {
    const outer = this.greedy;
    this.greedy = greedy;
    const piece = this.sequence(forms);
    this.greedy = outer;
    return piece;
  }

  private repeat(forms: Value[], operator: string): Piece {
    const piece = this.sequence(forms);
    return piece.text === ''
      ? piece
      : { text: (piece.kind === 'atom' ? piece : bracket(piece)).text + operator, kind: 'sequence' };
  }

  private count(min: Value, max: Value | undefined, forms: Value[]): Piece {
    if (typeof min !== 'number' || min < 0 || (max !== undefined && (typeof max !== 'number' || max < min)))
      throw error('rx has a bad count');
    return this.repeat(forms, `\\{${min}${max === min ? '' : `,${max ?? ''}`}\\}`);
  }

  /** The strings of a form that is nothing but a choice of them. */
  private stringsIn(form: Value): (string | undefined)[] {
    if (!(form instanceof Cons && nameOfForm(form.car) === 'or')) return [textIn(form)];
    return descend(() => toArray(form.cdr).flatMap((part) => this.stringsIn(part)));
  }

  private choice(forms: Value[]): Piece {
    if (forms.length < 2) return forms.length > 0 ? this.sequence(forms) : { text: UNMATCHABLE, kind: 'sequence' };
    const strings = forms.flatMap((form) => this.stringsIn(form));
    if (strings.every((text) => text !== undefined)) return atom(regexpOpt(strings));
    const union = this.setIn(listOf([intern('or'), ...forms]));
    if (union) return atom(setRegexp(union));
    return {
      text: joinTexts(
        forms.map((form) => this.sequence([form]).text),
        '\\|',
      ),
      kind: 'choice',
    };
  }

  private negation(operand: Value, form: Value): Piece {
    const name = operand instanceof Cons ? nameOfForm(operand.car) : nameOf(operand);
    if (name === 'not') return this.sequence([cadr(operand)]);
    if (name === 'word-boundary') return atom('\\B');
    return name === 'syntax' || name === 'category' ? this.escape(operand, true) : this.set(form);
  }

  private escape(form: Value, negated: boolean): Piece {
    const isSyntax = nameOf(car(form)) === 'syntax';
    const id = cadr(form);
    const letter = textIn(id) ?? (isSyntax ? syntaxCode : categoryCode)(nameOf(id));
    if (letter === undefined) throw error('Unknown rx syntax or category', id);
    if (isSyntax && letter === 'w') return atom(negated ? '\\W' : '\\w');
    return atom(`\\${(isSyntax ? 'sS' : 'cC')[Number(negated)]}${letter}`);
  }

  private set(form: Value): Piece {
    const set = this.setIn(form);
    if (!set) throw error('Not a set of characters in rx', form);
    const text = setRegexp(set);
    return { text, kind: text === UNMATCHABLE ? 'sequence' : 'atom' };
  }

  private setIn(form: Value): RxSet | undefined {
    if (/^[^]$/u.test(textIn(form) ?? '') || classNamed(form)) return setOf([form]);
    if (!(form instanceof Cons)) {
      const excluded = { '.': CharSet.of(10), '[^z-a]': CharSet.EMPTY }[symbolRegexp(nameOf(form)) ?? ''];
      return excluded && { characters: excluded, classes: [], negated: true };
    }
    const name = nameOfForm(form.car);
    if (name === 'any' || name === 'not-char') return { ...setOf(toArray(form.cdr)), negated: name === 'not-char' };
    if (name !== 'not' && name !== 'or' && name !== 'intersection') return undefined;
    const parts = descend(() => toArray(form.cdr).map((part) => this.setIn(part)));
    if (!parts.every((part) => part !== undefined)) return undefined;
    if (name === 'not') return parts[0] && { ...parts[0], negated: !parts[0].negated };
    if (name === 'or' && parts.every(({ negated }) => !negated)) {
      return {
        characters: CharSet.unionOf(parts.map(({ characters }) => characters)),
        classes: [...new Set(parts.flatMap(({ classes }) => classes))],
      };
    }
    const members = parts.map(membersOf);
    if (!members.every((set) => set !== undefined)) return undefined;
    return setWith(
      name === 'or'
        ? CharSet.unionOf(members)
        : members.reduce((a, b) => a.intersection(b), CharSet.EMPTY.complement()),
    );
  }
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
