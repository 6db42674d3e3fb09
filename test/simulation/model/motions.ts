// Where VS Code's cursor commands go, in an editor and in a box.
const lineStart = (text: string, at: number) => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
const lineEnd = (text: string, at: number) => `${text}\n`.indexOf('\n', at);

function inLineOf(text: string, at: number, other: number) {
  if (other < 0 || other > text.length) return other < 0 ? 0 : text.length;
  return Math.min(lineStart(text, other) + at - lineStart(text, at), lineEnd(text, other));
}

export const MOTIONS: Record<string, (text: string, at: number) => number> = {
  cursorLeft: (text, at) => at - ([...text.slice(Math.max(0, at - 2), at)].at(-1)?.length ?? 0),
  cursorRight: (text, at) => at + ([...text.slice(at, at + 2)].at(0)?.length ?? 0),
  cursorHome: lineStart,
  cursorEnd: lineEnd,
  cursorUp: (text, at) => inLineOf(text, at, lineStart(text, at) - 1),
  cursorDown: (text, at) => inLineOf(text, at, lineEnd(text, at) + 1),
  cursorTop: () => 0,
  cursorBottom: (text) => text.length,
};
