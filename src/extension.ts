import * as core from './core';
import { activateEditor, type ExtensionContext } from './editor/activate';

/** Other extensions get the same API as dist/core.js. */
export function activate(extension: ExtensionContext): typeof core {
  activateEditor(extension);
  return core;
}
