// Turns a parse tree into a pattern, by applying case folding, the syntax table and the user's names.
import { caseVariants, withCanonicalCaseIn, withCaseVariants } from '../../characters/case-fold';
import { CharSet } from '../../characters/char-set';
import { categorySet, classSet, isClassName } from '../../characters/classes';
import type { Syntax } from '../../characters/syntax-table';
import { STEPS } from '../../code/steps';
import { checkLimit, inDefinition, InvalidRegexp, type SourceSpan } from '../errors';
import type { Named, ParsedRegexp, Tree } from '../syntax/parse';
import { readSet } from '../syntax/read-set';
import type { SetToken } from '../syntax/tokens';
import type { RegexpOptions } from '../types';
import { emptyLoopDepth } from './analyse';
import {
  anchor,
  backReference,
  choice,
  code,
  group,
  NOT_NEWLINE,
  oneOf,
  type Pattern,
  repeat,
  sequence,
} from './pattern';

/** Folding the case of a larger set, or adding a class to one, takes long enough to need a limit. */
const LARGE_SET = 128;

export interface ResolvedRegexp {
  pattern: Pattern;
  /** The regexp's own groups, and after them the hidden ones that back references in named regexps need. */
  groupCount: number;
}

export function resolve({ root, groupCount }: ParsedRegexp, syntax: Syntax, options: RegexpOptions): ResolvedRegexp {
  const resolver = new Resolver(syntax, options, groupCount);
  const pattern = resolver.resolve(root);
  // The automata keep a state for each instruction and each count of empty iterations: see match/program.ts.
  checkLimit('steps once its counts are written out', pattern.size * (emptyLoopDepth(pattern) + 1), root);
  return { pattern, groupCount: resolver.groupCount };
}

class Resolver {
  /** Equal tests share one set, so that later stages can compare them by identity. */
  private readonly known = new Map<number | string | SetToken['items'], Pattern>();
  private largeSets = 0;
  private readonly classes = new Map<string, CharSet>();
  /** What is added to a group's number in the definition at hand. Undefined if its groups need not be recorded. */
  private groupOffset: number | undefined = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly options: RegexpOptions,
    public groupCount: number,
  ) {}

  resolve(tree: Tree): Pattern {
    const pattern = this.translate(tree);
    checkLimit('steps once its counts are written out', pattern.size, tree);
    return pattern;
  }

  private translate(tree: Tree): Pattern {
    switch (tree.type) {
      case 'character':
        return this.known.get(tree.codePoint) ?? this.character(tree.codePoint);
      case 'any':
        return oneOf(NOT_NEWLINE);
      case 'set':
        // Every copy of `search-spaces-regexp` shares its items, so each of its sets is built once.
        if (!this.known.has(tree.items)) this.known.set(tree.items, this.bracket(tree));
        return this.known.get(tree.items)!;
      case 'syntax':
      case 'category':
        return this.shared(`${tree.type} ${tree.negated} ${tree.name}`, () => {
          const set = tree.type === 'syntax' ? this.syntax.setOf(tree.name) : categorySet(tree.name);
          return tree.negated ? set.complement() : set;
        });
      case 'anchor':
        return anchor(tree.anchor);
      case 'back-reference':
        return backReference(tree.group + this.groupOffset!, CharSet.ALL, tree.asCode);
      case 'code':
        return code(STEPS[tree.step], tree.level);
      case 'named-regexp':
        return this.namedRegexp(tree);
      case 'repeat':
        return repeat(this.resolve(tree.body), tree.operator.min, tree.operator.max, tree.operator.greedy);
      case 'group': {
        const body = choice(tree.branches.map((branch) => sequence(branch.map((part) => this.resolve(part)))));
        return tree.number && this.groupOffset !== undefined ? group(tree.number + this.groupOffset, body) : body;
      }
    }
  }

  private namedRegexp(use: Named): Pattern {
    const { root, groupCount, hasBackReferences } = use.parsed;
    const outerOffset = this.groupOffset;
    this.groupOffset = hasBackReferences ? this.groupCount : undefined;
    if (hasBackReferences) checkLimit('groups', (this.groupCount += groupCount), use);
    const pattern = inDefinition(use, () => this.resolve(root));
    this.groupOffset = outerOffset;
    return pattern;
  }

  private character(codePoint: number): Pattern {
    const variants = this.options.caseFold ? caseVariants(codePoint) : [codePoint];
    const pattern = this.shared(variants[0], () => CharSet.of(...variants));
    this.known.set(codePoint, pattern);
    return pattern;
  }

  private bracket(token: SetToken): Pattern {
    const items = token.items.map((item) => (item.type === 'class' ? `:${item.name}` : `${item.from}-${item.to}`));
    return this.shared(`${token.negated} ${items}`, () => this.bracketSet(token));
  }

  private shared(key: number | string, make: () => CharSet): Pattern {
    let pattern = this.known.get(key);
    if (!pattern) this.known.set(key, (pattern = oneOf(make())));
    return pattern;
  }

  private bracketSet(token: SetToken): CharSet {
    const { items, negated } = token;
    const listed = CharSet.ofRanges(items.flatMap((item) => (item.type === 'range' ? [[item.from, item.to]] : [])));
    const classes = items.flatMap((item) => (item.type === 'class' ? [this.namedClass(item.name, item)] : []));
    if (classes.length > 0 || listed.size > LARGE_SET) checkLimit('different large sets', ++this.largeSets, token);
    const set = CharSet.unionOf([this.options.caseFold ? withCaseVariants(listed) : listed, ...classes]);
    return negated ? set.complement() : set;
  }

  private namedClass(name: string, span: SourceSpan): CharSet {
    if (!this.classes.has(name)) {
      this.classes.set(name, isClassName(name) ? this.standardClass(name) : this.ownClass(name, span));
    }
    return this.classes.get(name)!;
  }

  private standardClass(name: string): CharSet {
    const set = classSet(name, this.syntax);
    if (!this.options.caseFold) return set;
    return name === 'upper' || name === 'lower' ? withCaseVariants(set) : withCanonicalCaseIn(set);
  }

  private ownClass(name: string, span: SourceSpan): CharSet {
    const source = `[${this.options.characterClasses![name]}]`;
    try {
      const token = readSet(source, 0);
      if (token.type === 'set' && token.end === source.length) return this.bracketSet(token);
    } catch (error) {
      if (!(error instanceof InvalidRegexp)) throw error;
    }
    throw new InvalidRegexp(`Invalid definition of the character class [:${name}:]`, span);
  }
}
