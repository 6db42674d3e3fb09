// From an `rx` form without Lisp in it to a regexp.
import { CharSet } from '../../engine/characters/char-set';
import { regexpQuote } from '../../engine/regexp/quote';
import { regexpOpt } from '../../engine/regexp/regexp-opt';
import { descend, scanned } from '../data/limits';
import { cadr, car, toArray } from '../data/lists';
import { error } from '../data/signals';
import { Cons, intern, isCharacter, listOf, nameOf, nil, Str, Sym, type Value } from '../data/values';
import { string, symbol } from '../eval/parameters';
import { categoryCode, formName, symbolRegexp, syntaxCode } from './rx-names';
import { classNamed, membersOf, type RxSet, setOf, setRegexp, setWith, UNMATCHABLE } from './rx-sets';
import { joinTexts } from './sequences';

const OPERATORS: Record<string, string> = { 'zero-or-more': '*', 'one-or-more': '+', 'zero-or-one': '?' };
const ONE_ITEM = /^(?:[^\\[^$*+?]|\\[^sScC_(){|`'<>=bB]|\\[sScC][^]|\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\])$/u;

/** Where a fragment can go without brackets: an `atom` before an operator, a `first` or `last` at that end of a sequence. */
interface Fragment {
  readonly text: string;
  readonly kind: 'atom' | 'sequence' | 'first' | 'last' | 'choice';
}

const atom = (text: string): Fragment => ({ text, kind: 'atom' });
const bracket = ({ text }: Fragment): Fragment => atom(`\\(?:${text}\\)`);
const literal = (text: string): Fragment => ({
  text: regexpQuote(text),
  kind: /^[^]$/u.test(text) ? 'atom' : 'sequence',
});
const textIn = (form: Value): string | undefined =>
  form instanceof Str ? form.text : isCharacter(form) ? String.fromCodePoint(form) : undefined;

/** The reader makes characters of `?` before a space, and of `??`. */
export function nameOfForm(head: Value): string | undefined {
  return head === 32 ? '?' : head === 63 ? '??' : (formName(nameOf(head)) ?? nameOf(head));
}

export class Translator {
  /** The groups that `let` has named, in a `pcase` pattern. */
  readonly groups = new Map<Sym, number>();
  private greedy = true;

  sequence(forms: readonly Value[]): Fragment {
    const fragments = forms.map((form) => descend(() => this.translate(form))).filter(({ text }) => text !== '');
    if (fragments.length === 1) return fragments[0];
    const placed = fragments.map((fragment, i) => {
      const fits = { atom: true, sequence: true, first: i === 0, last: i === fragments.length - 1, choice: false }[
        fragment.kind
      ];
      return fits ? fragment : bracket(fragment);
    });
    const [first, last] = [placed[0]?.kind === 'first', placed.at(-1)?.kind === 'last'];
    const text = joinTexts(placed.map((fragment) => fragment.text));
    scanned(text.length);
    return { text, kind: first && last ? 'choice' : first ? 'first' : last ? 'last' : 'sequence' };
  }

  private translate(form: Value): Fragment {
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

  private named(form: Value): Fragment {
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

  private withGreed(greedy: boolean, forms: Value[]): Fragment {
    const outer = this.greedy;
    this.greedy = greedy;
    const fragment = this.sequence(forms);
    this.greedy = outer;
    return fragment;
  }

  private repeat(forms: Value[], operator: string): Fragment {
    const fragment = this.sequence(forms);
    return fragment.text === ''
      ? fragment
      : { text: (fragment.kind === 'atom' ? fragment : bracket(fragment)).text + operator, kind: 'sequence' };
  }

  private count(min: Value, max: Value | undefined, forms: Value[]): Fragment {
    if (typeof min !== 'number' || min < 0 || (max !== undefined && (typeof max !== 'number' || max < min)))
      throw error('rx has a bad count');
    return atom(this.repeat(forms, `\\{${min}${max === min ? '' : `,${max ?? ''}`}\\}`).text);
  }

  /** The strings of a form that is nothing but a choice of them. */
  private stringsIn(form: Value): (string | undefined)[] {
    if (!(form instanceof Cons && nameOfForm(form.car) === 'or')) return [textIn(form)];
    return descend(() => toArray(form.cdr).flatMap((part) => this.stringsIn(part)));
  }

  private choice(forms: Value[]): Fragment {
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

  private negation(operand: Value, form: Value): Fragment {
    const name = operand instanceof Cons ? nameOfForm(operand.car) : nameOf(operand);
    if (name === 'not') return this.sequence([cadr(operand)]);
    if (name === 'word-boundary') return atom('\\B');
    return name === 'syntax' || name === 'category' ? this.escape(operand, true) : this.set(form);
  }

  private escape(form: Value, negated: boolean): Fragment {
    const isSyntax = nameOf(car(form)) === 'syntax';
    const id = cadr(form);
    const letter = textIn(id) ?? (isSyntax ? syntaxCode : categoryCode)(nameOf(id));
    if (letter === undefined) throw error('Unknown rx syntax or category', id);
    if (isSyntax && letter === 'w') return atom(negated ? '\\W' : '\\w');
    return atom(`\\${(isSyntax ? 'sS' : 'cC')[Number(negated)]}${letter}`);
  }

  private set(form: Value): Fragment {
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
