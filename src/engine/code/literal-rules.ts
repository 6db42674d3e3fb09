// Rules for the literals, which here means strings and comments, that a syntax table cannot describe: raw strings, here
// documents, regexps and the like. Emacs has `syntax-propertize` for them.
import { lazy } from '../../base/lazy';

/** No rule looks further than this from the character that triggers it. */
export const REACH = 160;

/** A sticky `pattern`, tried only at one of the characters in `first`. */
export interface Delimiter {
  readonly first: string;
  readonly pattern: RegExp;
}

export interface LiteralRule extends Delimiter {
  /** What the match is or starts. `code` only hides the match from the syntax table. */
  readonly kind: 'string' | 'comment' | 'code';
  /** What ends the literal. Without it, the match is the whole literal. */
  readonly closer?: (opener: RegExpExecArray) => Delimiter;
  /** A backslash is an ordinary character in it. */
  readonly raw?: boolean;
  /** What starts code inside it, up to the matching parenthesis. */
  readonly interpolation?: string;
  /** What is no code at the end of an interpolation, from a colon on: `{price:#,##0}`. */
  readonly format?: RegExp;
  /** What neither ends the literal nor starts an interpolation, though it looks so: `{{`. */
  readonly escapes?: Delimiter;
}

const quote = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
const exactly = (text: string): Delimiter => ({ first: text[0], pattern: new RegExp(quote(text), 'y') });
const whole = (kind: LiteralRule['kind'], first: string, pattern: RegExp): LiteralRule => ({ kind, first, pattern });

function between(kind: 'string' | 'comment', open: string, close: string, more?: Partial<LiteralRule>): LiteralRule {
  const closer = exactly(close);
  return { kind, ...exactly(open), closer: () => closer, raw: kind === 'comment', ...more };
}

/** It ends with its line at the latest, so that a stray quote does not swap code and strings in the rest of the file. */
function oneLine(mark: string, more?: Partial<LiteralRule>): LiteralRule {
  const closer = { first: `${mark}\n`, pattern: /[^]/y };
  return between('string', mark, mark, { closer: () => closer, ...more });
}

/** The opener's first group says what ends it. */
function raw(first: string, pattern: RegExp, close: (tag: string) => string): LiteralRule {
  return { kind: 'string', first, pattern, raw: true, closer: ([, tag]) => exactly(close(tag)) };
}

function hereDocument(pattern: RegExp): LiteralRule {
  const closer = ([, tag]: string[]): Delimiter => ({ first: '\n', pattern: RegExp(`\n[ \t]{0,80}${tag}\\b`, 'y') });
  return { kind: 'string', first: '<', pattern, raw: true, closer };
}

function rulesByLanguages(): Record<string, LiteralRule[]> {
  const quotes = [oneLine('"'), oneLine("'")];
  const textBlock = between('string', '"""', '"""');
  const character = whole('string', "'", /'(?:[^\\'\n]|\\.[^'\n]{0,8})'/uy);
  const digitSeparator = whole('code', "'", /(?<=\b\d[\w']{0,30})'/y);
  const regexp = whole(
    'string',
    '/',
    /(?<=(?:^|[(,=:[!&|?{;~]|=>|\b(?:return|case|if|when))\s{0,40})\/(?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,60}\]){1,120}\//y,
  );
  const hashInWord = whole('code', '#', /(?<=[^\s;|&(])#/y);
  const quoteInText = whole('code', `'"`, /(?<![:\-[{,=\n][ \t]{0,40}|^)['"]/y);
  const inBraces = { interpolation: '{', format: /:[^{}\n]{0,80}/y };
  const pythonFormats = ['"""', "'''", '"', "'"].map((mark) => {
    const more = {
      ...inBraces,
      pattern: RegExp(String.raw`(?<=\b(?:[rR]?[fF]|[fF][rR]))${mark}`, 'y'),
      escapes: { first: '{\\', pattern: /\{\{|\\N\{|\\(?=\{)/y },
    };
    return mark.length > 1 ? between('string', mark, mark, more) : oneLine(mark, more);
  });
  const pythonStrings = [textBlock, between('string', "'''", "'''"), ...quotes];
  const interpolating = (interpolation: string): LiteralRule[] => [
    { ...textBlock, interpolation },
    oneLine('"', { interpolation }),
  ];
  const javascript = [...quotes, regexp, between('string', '`', '`', { interpolation: '${' })];
  const apostrophe = whole(
    'code',
    "'",
    /(?<=[a-zA-Z])(?<!\b(?:return|case|from|import|in|of|typeof|else|do|void|throw|yield|await|default))'/y,
  );
  const markupComment = between('comment', '<!--', '-->');
  return {
    typescript: javascript,
    // The text of a JSX element has apostrophes, and the value of its attribute may have several lines.
    'javascript javascriptreact typescriptreact': [
      apostrophe,
      between('string', '"', '"', { pattern: /(?<=\w=)"/y }),
      ...javascript,
    ],
    'c cpp cuda-cpp objective-c objective-cpp': [
      raw('"', /(?<=\b(?:u8|[uUL])?R)"(\w{0,16})\(/y, (tag) => `)${tag}"`),
      digitSeparator,
      ...quotes,
    ],
    csharp: [
      textBlock,
      { ...raw('"', /(?<=@\$?)"/y, () => '"'), escapes: exactly('""') },
      oneLine('"', { ...inBraces, pattern: /(?<=\$)"/y, escapes: exactly('{{') }),
      ...quotes,
    ],
    'java scala': [textBlock, ...quotes],
    'groovy kotlin': [...interpolating('${'), ...quotes],
    dart: [
      ...interpolating('${'),
      between('string', "'''", "'''", { interpolation: '${' }),
      oneLine("'", { interpolation: '${' }),
    ],
    swift: [...interpolating('\\('), ...quotes],
    elixir: [
      between('string', '"""', '"""', { interpolation: '#{' }),
      between('string', '"', '"', { interpolation: '#{' }),
    ],
    php: [whole('code', '#', /#(?=\[)/y), hereDocument(/<<< ?['"]?([A-Za-z_]\w{0,40})['"]?/y)],
    go: [between('string', '`', '`', { raw: true }), character],
    rust: [raw('#"', /(?<=\b[bc]?r)(#{0,16})"/y, (tag) => `"${tag}`), character],
    python: [...pythonFormats, ...pythonStrings],
    toml: pythonStrings,
    shellscript: [
      hashInWord,
      hereDocument(/(?<!<)<<-? ?['"\\]?([A-Za-z_]\w{0,40})['"]?(?! ?\)\))/y),
      between('string', "'", "'", { pattern: /(?<!\$)'/y, raw: true }),
      between('string', '"', '"', { interpolation: '$(' }),
    ],
    dockerfile: [hashInWord, ...quotes],
    makefile: quotes,
    perl: [whole('code', '$', /\$[#'"]?/y), regexp, hereDocument(/<<~?['"]?([A-Z_]{1,40})['"]?/y)],
    ruby: [
      whole('code', '$', /\$['"`]/y),
      regexp,
      hereDocument(/<<[-~]?['"]?([A-Z_]{1,40})['"]?/y),
      between('string', '"', '"', { interpolation: '#{' }),
      between('comment', '=begin', '\n=end', { pattern: /(?<=^|\n)=begin/y }),
    ],
    lua: [
      { ...raw('-', /--\[(={0,16})\[/y, (tag) => `]${tag}]`), kind: 'comment' },
      raw('[', /\[(={0,16})\[/y, (tag) => `]${tag}]`),
    ],
    'lisp elisp emacs-lisp': [whole('code', '?', /(?<=[\s(])\?[";()](?=[\s)])/y)],
    commonlisp: [between('comment', '#|', '|#')],
    'yaml dockercompose ini properties dotenv': [hashInWord, quoteInText, ...quotes],
    'css scss less': [whole('code', '/', /(?<=url\((?:\w{1,8}:)?)\/\//y)],
    'html xml xsl vue svelte': [
      markupComment,
      between('string', '"', '"', { pattern: /(?<==\s?)"/y, raw: true }),
      between('string', "'", "'", { pattern: /(?<==\s?)'/y, raw: true }),
      whole('code', `'"`, /['"]/y),
    ],
    markdown: [markupComment],
  };
}

/** A language's rules, by the code of the character that triggers them. The first that matches counts. */
export type LiteralRules = readonly (readonly LiteralRule[] | undefined)[];

const languages = lazy(() => {
  const found = new Map<string | undefined, LiteralRules>();
  for (const [ids, rules] of Object.entries(rulesByLanguages())) {
    const byCode: LiteralRule[][] = [];
    for (const rule of rules) for (const first of rule.first) (byCode[first.charCodeAt(0)] ??= []).push(rule);
    for (const id of ids.split(' ')) found.set(id, byCode);
  }
  return found;
});

export function literalRulesFor(language: string | undefined): LiteralRules {
  return (language && languages().get(language)) || [];
}
