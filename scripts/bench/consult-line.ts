// A key in `consult-line`, beside a key in the built-in Find, in 100,000 lines.
import { setTimeout as sleep } from 'node:timers/promises';
import { scriptInEditor } from '../lib/in-editor';
import { median, ms, printTable, repeat } from '../lib/measure';
import { LARGE_TEXT, openLarge } from './support/large-text';
import { changesUntil } from './support/screen-changes';

const RUNS = 7;
/** The last key of each is timed. */
const INPUTS = ['5', '54', '543', '54321', 'ther'];
/** Find counts no further. */
const MOST_FOUND = 19_999;

const LINES = LARGE_TEXT.split('\n');

scriptInEditor(async (editor) => {
  const { page } = editor;

  /** Types all of `input` but its last key, and then times that key again and again. */
  async function timeKey<T>(input: string, time: (press: () => Promise<void>) => Promise<T>): Promise<T[]> {
    await editor.type(input);
    const times = await repeat(RUNS, async () => {
      await editor.press('DEL');
      await sleep(700);
      return time(() => page.keyboard.press(input.at(-1)!));
    });
    await editor.press(...Array.from(input, () => 'DEL'), 'ESC');
    return times;
  }

  await openLarge(editor);
  const rows = [];
  for (const input of INPUTS) {
    const lines = LINES.filter((line) => line.includes(input));
    const matches = LARGE_TEXT.split(input).length - 1;
    const firstRow = new RegExp(`^\\s*${parseInt(lines[0]) + 1}\\s`, 'm');

    await editor.press('C-<home>', 'M-s M-l');
    const ours = await timeKey(input, async (press) => {
      const selector = '.quick-input-title, .quick-input-list [data-index="0"] .label-name';
      const changes = await changesUntil(page, selector, new RegExp(`/${lines.length}\\)`), press);
      return [changes.find(({ text }) => firstRow.test(text))!.time, changes.at(-1)!.time];
    });

    await editor.command('actions.find');
    const builtIn = await timeKey(input, async (press) => {
      const count = new RegExp(` of ${Math.min(matches, MOST_FOUND)}\\+?$`);
      return (await changesUntil(page, '.find-widget .matchesCount', count, press)).at(-1)!.time;
    });

    const [shown, counted] = [0, 1].map((column) => median(ours.map((times) => times[column])));
    const find = median(builtIn);
    rows.push([`\`${input}\``, lines.length, ms(shown), ms(counted), ms(find), (shown / find).toFixed(2)]);
  }
  printTable(['the last key of', 'lines', 'rows', 'final count', 'built-in Find', 'ratio of rows'], rows);
});
