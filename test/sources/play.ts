import type { Diagnostic, Location } from '../../src/interaction/ports/languages';
import { WORKSPACE } from '../support/memory-files';
import type { Player, Step } from '../support/play-keys';

/** The line counts from 1, and the column from 0. */
export function at(name: string, line: number, column: number, length: number): Location {
  return { uri: WORKSPACE + name, start: { line: line - 1, column }, end: { line: line - 1, column: column + length } };
}

export const problem = (location: Location, message: string): Diagnostic => ({
  ...location,
  message,
  severity: 'error',
});

export const visiting =
  (name: string, offset = 0): Step =>
  ({ window: { workbench }, files }) =>
    workbench.show(workbench.textFiles.open(files.uriOf(name))).moveTo(offset, 'command');

/** Goes to the end of the list's first line that has `text`. */
export const onRow =
  (text: string): Step =>
  ({ window, lists }) => {
    const { model } = lists.shown.at(-1)!.document;
    window.workbench.show(model).moveTo(model.text.indexOf('\n', model.text.indexOf(text)), 'command');
  };

/** The list's lines, without the headings and the margins' blanks. */
export const rows = ({ occur }: Player) =>
  occur!
    .split('\n')
    .filter((line) => /^[ \d]{7}:|^-{7}$/.test(line))
    .map((line) => line.trimStart());

export const typed = (text: string): Step[] => [{ type: text }, 'RET'];
