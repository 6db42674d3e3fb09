// The little that matching code must know of a language, beyond its brackets, strings and comments.
import { lazy } from '../../base/lazy';

/** Words that act as brackets, so that a comma between them separates nothing: `lambda a, b:`. */
export interface Block {
  readonly openers: readonly string[];
  readonly closer: string;
}

export interface Dialect {
  /** How expressions are written: with operators, as lists, as the words of a command, or not at all. */
  readonly family: 'infix' | 'lisp' | 'shell' | 'prose';
  /** Whether a name is a symbol of the syntax table. Otherwise it has letters, digits and `nameCharacters`. */
  readonly symbolsAreNames: boolean;
  readonly nameCharacters: string;
  /** Names that are no operand. */
  readonly keywords: readonly string[];
  /** Operators that take a member, and those that belong to the operand that they touch. */
  readonly members: readonly string[];
  readonly postfixes: readonly string[];
  readonly blocks: readonly Block[];
  /** `Map<K, V>` */
  readonly hasTypeArguments: boolean;
  /** `|a, b| a + b` */
  readonly hasClosureBars: boolean;
  /** `<b>one, two</b>` */
  readonly hasElements: boolean;
  /** Whether only a semicolon or a block ends a statement, and no line break. */
  readonly needsSemicolons: boolean;
}

const words = (text: string): string[] => text.split(' ');

const C_KEYWORDS = 'if else for while do switch case return';
const JAVA_KEYWORDS = `${C_KEYWORDS} try catch throw new class`;

const USUAL: Dialect = {
  family: 'infix',
  symbolsAreNames: false,
  nameCharacters: '_$',
  keywords: words(JAVA_KEYWORDS),
  members: ['.', '?.', '::'],
  postfixes: [],
  blocks: [],
  hasTypeArguments: false,
  hasClosureBars: false,
  hasElements: false,
  needsSemicolons: false,
};

function dialectsByLanguages(): Record<string, Partial<Dialect>> {
  const withArrow = [...USUAL.members, '->', '?->'];
  const javascript = {
    nameCharacters: '_$#',
    keywords: words(`${JAVA_KEYWORDS} in instanceof typeof void delete await yield function const let var`),
  };
  const typescript = { ...javascript, hasTypeArguments: true, postfixes: ['!'] };
  const noInfix = { symbolsAreNames: true, keywords: [], members: [] };
  return {
    'javascript javascriptreact': { ...javascript, hasElements: true },
    typescript,
    typescriptreact: { ...typescript, hasElements: true },
    'c objective-c': { needsSemicolons: true, keywords: words(C_KEYWORDS), members: withArrow },
    'cpp cuda-cpp objective-cpp': { needsSemicolons: true, members: withArrow, hasTypeArguments: true },
    groovy: { hasTypeArguments: true },
    java: { needsSemicolons: true, keywords: words(`${JAVA_KEYWORDS} instanceof`), hasTypeArguments: true },
    'csharp dart': {
      needsSemicolons: true,
      keywords: words(`${JAVA_KEYWORDS} await in is`),
      hasTypeArguments: true,
      postfixes: ['!'],
    },
    kotlin: {
      keywords: words('if else for while do when return try catch throw class fun val var in is'),
      hasTypeArguments: true,
      postfixes: ['!'],
    },
    swift: {
      keywords: words(`${C_KEYWORDS} guard try catch throw await class func let var in is`),
      hasTypeArguments: true,
      postfixes: ['!'],
    },
    go: { keywords: words('if else for switch case return func go defer range var const') },
    rust: {
      needsSemicolons: true,
      keywords: words('if else for while loop match return let mut fn in as move'),
      hasTypeArguments: true,
      hasClosureBars: true,
      members: ['.', '::'],
      postfixes: ['!', '?'],
    },
    php: {
      needsSemicolons: true,
      keywords: words(`${JAVA_KEYWORDS} foreach function echo and or instanceof`),
      members: ['->', '?->', '::'],
    },
    perl: {
      needsSemicolons: true,
      nameCharacters: '_$@',
      keywords: words('if elsif else unless for foreach while return sub my and or not'),
      members: ['->', '::'],
    },
    python: {
      keywords: words(
        'if elif else for while with as return raise except assert del def class lambda await yield and or not in is import from',
      ),
      members: ['.'],
      blocks: [
        { openers: ['lambda'], closer: ':' },
        { openers: ['for'], closer: 'in' },
      ],
    },
    ruby: {
      nameCharacters: '_$@',
      keywords: words('if elsif else unless while until case when then do end return def class and or not'),
      members: ['.', '&.', '::'],
      postfixes: ['!', '?'],
      hasClosureBars: true,
    },
    lua: {
      keywords: words('if then elseif else for while do end return function local and or not in'),
      members: ['.', ':'],
      blocks: [{ openers: ['function', 'do', 'if'], closer: 'end' }],
    },
    elixir: {
      nameCharacters: '_@',
      members: ['.'],
      keywords: words('fn do else end when and or not in'),
      postfixes: ['!', '?'],
      blocks: [{ openers: ['fn', 'do'], closer: 'end' }],
    },
    'css scss less': { ...noInfix, needsSemicolons: true },
    'lisp elisp emacs-lisp commonlisp clojure scheme racket': { ...noInfix, family: 'lisp' },
    'shellscript dockerfile tcl': { ...noInfix, family: 'shell' },
    'latex tex bibtex': { family: 'prose', nameCharacters: '@', keywords: [], members: [] },
  };
}

const dialects = lazy(() => {
  const found = new Map<string | undefined, Dialect>();
  for (const [ids, differences] of Object.entries(dialectsByLanguages())) {
    for (const id of words(ids)) found.set(id, { ...USUAL, ...differences });
  }
  return found;
});

export function dialectFor(language: string | undefined): Dialect {
  return dialects().get(language) ?? USUAL;
}
