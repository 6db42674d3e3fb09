// A list of 1,000 references, beside VS Code's own References view.
import { setTimeout as sleep } from 'node:timers/promises';
import { scriptInEditor } from '../lib/in-editor';
import { median, ms, printTable } from '../lib/measure';
import { changesUntil } from './support/screen-changes';

const RUNS = 7;
const REFERENCES = 1000;

scriptInEditor(
  async (editor) => {
    const { page } = editor;

    /** From the key until the frame in which `selector` has a reference's line. */
    async function time(key: string, selector: string, line: RegExp, close: () => Promise<unknown>): Promise<number> {
      await sleep(1000);
      const changes = await changesUntil(page, selector, line, () => page.keyboard.press(key));
      await sleep(500);
      await close();
      return changes.at(-1)!.time;
    }

    const rows = [];
    for (const files of [10, 100, 1000]) {
      await editor.reset();
      const folder = `in-${files}`;
      const calls = Array.from(
        { length: REFERENCES / files },
        (_, index) => `put(${index});\n${'// more\n'.repeat(20)}`,
      );
      for (let file = 0; file < files; file++)
        editor.write(`${folder}/${file}.ts`, `import { put } from './put';\n${calls.join('')}`);
      editor.write(`${folder}/tsconfig.json`, '{}');
      const declaration = editor.write(`${folder}/put.ts`, 'export function put(n: number) {}\n');
      const [ours, theirs]: number[][] = [[], []];
      await editor.show(declaration, { point: 17 });
      await sleep(15_000);
      for (let run = 0; run <= RUNS; run++) {
        ours.push(await time('Alt+Shift+Slash', '.view-line', /put\(0\)/, () => editor.press('q')));
        await editor.show(declaration, { point: 17 });
        // The view unfolds only the file that has the cursor.
        theirs.push(
          await time('Alt+Shift+F12', '.sidebar .monaco-list-row', /put\(n/, () =>
            editor.command('references-view.clear'),
          ),
        );
        await editor.show(declaration, { point: 17 });
      }
      const [list, view] = [ours, theirs].map((times) => median(times.slice(1)));
      rows.push([files, ms(list), ms(view), (list / view).toFixed(2)]);
    }
    printTable(['in files', '`xref-find-references`', 'References view', 'ratio'], rows);
  },
  { hasBuiltIns: true },
);
