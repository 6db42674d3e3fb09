// Builds a regexp's tree from its tokens, and numbers its groups.
import { checkLimit, inDefinition, INVALID, InvalidDefinition, InvalidRegexp, type SourceSpan } from '../errors';
import type { RegexpOptions } from '../types';
import { tokenize } from './tokenize';
import type { Atom, NameToken, OpenToken, RepeatToken, Token } from './tokens';

/** `number` is undefined for a shy group, and 0 for the whole regexp. Its branches are what `\|` separates. */
export type Group = SourceSpan & { type: 'group'; number: number | undefined; branches: Tree[][]; height: number };
export type Repeat = SourceSpan & { type: 'repeat'; body: Tree; operator: RepeatToken; height: number };
/** A named regexp. It is parsed by itself, so its spans and group numbers are those of its definition. */
export type Named = NameToken & { parsed: ParsedRegexp; height: number };
export type Tree = Atom | Group | Repeat | Named;

export interface ParsedRegexp {
  root: Group;
  groupCount: number;
  hasBackReferences: boolean;
}

export function parseRegexp(source: string, options: RegexpOptions = {}): ParsedRegexp {
  const whole = { start: 0, end: source.length };
  // `search-spaces-regexp` and named regexps can make a regexp far longer than its source. The limit counts them in.
  let characters = 0;
  let tokens = 0;

  /** `outerNames` are the named regexps whose definitions have led to `text`. */
  const parse = (text: string, textOptions: RegexpOptions, outerNames: string[]): ParsedRegexp => {
    const parser = new Parser({ start: 0, end: text.length });
    for (const token of tokenize(text, textOptions)) {
      checkLimit('characters', ++tokens, whole);
      parser.take(token.type === 'named-regexp' ? parseNamed(token, outerNames) : token);
    }
    return parser.finish();
  };

  const parseNamed = (token: NameToken, outerNames: string[]): Named => {
    const { name, definition } = token;
    const names = [...outerNames, name];
    if (outerNames.includes(name)) {
      const cycle = names.slice(names.indexOf(name)).join(' → ');
      throw new InvalidDefinition(`The definition of [[:${name}:]] uses itself: ${cycle}`, token);
    }
    checkLimit('levels of nesting', names.length, token);
    checkLimit('characters', (characters += definition.length), token);
    const parsed = inDefinition(token, () => parse(definition, { ...options, spacesRegexp: undefined }, names));
    return { ...token, parsed, height: parsed.root.height + 1 };
  };

  checkLimit('characters', (characters += source.length), whole);
  return parse(source, options, []);
}

/** How many levels of groups and repetitions a tree has. */
function heightOf(tree: Tree): number {
  return 'height' in tree ? tree.height : 0;
}

class Parser {
  /** The groups that are open, outermost first. */
  private readonly open: Group[];
  private groupCount = 0;
  private hasBackReferences = false;

  constructor(whole: SourceSpan) {
    this.open = [{ type: 'group', number: 0, branches: [[]], height: 0, ...whole }];
  }

  take(token: Exclude<Token, NameToken> | Named): void {
    switch (token.type) {
      case 'open':
        return this.openGroup(token);
      case 'close':
        if (this.open.length === 1) throw new InvalidRegexp('Unmatched ) or \\)', token);
        return this.add({ ...this.open.pop()!, end: token.end });
      case 'or':
        this.innermost.branches.push([]);
        return;
      case 'repeat': {
        const body = this.innermost.branches.at(-1)!.pop()!;
        const height = heightOf(body) + 1;
        return this.add({ type: 'repeat', body, operator: token, height, start: body.start, end: token.end });
      }
      case 'back-reference':
        if (token.group > this.groupCount || this.isOpen(token.group)) {
          throw new InvalidRegexp('Invalid back reference', token);
        }
        this.hasBackReferences = true;
    }
    this.add(token);
  }

  finish(): ParsedRegexp {
    if (this.open.length > 1) throw new InvalidRegexp('Unmatched ( or \\(', this.innermost);
    return { root: this.innermost, groupCount: this.groupCount, hasBackReferences: this.hasBackReferences };
  }

  private get innermost(): Group {
    return this.open[this.open.length - 1];
  }

  private isOpen(number: number): boolean {
    return this.open.some((group) => group.number === number);
  }

  private add(tree: Tree): void {
    const group = this.innermost;
    checkLimit('levels of nesting', heightOf(tree), tree);
    group.height = Math.max(group.height, heightOf(tree) + 1);
    group.branches[group.branches.length - 1].push(tree);
  }

  private openGroup(token: OpenToken): void {
    checkLimit('levels of nesting', this.open.length, token);
    const number = token.shy ? undefined : (token.number ?? this.groupCount + 1);
    if (number !== undefined) {
      checkLimit('groups', number, token);
      if (this.isOpen(number)) throw new InvalidRegexp(INVALID, token);
      this.groupCount = Math.max(this.groupCount, number);
    }
    this.open.push({ type: 'group', number, branches: [[]], height: 1, start: token.start, end: token.end });
  }
}
