// The first rows of `consult-grep`, beside those of the built-in Quick Search, in a tree of real files.
import { setTimeout as sleep } from 'node:timers/promises';
import { scriptInEditor } from '../lib/in-editor';
import { median, ms, printTable, repeat } from '../lib/measure';
import { changesUntil } from './support/screen-changes';
import { writeSystemTree } from './support/system-tree';

const RUNS = 3;
/** One is everywhere, one is only in the first half of the paths, and one only near their end. */
const WORDS = ['return', 'pthread_mutex_initializer', 'xterm-mouse-mode'];
const TYPING_DELAY = 110;

scriptInEditor(async (editor) => {
  const { page } = editor;
  const tree = writeSystemTree((name, text) => editor.write(name, text));
  await sleep(5000);

  /** From the first input until a row shows the word. */
  async function time(open: () => Promise<void>, word: string, enter: () => Promise<void>): Promise<number> {
    await editor.reset();
    await open();
    await sleep(1000);
    const changes = await changesUntil(page, '.quick-input-list .label-name', new RegExp(word, 'i'), enter);
    await editor.press('ESC');
    return changes.at(-1)!.time;
  }

  const rows = [];
  for (const word of WORDS) {
    const ways = {
      pasted: () => page.keyboard.insertText(word),
      typed: () => page.keyboard.type(word, { delay: TYPING_DELAY }),
    };
    for (const [way, enter] of Object.entries(ways)) {
      const runs = await repeat(RUNS, async () => [
        await time(() => editor.run('consult-grep'), word, enter),
        await time(() => editor.command('workbench.action.quickTextSearch'), word, enter),
      ]);
      const [ours, builtIn] = [0, 1].map((column) => median(runs.map((run) => run[column])));
      rows.push([`\`${word}\`, ${way}`, ms(ours), ms(builtIn), (ours / builtIn).toFixed(2)]);
    }
  }
  printTable([tree, '`consult-grep`', 'Quick Search', 'ratio'], rows);
});
