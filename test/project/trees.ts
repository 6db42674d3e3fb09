// Random trees of files, with ignore files and excludes that often match something in them.
import fc from 'fast-check';
import type { Tree } from '../support/disk';

const FOLDERS = ['a', 'b', 'build', 'Build', '(shop)', '[id]', 'a b', '.hid', 'c++'];
const FILES = ['x', 'x.log', 'X.LOG', 'y.js', 'y.ts', 'i', 'é.txt', '#x', '!x', '.env', 'x|y', '$x'];
const WILDCARDS = [
  '*',
  '**',
  '*.log',
  '*.{js,ts}',
  '?',
  '[xy]*',
  '[!a]',
  '[a-b]',
  'y.*',
  '\\#x',
  '\\!x',
  '\\[id\\]',
  'b*d',
  '.*',
];
const IGNORE_FILES = ['.gitignore', '.gitignore', '.gitignore', '.ignore', '.rgignore', '.git/info/exclude'];

const folder = fc.array(fc.oneof(fc.constantFrom('a', 'build'), fc.constantFrom(...FOLDERS)), { maxLength: 3 });
const pathTo = (names: string[]) => fc.tuple(folder, fc.constantFrom(...names)).map((parts) => parts.flat().join('/'));
const part = fc.oneof(
  fc.constantFrom('a', 'build'),
  fc.constantFrom(...FOLDERS, ...FILES),
  fc.constantFrom(...WILDCARDS),
);
const glob = fc.oneof(
  part,
  fc.array(part, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('/')),
);
const around = (before: string[], after: string[]) =>
  fc.tuple(fc.constantFrom(...before), glob, fc.constantFrom(...after)).map((parts) => parts.join(''));
const ignoreText = fc
  .array(around(['', '', '!', '!', '/', '!/', '**/'], ['', '', '/', ' ', '\r']), { maxLength: 5 })
  .map((lines) => `${lines.join('\n')}\n`);
const link = fc.record({ link: fc.constantFrom('a', 'build', '.', 'x', 'nowhere') });

/** Every plain file holds `kiwi`. */
export const trees = fc
  .tuple(
    fc.array(pathTo(FILES), { minLength: 25, maxLength: 40 }),
    fc.dictionary(pathTo(IGNORE_FILES), ignoreText, { maxKeys: 5 }),
    fc.dictionary(pathTo(['link']), link, { maxKeys: 2 }),
    ignoreText,
  )
  .map(([paths, ignoreFiles, links, top]): Tree => ({
    ...Object.fromEntries(paths.map((path) => [path, 'kiwi\n'])),
    '.gitignore': top,
    ...ignoreFiles,
    ...links,
  }));

export const ignoreTexts = ignoreText;

export const excludes = fc.dictionary(
  around(['', '**/'], ['', '/']).filter((text) => !text.includes('\\')),
  fc.boolean(),
  { maxKeys: 2 },
);
