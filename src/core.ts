// The public API that needs no editor.
export { evalLisp } from './lisp/toplevel';
export { compileRegexp } from './regexp/compile';
export type { Match, Regexp, RegexpOptions } from './regexp/types';
