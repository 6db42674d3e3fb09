// The 10 MB document of the benchmarks in a real editor.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Editor } from '../../../test/editor/harness/editor';
import { eventually } from '../../../test/editor/harness/eventually';

export const LINES = 100_000;

const line = (index: number): string =>
  `${index} ${'so the entry went through as planned, '.repeat(2)}by the order of the desk`;

/** Each line has `order` once, and the last alone has `thereafter`. */
export const LARGE_TEXT = `${Array.from({ length: LINES }, (_, index) => line(index)).join('\n')} thereafter`;

let copies = 0;

/** As a user opens it: a document that an extension opens stays in memory for minutes after its editor closes. */
export async function openLarge(editor: Editor, text = LARGE_TEXT): Promise<void> {
  // Find would otherwise take the word at the cursor over the string that it is given.
  await editor.reset({ 'editor.find.seedSearchStringFromSelection': 'never' });
  const file = editor.write(`large-${++copies}.txt`, text);
  await editor.evaluate(async ({ commands, Uri }, path) => {
    await commands.executeCommand('vscode.open', Uri.file(path));
  }, file);
  await eventually(async () =>
    assert.equal(await editor.evaluate(({ window }) => window.activeTextEditor?.document.fileName), file),
  );
  await sleep(1500);
}
