// By default VS Code's diff editor hides a change to the blanks at either end of a line. No API turns that off for one
// diff, but a language can have settings of its own. So a text with such a change is shown in this language.

export const EXACT_DIFF_LANGUAGE = 'emacs-exact-diff';
/** The texts in this folder have that language. */
export const EXACT_DIFF_FOLDER = '/.emacs-exact-diff/';

/** Whether either text has a line that the other has only with other blanks around it. */
export function differsInOuterBlanks(before: string, after: string): boolean {
  const [old, changed] = [before, after].map((text) => new Set(text.split('\n')));
  return hasLookalike(old, changed) || hasLookalike(changed, old);
}

function hasLookalike(lines: Set<string>, others: Set<string>): boolean {
  const trimmed = new Set([...others].map((line) => line.trim()));
  return [...lines].some((line) => !others.has(line) && trimmed.has(line.trim()));
}
