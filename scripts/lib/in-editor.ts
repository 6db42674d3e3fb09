// A script that drives a real editor.
import { Editor } from '../../test/editor/harness/editor';
import type { WorkbenchOptions } from '../../test/editor/harness/workbench';
import { script } from './project';

export function scriptInEditor(main: (editor: Editor) => Promise<void>, options?: WorkbenchOptions): void {
  script(async () => {
    const editor = await new Editor(options).start();
    await main(editor);
    await editor.close();
  });
}
