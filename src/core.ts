// The public API that needs no editor.
export { compileRegexp } from './regexp/compile';
export type { Match, Regexp, RegexpOptions } from './regexp/types';
