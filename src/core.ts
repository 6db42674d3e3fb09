// The public API that needs no editor.
export { evalLisp } from './features/lisp/toplevel';
export { compileRegexp } from './engine/regexp/compile';
export type { Match, Regexp, RegexpOptions } from './engine/regexp/types';
