// The real-editor test harness. docs/development.md describes it.
import os from 'node:os';
import path from 'node:path';
import { Editor } from './editor';
import type { WorkbenchOptions } from './workbench';

export { readKeyCases } from '../../support/key-cases';
export { playCase } from './cases';
export { eventually } from './eventually';
export { emacsMcx, rivalKeymap, typeHolder, vim, type Extension } from './extensions';
export { NO_AUTO_SAVE, NO_TYPING_AIDS } from './workbench';
export type { Editor, Step } from './editor';

const shared = new Editor();

/**
 * Call it inside `describe`. Without options it gives the editor that all tests share.
 * With options it starts one for this suite alone, which takes some seconds.
 */
export function useEditor(options?: WorkbenchOptions): Editor {
  const editor = options ? new Editor(options) : shared;
  before('start the editor', async function () {
    // The first run installs it.
    this.timeout(15 * 60_000);
    await editor.start();
    if (editor === shared) await editor.clear();
  });
  afterEach('picture a failure', async function () {
    if (!this.currentTest || this.currentTest.isPassed()) return;
    const file = path.join(os.tmpdir(), `emacs-search-failure-${Date.now()}.png`);
    await editor.page.screenshot({ path: file });
    console.log(`    failed: ${this.currentTest.title}\n    the editor then: ${file}`);
  });
  if (options) after('close the editor', () => editor.close());
  return editor;
}
