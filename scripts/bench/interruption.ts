// How long heavy work blocks the extension host, and how soon C-g stops it.
import assert from 'node:assert/strict';
import type { IntervalHistogram } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Editor, Step } from '../../test/editor/harness';
import { scriptInEditor } from '../lib/in-editor';
import { LARGE_TEXT, openLarge } from './support/large-text';
import { ms, printTable } from '../lib/measure';

/** No memo helps a back reference, so on this text it would run for years. */
const EXPONENTIAL = '^\\(a+\\)*\\(a+\\)*\\1\\2\\(.\\)\\3$';
const RUNS = `${'a'.repeat(5000)}bc\n`.repeat(10);
/** It visits every word, and finds nothing. */
const SLOW = '\\(\\w+\\).*\\(\\w+\\).*\\2\\1\\2\\1';

interface Work {
  name: string;
  text: string;
  /** The last step sets it going. */
  steps: Step[];
}

const answers = (...texts: string[]): Step[] => texts.flatMap((type) => [{ type }, 'RET']);

const WORK: Work[] = [
  { name: 'a search with an exponential back reference', text: RUNS, steps: ['C-M-s', { type: EXPONENTIAL }] },
  { name: 'its preview in a replace prompt', text: RUNS, steps: ['C-M-%', { type: EXPONENTIAL }] },
  { name: '`how-many` in 10 MB', text: LARGE_TEXT, steps: [{ run: 'how-many' }, ...answers(SLOW)] },
  { name: '`occur` in 10 MB', text: LARGE_TEXT, steps: ['M-s o', ...answers(SLOW)] },
  {
    name: 'a replace with Lisp in 10 MB',
    text: LARGE_TEXT,
    steps: [{ run: 'replace-regexp' }, ...answers('\\w', '\\,(upcase \\&)')],
  },
  {
    name: 'an endless Lisp loop',
    text: LARGE_TEXT,
    steps: [{ run: 'eval-expression' }, ...answers('(while t)')],
  },
];

/** Starts watching the extension host's event loop. Gives the longest delay since the last call. */
function longestDelay(editor: Editor): Promise<number> {
  return editor.evaluate(() => {
    const held = globalThis as { delays?: IntervalHistogram };
    held.delays ??= process.getBuiltinModule('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
    held.delays.enable();
    const longest = held.delays.max / 1e6;
    held.delays.reset();
    return longest;
  });
}

/** The share of the next 200 ms that the extension host spends at work. */
function load(editor: Editor): Promise<number> {
  return editor.evaluate(async () => {
    const { eventLoopUtilization } = process.getBuiltinModule('node:perf_hooks').performance;
    const start = eventLoopUtilization();
    await new Promise((resolve) => setTimeout(resolve, 200));
    return eventLoopUtilization(start).utilization;
  });
}

/** In the window, so that the driver of the browser is not timed too. */
const WATCH_FOR_QUIT = `void (window.untilQuit = new Promise((resolve) => {
  let pressed;
  addEventListener('keydown', (event) => event.key === 'g' && (pressed ??= performance.now()), true);
  const bar = document.querySelector('.statusbar');
  const watch = new MutationObserver(() => bar.textContent.includes('Quit') && resolve(performance.now() - pressed));
  watch.observe(bar, { subtree: true, childList: true, characterData: true });
}))`;

async function interrupt(editor: Editor, { name, text, steps }: Work): Promise<string[]> {
  await openLarge(editor, text);
  await editor.press(...steps.slice(0, -1));
  await longestDelay(editor);
  await editor.rush(steps.at(-1)!);
  await sleep(600);
  assert.ok((await load(editor)) > 0.9, `Not at work: ${name}`);
  const slice = await longestDelay(editor);
  await editor.page.evaluate(WATCH_FOR_QUIT);
  await editor.rush('C-g');
  const latency = await editor.page.evaluate<number>('untilQuit');
  return [name, ms(slice), ms(latency)];
}

scriptInEditor(async (editor) => {
  const rows: string[][] = [];
  for (const work of WORK) rows.push(await interrupt(editor, work));
  printTable(['work', 'longest slice', 'from C-g to `Quit`'], rows);
});
