// What the extension costs when it is not in use: activation, typing, and the memory that it holds and frees.
import type { Profiler } from 'node:inspector';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Editor } from '../../test/editor/harness';
import { scriptInEditor } from '../lib/in-editor';
import { layOutExtension, shippedManifest } from '../lib/stage';
import { LARGE_TEXT, openLarge } from './support/large-text';
import { median, ms, printTable, repeat } from '../lib/measure';

const TYPED = 'the quick brown fox '.repeat(10);

/** VS Code's own figure, from its list of running extensions. It is wall time, so the window's startup is waited out. */
async function activationTime(editor: Editor): Promise<number> {
  await editor.reload({ activate: false });
  await sleep(4000);
  await editor.command('emacs-search.key');
  await editor.command('workbench.action.showRuntimeExtensions');
  const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Emacs Search' });
  return Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())![1]);
}

/** The milliseconds that a CPU profile of the extension host finds in our bundle and all that it calls. */
async function timeInBundle(editor: Editor, work: () => Promise<void>): Promise<number> {
  const post = (method: string, params = {}): Promise<object> =>
    editor.evaluate(
      (_, ...message) => {
        const held = globalThis as { profiler?: { post(method: string, params: object): Promise<object> } };
        if (!held.profiler) {
          const session = new (process.getBuiltinModule('node:inspector/promises').Session)();
          session.connect();
          held.profiler = session;
        }
        return held.profiler.post(...message);
      },
      method,
      params,
    );
  await post('Profiler.enable');
  await post('Profiler.setSamplingInterval', { interval: 100 });
  await post('Profiler.start');
  await work();
  const { nodes, samples = [], timeDeltas = [] } = ((await post('Profiler.stop')) as Profiler.StopReturnType).profile;
  const ours = new Set<number>();
  for (const { id, callFrame, children = [] } of nodes) {
    if (callFrame.url.includes('emacs-search/dist/node/')) ours.add(id);
    if (ours.has(id)) for (const child of children) ours.add(child);
  }
  return samples.reduce((sum, id, index) => sum + (ours.has(id) ? timeDeltas[index] : 0), 0) / 1000;
}

/** What the extension host holds after a garbage collection, in megabytes. */
async function memory(editor: Editor): Promise<number> {
  await sleep(1000);
  return editor.evaluate(() => {
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    process.getBuiltinModule('node:vm').runInNewContext('gc(); gc()');
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 1e6;
  });
}

async function searchAndReplace(editor: Editor): Promise<void> {
  await editor.press('C-s', { type: 'order' }, 'C-s', 'RET', 'C-M-s', { type: 'th\\w+r$' }, 'RET');
  await editor.command('emacs-search.replace-regexp', { from: 'd\\(esk\\)', to: '\\1', wholeBuffer: true });
  await editor.expect({ echo: /^Replaced [1-9]/ });
}

/** How long the first command holds the extension host up. The code has loaded by itself before it. */
async function firstCommandTime(editor: Editor): Promise<number> {
  await sleep(2000);
  return editor.evaluate(({ commands }) => {
    const start = performance.now();
    void commands.executeCommand('emacs-search.project-stop-search');
    return performance.now() - start;
  });
}

const manifest = { ...shippedManifest(), activationEvents: ['onCommand:emacs-search.key'] };

scriptInEditor(
  async (editor) => {
    const starts = await repeat(3, async () => [await activationTime(editor), await firstCommandTime(editor)]);
    const [activation, firstCommand] = [0, 1].map((column) => median(starts.map((times) => times[column])));

    // Code and tables that load on first use stay, whatever the document.
    await openLarge(editor, LARGE_TEXT.slice(-1000));
    await searchAndReplace(editor);
    await editor.reset();
    const before = await memory(editor);
    await openLarge(editor);
    const opened = await memory(editor);
    await searchAndReplace(editor);
    const used = await memory(editor);
    const typing = await timeInBundle(editor, () => editor.type(TYPED));
    await editor.reset();
    const closed = await memory(editor);

    const megabytes = (size: number): string => `${(size - before).toFixed(1)} MB`;
    printTable(
      ['cost', 'measured'],
      [
        ['activation', ms(activation)],
        ['starting the first command', ms(firstCommand)],
        ['a key typed in a 10 MB file, after a search has ended', `${(typing / TYPED.length).toFixed(2)} ms`],
        ["memory for that file before any command: VS Code's own", megabytes(opened)],
        ['after two searches and 100,000 replacements', megabytes(used)],
        ['after it is closed', megabytes(closed)],
      ],
    );
  },
  { install: (folder) => layOutExtension(folder, manifest) },
);
