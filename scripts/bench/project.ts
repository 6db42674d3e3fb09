// `project-find-regexp` over 5,000 files, beside the built-in Search, in one real editor.
import { Editor } from '../../test/editor/harness/editor';
import { median, ms, printTable, repeat } from '../lib/measure';
import { sampleCode } from './support/sample-code';

const FILES = 5000;
const FILE_SIZE = 6000;
const RUNS = 3;

/** The same search in each syntax. */
const SEARCHES = [
  { name: 'a word in 50 files', emacs: 'rareword', builtIn: 'rareword' },
  { name: 'a regexp in 1,000 files', emacs: 'ticket-[0-9]+', builtIn: 'ticket-[0-9]+' },
];

type Times = [first: number, all: number];

function writeProject(editor: Editor): void {
  const code = sampleCode(100 * FILE_SIZE);
  for (let index = 0; index < FILES; index++) {
    const from = (index * 997) % (code.length - FILE_SIZE);
    const marks = `${index % 100 ? '' : '// rareword\n'}${index % 5 ? '' : `// ticket-${index}\n`}`;
    const folder = `package-${Math.floor(index / 200)}/part-${Math.floor(index / 20) % 10}`;
    editor.write(`${folder}/file-${index}.ts`, marks + code.slice(from, from + FILE_SIZE));
  }
}

/** From the command until each of two things is on the screen. */
async function timeUntil(editor: Editor, start: () => Promise<void>, first: string, all: string): Promise<Times> {
  const began = performance.now();
  const seen = async (condition: string): Promise<number> => {
    await editor.page.waitForFunction(condition, undefined, { polling: 10, timeout: 120_000 });
    return performance.now() - began;
  };
  const [times] = await Promise.all([Promise.all([seen(first), seen(all)]), start()]);
  return times;
}

const shows = (selector: string, text: RegExp): string =>
  `[...document.querySelectorAll('${selector}')].some((element) => ${text}.test(element.textContent))`;

async function timeBuiltIn(editor: Editor, query: string, files: number): Promise<Times> {
  await editor.reset();
  await editor.command('workbench.view.search');
  await editor.command('search.action.clearSearchResults');
  await editor.settle(500);
  const search = (): Promise<void> =>
    editor.command('workbench.action.findInFiles', { query, isRegex: true, triggerSearch: true });
  const all = shows('.search-view .messages', new RegExp(` in ${files} files`));
  return timeUntil(editor, search, shows('.search-view .linematch', /./), all);
}

async function timeOurs(editor: Editor, regexp: string): Promise<Times> {
  await editor.reset();
  await editor.settle(500);
  const search = (): Promise<void> => editor.command('emacs-search.project-find-regexp', { regexp });
  return timeUntil(editor, search, shows('.view-line', /in\sfile:/), shows('.view-line', /total\sfor/));
}

async function main(): Promise<void> {
  const editor = await new Editor().start();
  writeProject(editor);
  await editor.settle(3000);
  const rows = [];
  for (const [index, { name, emacs, builtIn }] of SEARCHES.entries()) {
    const runs = await repeat(RUNS, async () => [
      ...(await timeOurs(editor, emacs)),
      ...(await timeBuiltIn(editor, builtIn, FILES / [100, 5][index])),
    ]);
    const times = runs[0].map((_, column) => median(runs.map((run) => run[column])));
    rows.push([name, ...times.map(ms), `${(times[1] / times[3]).toFixed(2)}×`]);
  }
  printTable(['5,000 files, 30 MB', 'first result', 'all', 'built-in: first', 'built-in: all', 'ratio'], rows);
  await editor.close();
}

void main();
