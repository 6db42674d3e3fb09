// A project of real files: the system's C headers and Emacs's Lisp sources, as Debian installs them.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

const SOURCES = [
  { name: 'c', root: '/usr/include', pattern: /\.h$/ },
  { name: 'lisp', root: '/usr/share/emacs/30.1/lisp', pattern: /\.el\.gz$/ },
];

/** Leaves out the few files that are not plain UTF-8. Gives the tree's size in words. */
export function writeSystemTree(write: (name: string, text: string) => void): string {
  let [files, size] = [0, 0];
  for (const { name, root, pattern } of SOURCES) {
    if (!fs.existsSync(root)) throw new Error(`This benchmark needs ${root}: install libc6-dev and emacs-el`);
    for (const file of fs.readdirSync(root, { recursive: true, encoding: 'utf8' })) {
      const source = path.join(root, file);
      if (!pattern.test(file) || !fs.lstatSync(source).isFile()) continue;
      const text = String(file.endsWith('.gz') ? gunzipSync(fs.readFileSync(source)) : fs.readFileSync(source));
      if (/[\0\r\ufffd]/.test(text)) continue;
      write(path.join(name, file.replace(/\.gz$/, '')), text);
      files++;
      size += text.length;
    }
  }
  return `${files.toLocaleString('en')} files, ${(size / 1e6).toFixed(0)} MB`;
}
