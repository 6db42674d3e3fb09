// Searching and replacing in a 10 MB file, beside VS Code's own Find and Replace.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { VSCode } from '../../test/editor/harness/extensions';
import { scriptInEditor } from '../lib/in-editor';
import { LARGE_TEXT, LINES, openLarge } from './support/large-text';
import { median, ms, printTable, repeat, timed } from '../lib/measure';

type Check = (vscode: VSCode, line: number) => boolean;

const isFound: Check = ({ window }, line) => window.activeTextEditor!.selection.active.line === line;
const isReplaced: Check = ({ window }, line) => window.activeTextEditor!.document.lineAt(line).text.includes('request');

/** With uneven gaps between the matches, as in real files: only the lines with a 7 keep theirs, and the last. */
const UNEVEN_TEXT = LARGE_TEXT.replace(/^([0-689]+ .*)order(?=.*\n)/gm, '$1table');

scriptInEditor(async (editor) => {
  /** From the start of `act` until the extension host sees the outcome. */
  async function measure(
    prepare: () => Promise<void>,
    act: () => Promise<void>,
    isDone: Check,
    text = LARGE_TEXT,
  ): Promise<number> {
    const times = await repeat(3, async () => {
      await openLarge(editor, text);
      await prepare();
      await sleep(700);
      const time = await timed(async () => {
        await act();
        while (!(await editor.evaluate(isDone, LINES - 1))) await sleep(5);
      });
      const wanted = isDone === isReplaced ? text.replaceAll('order', 'request') : text;
      assert.ok((await editor.state()).text === wanted, 'The text is wrong');
      return time;
    });
    return median(times);
  }

  const openFind = (searchString: string, replaceString?: string) => () =>
    editor.command('editor.actions.findWithArgs', { searchString, replaceString });
  const typeWord = (): Promise<void> => editor.rush({ type: 'thereafter' });
  const startReplace = (): Promise<void> => editor.press('M-%', { type: 'order' }, 'RET', { type: 'request' }, 'RET');
  const row = (work: string, ours: number, builtIn: number): string[] => [
    work,
    ms(ours),
    ms(builtIn),
    (ours / builtIn).toFixed(2),
  ];
  const replaceRow = async (text: string, remark: string): Promise<string[]> =>
    row(
      `replacing ${(text.split('order').length - 1).toLocaleString('en')} matches${remark}`,
      await measure(startReplace, () => editor.rush('!'), isReplaced, text),
      await measure(openFind('order', 'request'), () => editor.command('editor.action.replaceAll'), isReplaced, text),
    );

  printTable(
    ['in a 10 MB file', 'Emacs Search', 'built-in', 'ratio'],
    [
      row(
        'typing a word that is on the last line',
        await measure(() => editor.press('C-s'), typeWord, isFound),
        await measure(openFind(''), typeWord, isFound),
      ),
      await replaceRow(LARGE_TEXT, ''),
      await replaceRow(UNEVEN_TEXT, ', unevenly spread'),
    ],
  );
});
