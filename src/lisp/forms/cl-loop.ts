// `cl-loop`.
import { descend } from '../data/limits';
import { cadr, car, toArray } from '../data/lists';
import { error } from '../data/signals';
import { Cons, intern, nameOf, nil, type Sym, t, type Value } from '../data/values';
import { defmacro } from '../eval/define';
import { any, rest } from '../eval/parameters';
import { code, temporary } from '../eval/template';
import { destructure } from './lambda-lists';

const RANGE_WORDS = ['from', 'upfrom', 'downfrom', 'to', 'upto', 'downto', 'below', 'above', 'by'];

interface Accumulation {
  initial: () => Value;
  add: (total: Value, value: Value) => Value;
}

const extreme = (name: string): Accumulation => ({
  initial: () => nil,
  add: (total, value) => code`(apply (function ${intern(name)}) ${value} (and ${total} (list ${total})))`,
});
const listing = (add: Accumulation['add']): Accumulation => ({ initial: () => nil, add });

const ACCUMULATIONS = new Map<string, Accumulation>(
  Object.entries({
    collect: listing((total, value) => code`(nconc ${total} (list ${value}))`),
    append: listing((total, value) => code`(append ${total} ${value})`),
    nconc: listing((total, value) => code`(nconc ${total} ${value})`),
    concat: { initial: () => code`""`, add: (total, value) => code`(concat ${total} ${value})` },
    vconcat: { initial: () => code`[]`, add: (total, value) => code`(vconcat ${total} ${value})` },
    sum: { initial: () => 0, add: (total, value) => code`(+ ${total} ${value})` },
    count: { initial: () => 0, add: (total, value) => code`(if ${value} (1+ ${total}) ${total})` },
    maximize: extreme('max'),
    minimize: extreme('min'),
  } satisfies Record<string, Accumulation>),
);

/** Each clause becomes a test, and the loop goes on while all of them pass. */
class Loop {
  private at = 0;
  private name: Value = nil;
  private readonly bindings: Value[] = [];
  private readonly steps: Value[] = [];
  private readonly before: Value[] = [];
  private readonly after: Value[] = [];
  private readonly totals = new Set<Value>();
  private readonly total = temporary('total');
  private readonly isFirst = this.variable(t);
  private result: Value = nil;

  constructor(private readonly words: readonly Value[]) {}

  expand(): Value {
    const tests: Value[] = [];
    while (this.at < this.words.length) tests.push(this.clause());
    return code`(cl-block ${this.name}
                  (let* (${this.bindings})
                    ${this.before}
                    (while (and ${tests}) ${this.steps} (setq ${this.isFirst} nil))
                    ${this.after} ${this.result}))`;
  }

  private next(): Value {
    if (this.at >= this.words.length) throw error('cl-loop ends in the middle of a clause');
    return this.words[this.at++];
  }

  private accept(...names: string[]): string | undefined {
    const name = names.find((each) => each === nameOf(this.words[this.at]));
    if (name) this.at++;
    return name;
  }

  private forms(): Value {
    const start = this.at;
    while (this.words[this.at] instanceof Cons) this.at++;
    return code`(progn ${this.words.slice(start, this.at)} t)`;
  }

  private variable(initial: Value): Sym {
    const name = temporary();
    this.bindings.push(code`(${name} ${initial})`);
    return name;
  }

  /** Declares the variables of a pattern, and gives a test that sets them and passes. */
  private assign(pattern: Value, value: Value): Value {
    const pairs = destructure(pattern, value, true);
    for (const pair of pairs) this.bindings.push(car(pair));
    return code`(progn (setq ${pairs.flatMap(toArray)}) t)`;
  }

  private leave(value: Value): Value {
    return code`(cl-return-from ${this.name} ${value})`;
  }

  private clause(): Value {
    const word = this.next();
    const name = nameOf(word) ?? '';
    switch (name) {
      case 'for':
      case 'as':
        return this.parallel();
      case 'repeat':
        return code`(>= (cl-decf ${this.variable(this.next())}) 0)`;
      case 'with':
        do
          for (const pair of destructure(this.next(), this.accept('=') ? this.next() : nil, true))
            this.bindings.push(pair);
        while (this.accept('and'));
        return t;
      case 'while':
        return this.next();
      case 'until':
        return code`(not ${this.next()})`;
      case 'always':
      case 'never':
        this.result = t;
        return code`(or ${name === 'never' ? code`(not ${this.next()})` : this.next()} ${this.leave(nil)})`;
      case 'thereis':
        return code`(if-let* ((${this.total} ${this.next()})) ${this.leave(this.total)} t)`;
      case 'if':
      case 'when':
      case 'unless':
        return descend(() => this.conditional(name === 'unless'));
      case 'do':
      case 'doing':
        return this.forms();
      case 'return':
        return this.leave(this.next());
      case 'named':
        this.name = this.next();
        return t;
      case 'initially':
      case 'finally':
        if (this.accept('return')) this.after.push(this.leave(this.next()));
        else {
          this.accept('do', 'doing');
          (name === 'finally' ? this.after : this.before).push(this.forms());
        }
        return t;
      default:
        return this.accumulate(
          name
            .replace(/ing$/, '')
            .replace(/^summ$/, 'sum')
            .replace(/iz$/, 'ize'),
          word,
        );
    }
  }

  private conditional(negated: boolean): Value {
    const test = this.next();
    const branch = (): Value => {
      const tests = [this.clause()];
      while (this.accept('and')) tests.push(this.clause());
      return code`(and ${tests})`;
    };
    const yes = branch();
    const no = this.accept('else') ? branch() : t;
    this.accept('end');
    return code`(let ((it ${test})) (if it ${negated ? [no, yes] : [yes, no]}))`;
  }

  private accumulate(name: string, word: Value): Value {
    const accumulation = ACCUMULATIONS.get(name);
    if (!accumulation) throw error('Expected a cl-loop keyword', word);
    const value = this.next();
    const total = this.accept('into') ? this.next() : this.total;
    if (!this.totals.has(total)) this.bindings.push(code`(${total} ${accumulation.initial()})`);
    this.totals.add(total);
    // A list that nobody sees before the end is built backward, in linear time.
    const isBackward = total === this.total && ['collect', 'append', 'nconc'].includes(name);
    if (total === this.total) this.result = isBackward ? code`(nreverse ${total})` : total;
    if (!isBackward) return code`(progn (setq ${total} ${accumulation.add(total, value)}) t)`;
    return code`(progn (setq ${total} (nconc (reverse ${name === 'collect' ? code`(list ${value})` : value}) ${total})) t)`;
  }

  /** `for` clauses that `and` joins compute their values before any is set. */
  private parallel(): Value {
    const [tests, assignments]: Value[][] = [[], []];
    do {
      const pattern = this.next();
      if (RANGE_WORDS.includes(nameOf(this.words[this.at]) ?? '')) tests.push(this.range(pattern));
      else {
        const held = this.variable(nil);
        const [test, value] = this.iteration(assignments);
        tests.push(test, code`(progn (setq ${held} ${value}) t)`);
        assignments.push(this.assign(pattern, held));
      }
    } while (this.accept('and'));
    return code`(and ${tests} ${assignments})`;
  }

  private range(name: Value): Value {
    const parts = new Map<string, Value>();
    for (let word; (word = this.accept(...RANGE_WORDS));) parts.set(word, this.variable(this.next()));
    const pick = (...names: string[]): Value | undefined => parts.get(names.find((each) => parts.has(each)) ?? '');
    const down = pick('downfrom', 'downto', 'above') !== undefined;
    const end = pick('to', 'upto', 'downto', 'below', 'above');
    this.bindings.push(code`(${name} ${pick('from', 'upfrom', 'downfrom') ?? 0})`);
    this.steps.push(code`(setq ${name} (${intern(down ? '-' : '+')} ${name} ${pick('by') ?? 1}))`);
    return end === undefined
      ? t
      : code`(${intern((down ? '>' : '<') + (pick('below', 'above') ? '' : '='))} ${name} ${end})`;
  }

  /** Gives a test for whether there is another value, and the value. */
  private iteration(assignments: Value[]): [Value, Value] {
    const word = this.next();
    switch (nameOf(word)) {
      case '=': {
        const first = this.next();
        return [t, this.accept('then') ? code`(if ${this.isFirst} ${first} ${this.next()})` : first];
      }
      case 'in':
      case 'on': {
        const tail = this.variable(this.next());
        this.steps.push(code`(setq ${tail} (funcall ${this.accept('by') ? this.next() : code`'cdr`} ${tail}))`);
        return [code`(consp ${tail})`, nameOf(word) === 'in' ? code`(car ${tail})` : tail];
      }
      case 'across':
        return this.walk(code`(append ${this.next()} nil)`);
      case 'being':
        return this.being(assignments);
      default:
        throw error('Expected a preposition after for', word);
    }
  }

  private walk(items: Value): [Value, Value] {
    const tail = this.variable(items);
    return [tail, code`(pop ${tail})`];
  }

  private being(assignments: Value[]): [Value, Value] {
    this.accept('the', 'each');
    const kind = nameOf(this.next())?.replace(/s$/, '');
    this.accept('of', 'in');
    const source = this.variable(this.next());
    const [keys, values] = [code`(hash-table-keys ${source})`, code`(hash-table-values ${source})`];
    const walks = new Map([
      ['element', [code`(append ${source} nil)`, code`(number-sequence 0 (length ${source}))`]],
      ['hash-key', [code`(nreverse ${keys})`, code`(nreverse ${values})`]],
      ['hash-value', [code`(nreverse ${values})`, code`(nreverse ${keys})`]],
    ]);
    const [own, other] = walks.get(kind ?? '') ?? [];
    if (own === undefined) throw error(`cl-loop cannot walk the ${kind}s of anything`);
    if (this.accept('using')) assignments.push(this.assign(cadr(this.next()), this.walk(other)[1]));
    return this.walk(own);
  }
}

defmacro('cl-loop loop', [rest(any)], (words) =>
  words.every((word) => word instanceof Cons) ? code`(cl-block nil (while t ${words}))` : new Loop(words).expand(),
);
