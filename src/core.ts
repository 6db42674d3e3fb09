// The public API that needs no editor.
import './features/settings';

export { evalLisp } from './lisp/toplevel';
export { type CodePatternOptions, compileCodePattern } from './engine/code-patterns/compile';
export { compileRegexp } from './engine/regexp/compile';
export type { Match, Regexp, RegexpOptions } from './engine/regexp/types';
