// Faults that the product once had, each as an edit of its source. Given the number of one, this puts it back before
// the source is loaded, plays seeds until a rule is broken, and prints how.
import fs from 'node:fs';
import path from 'node:path';

export const FAULTS: [name: string, file: string, right: string | RegExp, wrong: string][] = [
  [
    'a row that checks only how its line begins',
    'lists/rows/row-markers.ts',
    /isEdge\(end, end\) &&\s+sameNeighbours.* === 2/,
    'true',
  ],
  [
    'a second r that replaces the same match again',
    'lists/list.ts',
    'if (this.isEditing || this.isGrowing) return;',
    'return;',
  ],
  ['unsaved text that is missed behind a link', 'files/identity.ts', 'if (own || local.length === 0', 'if (true'],
  [
    'a document that the editor has kept passing for its file',
    'files/current-text.ts',
    'if (contents?.text === text) return { text, contents, document };',
    'return { text, document };',
  ],
  [
    'an undo that any change elsewhere in a file stops',
    'files/journal/entry.ts',
    'const edits = last.anchors &&',
    'const edits = undefined &&',
  ],
  [
    "a record that is stored only after a document's questions",
    'replacing/in-files/document-log.ts',
    /try \{\s+yield\* this\.record\(\);/,
    'try {',
  ],
  ['an undo that goes further back without asking', 'features/project/undo.ts', 'if (!isNewest &&', 'if (false &&'],
  [
    'temporary files that stay after a crash',
    'files/writing/disk-queue.ts',
    'yield* noteWriting(',
    'void noteWriting(',
  ],
];

const MOST_SEEDS = 3000;

function putBack([, file, right, wrong]: (typeof FAULTS)[number]) {
  const faulty = path.resolve(__dirname, '../../../src', file);
  const read = fs.readFileSync;
  const source = read(faulty, 'utf8').replace(right, wrong);
  if (source === read(faulty, 'utf8')) throw new Error(`${file} no longer has ${right}`);
  fs.readFileSync = ((name: string, options: BufferEncoding) =>
    name === faulty ? source : read(name, options)) as typeof read;
}

function play() {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It must load after the fault is back.
  const { playWorkspace } = require('./user');
  for (let seed = 0; seed < MOST_SEEDS; seed++) {
    try {
      playWorkspace(seed);
    } catch (error) {
      return console.log(`${(error as Error).name}: ${(error as Error).message.split('\n')[0]}`);
    }
  }
}

if (require.main === module) {
  putBack(FAULTS[Number(process.argv[2])]);
  setImmediate(play);
}
