import { activateEditor, type ExtensionContext } from './editor/activate';

type Core = typeof import('./core');

const core = (): Core => require('./core');

/** Other extensions get the same API as dist/core.js. */
export function activate(extension: ExtensionContext): Core {
  activateEditor(extension);
  return {
    compileCodePattern: (...args) => core().compileCodePattern(...args),
    compileRegexp: (...args) => core().compileRegexp(...args),
    evalLisp: (...args) => core().evalLisp(...args),
  };
}
