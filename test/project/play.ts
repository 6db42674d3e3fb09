import iconv from '@vscode/iconv-lite-umd';
import { type Play, playKeys, type Step } from '../support/play-keys';

export const encoded = (text: string, encoding: string) => Buffer.from(iconv.encode(text, encoding));

export const ALWAYS = { 'project-replace-write': 'always' };

export function replacing(from = 'kiwi', to = 'plum', args = {}): Step {
  return { run: 'project-query-replace-regexp', args: { from, to, ...args } };
}

export function finding(regexp = 'kiwi', args = {}): Step {
  return { run: 'project-find-regexp', args: { regexp, ...args } };
}

export function manyFiles(count: number, text = 'kiwi\n') {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`${1000 + index}.txt`, text]));
}

export function inProject(files: Play['files'], keys: Step[], more: Partial<Play> = {}) {
  const player = playKeys({ text: '', files, keys, ...more });
  return Object.assign(player, {
    document: (name: string) => player.documents.find(player.files.uriOf(name))!,
    bytes: (name: string) => Buffer.from(player.files.bytesOf(name)),
    /** The names of the files in the list. */
    listed: () => [...(player.occur ?? '').matchAll(/ in file: (.*)/g)].map(([, name]) => name),
    saveAll: () => player.press({ run: 'save-some-buffers', prefix: 4 }),
    warned: () => player.workbench.warnings.join('\n'),
  });
}
