// Builds a regexp's tree from its tokens, and numbers its groups.
import { checkLimit, INVALID, InvalidRegexp, type SourceSpan } from '../errors';
import type { RegexpOptions } from '../types';
import { tokenize } from './tokenize';
import type { Atom, OpenToken, RepeatToken, Token } from './tokens';

/** `number` is undefined for a shy group, and 0 for the whole regexp. Its branches are what `\|` separates. */
export type Group = SourceSpan & { type: 'group'; number: number | undefined; branches: Tree[][]; height: number };
export type Repeat = SourceSpan & { type: 'repeat'; body: Tree; operator: RepeatToken; height: number };
export type Tree = Atom | Group | Repeat;

export interface ParsedRegexp {
  root: Group;
  groupCount: number;
}

export function parseRegexp(source: string, options: RegexpOptions = {}): ParsedRegexp {
  const whole = { start: 0, end: source.length };
  checkLimit('characters', source.length, whole);
  const parser = new Parser(whole);
  let count = 0;
  for (const token of tokenize(source, options)) {
    // Expanding `search-spaces-regexp` can make more tokens than the source has characters.
    checkLimit('characters', ++count, whole);
    parser.take(token);
  }
  return parser.finish();
}

/** How many levels of groups and repetitions a tree has. */
function heightOf(tree: Tree): number {
  return tree.type === 'group' || tree.type === 'repeat' ? tree.height : 0;
}

class Parser {
  /** The groups that are open, outermost first. */
  private readonly open: Group[];
  private groupCount = 0;

  constructor(whole: SourceSpan) {
    this.open = [{ type: 'group', number: 0, branches: [[]], height: 0, ...whole }];
  }

  take(token: Token): void {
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
    }
    this.add(token);
  }

  finish(): ParsedRegexp {
    if (this.open.length > 1) throw new InvalidRegexp('Unmatched ( or \\(', this.innermost);
    return { root: this.innermost, groupCount: this.groupCount };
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
