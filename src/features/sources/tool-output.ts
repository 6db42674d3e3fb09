// The places that a tool's output names, in the forms of gcc, grep, tsc, Python and Node.

export interface Mention {
  /** What may be the file's path, the likeliest first. Only the disk can tell where a path with blanks starts. */
  paths: string[];
  /** From 1. */
  line: number;
  column?: number;
  /** What the tool says of it. */
  message: string;
}

/** No path is longer, and a minified line would take long to try. */
const LONGEST_HEAD = 1000;
// eslint-disable-next-line no-control-regex -- a terminal's colours start with an escape
const COLOURS = /\x1b\[[\d;]*[A-Za-z]/g;

/** Each has the path, the line and perhaps the column. */
const FORMS = [
  /^\s*File "(.+?)", line (\d+)()/,
  /^\s*at (?:.*? \()?(.+?):(\d+):(\d+)\)?(?: \{)?$/,
  /^(.+?)\((\d+)(?:,(\d+))?(?:,\d+,\d+)?\) ?:/,
  /^(.+?):(\d+)(?:[:.](\d+)(?=[:\s)\-,]|$))?(?=[:\s)\-,]|$)/,
];

/** All the ways to read one line, for the caller to try in turn. */
export function mentionsIn(output: string): Mention[] {
  const text = output.replace(COLOURS, '').trimEnd();
  return FORMS.flatMap((form) => {
    const found = form.exec(text.slice(0, LONGEST_HEAD));
    if (!found || Number(found[2]) === 0) return [];
    const [head, path, line, column] = found;
    const message = text.slice(head.length).replace(/^[\s:,)-]+/, '');
    return { paths: endsOf(path.trim()), line: Number(line), column: Number(column) || undefined, message };
  });
}

/** A path, and then its last word, as after `In file included from` or `-->`. */
function endsOf(path: string): string[] {
  return [...new Set([path, path.replace(/^.*[\s('"]/, '')])].filter((one) => /[^\d\s:.-]/.test(one));
}
