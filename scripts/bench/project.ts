// The project commands on real files, beside the built-in Search, in one real editor.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../../test/editor/harness/editor';
import { median, ms, printTable, repeat, timed } from '../lib/measure';
import { writeSystemTree } from './support/system-tree';

const RUNS = 3;
const COPIES = 10;
const PATIENCE = 300_000;

/** The same search in each syntax. */
const SEARCHES = [
  { name: 'a rare name', emacs: 'PTHREAD_[A-Z]+_INITIALIZER', builtIn: 'PTHREAD_[A-Z]+_INITIALIZER' },
  { name: 'a bug number', emacs: '[Bb]ug#[0-9]\\{5\\}', builtIn: '[Bb]ug#[0-9]{5}' },
];
const [OLD, NEW] = ['Maintainer:', 'Caretaker:'];

const editor = new Editor({
  settings: {
    'project-replace-write': 'always',
    'search.maxResults': null,
    'files.watcherExclude': { '**/copy-*/**': true },
  },
});
const texts = new Map<string, string>();

type Row = string[];

function rowOf(name: string, ours: number, builtIn: number): Row {
  return [name, ms(ours), ms(builtIn), `${(ours / builtIn).toFixed(2)}×`];
}

async function shows(selector: string, text: RegExp): Promise<void> {
  const isThere = `[...document.querySelectorAll('${selector}')].some((node) => ${text}.test(node.textContent))`;
  await editor.page.waitForFunction(isThere, undefined, { polling: 20, timeout: PATIENCE });
}

function start(id: string, args?: object): Promise<void> {
  return editor.evaluate(({ commands }, ...call) => void commands.executeCommand(...call), id, args);
}

async function timedAfresh(work: () => Promise<void>): Promise<number> {
  await editor.reset();
  await editor.command('search.action.clearSearchResults');
  await editor.settle(2000);
  return timed(work);
}

async function searchBuiltIn(query: string, count: number, more?: object): Promise<void> {
  await start('workbench.action.findInFiles', {
    query,
    isRegex: true,
    isCaseSensitive: true,
    triggerSearch: true,
    ...more,
  });
  await shows('.search-view .messages', new RegExp(`^${count}\\sresults`));
}

function countOf(source: string): number {
  return [...texts.values()].reduce((sum, text) => sum + (text.match(new RegExp(source, 'g'))?.length ?? 0), 0);
}

async function raceSearches(copies: number): Promise<Row[]> {
  const suffix = copies > 1 ? `, in ${copies} copies` : '';
  const rows = [];
  for (const { name, emacs, builtIn } of SEARCHES) {
    const count = copies * countOf(builtIn);
    const runs = await repeat(RUNS, async () => [
      await timedAfresh(async () => {
        await start('emacs-search.project-find-regexp', { regexp: emacs });
        await shows('.view-line', new RegExp(`^${count}\\smatches.*total`));
      }),
      await timedAfresh(() => searchBuiltIn(builtIn, count)),
    ]);
    const [ours, theirs] = [0, 1].map((column) => median(runs.map((run) => run[column])));
    rows.push(rowOf(`${name}${suffix}: ${count.toLocaleString('en')} matches`, ours, theirs));
  }
  const kilobytes = await editor.evaluate(() => process.resourceUsage().maxRSS);
  return [...rows, [`peak memory${suffix}`, `${(kilobytes / 1000).toFixed(0)} MB`, '', '']];
}

async function raceReplace(): Promise<Row> {
  const files = [...texts.keys()].filter((file) => texts.get(file)!.includes(OLD));
  async function onDisk(word: string): Promise<void> {
    const deadline = performance.now() + PATIENCE;
    for (const file of files) {
      while (fs.readFileSync(file, 'utf8') !== texts.get(file)!.replaceAll(OLD, word)) {
        if (performance.now() > deadline) throw new Error(`${file} does not get ${word}`);
        await sleep(100);
      }
    }
  }
  const builtIn = await timedAfresh(async () => {
    await searchBuiltIn(OLD, countOf(OLD), { replace: NEW });
    await start('search.action.replaceAll');
    await editor.page.getByRole('button', { name: 'Replace', exact: true }).click();
    await onDisk(NEW);
  });
  const ours = await timedAfresh(async () => {
    await start('emacs-search.project-query-replace-regexp', { from: NEW, to: OLD });
    await shows('.quick-input-title', /Query\sreplacing/);
    await editor.rush('Y');
    await shows('.statusbar-item', /Replaced\s\d/);
    await start('workbench.action.files.saveAll');
    await onDisk(OLD);
  });
  return rowOf(`replacing in ${files.length} files`, ours, builtIn);
}

/** Hard links, so that the copies need no more disk and no more of its cache. */
function copyTree(): void {
  for (let copy = 1; copy < COPIES; copy++) {
    for (const file of texts.keys()) {
      const link = path.join(editor.folder, `copy-${copy}`, path.relative(editor.folder, file));
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.linkSync(file, link);
    }
  }
}

async function main(): Promise<void> {
  await editor.start();
  const size = writeSystemTree((name, text) => texts.set(editor.write(name, text), text));
  await editor.command('workbench.view.search');
  await editor.settle(5000);
  const [searches, replace] = [await raceSearches(1), await raceReplace()];
  copyTree();
  printTable([size, 'ours', 'built-in', 'ratio'], [replace, ...searches, ...(await raceSearches(COPIES))]);
  await editor.close();
}

void main();
