// The files of the simulated workspace. Each is a row of blocks, whose middle lines are all alike:
//
//     #7
//     use kiwi
//     /7
//
// Replace number 3 turns `kiwi` into `kiwi+3`, somebody else into `kiwi_x`, and typing in a list adds `!`. So a text
// tells who has changed which block, and how often.

export interface Block {
  id: number;
  /** Of its middle line. */
  start: number;
  line: string;
}

export const blockText = (id: number) => `#${id}${id % 3 ? '' : '  '}\nuse kiwi${id % 4 ? '' : ' '}\n/${id}\n`;

export function blocksIn(text: string): Block[] {
  return [...text.matchAll(/^(#(\d+) *\n)(.*)\n/gm)].map((found) => ({
    id: Number(found[2]),
    start: found.index + found[1].length,
    line: found[3],
  }));
}

export const blockAt = (text: string, offset: number) => blocksIn(text).findLast(({ start }) => start <= offset)!;

/** The numbers of the replaces that it has had. */
export const marksOf = ({ line }: Block) => [...line.matchAll(/\+(\d+)/g)].map(([, number]) => Number(number));

/** As it would be with none of our edits. */
export const withoutOurs = (text: string) => text.replace(/\+\d+|!/g, '');

export const trimmed = (text: string) => text.replace(/ +$/gm, '');

/** What somebody else may do. Each gives the same result in a text with our edits as in one without. */
export const CHANGES = {
  add: (id: number, above?: number) => (text: string) =>
    above === undefined ? text + blockText(id) : text.replace(new RegExp(`^(?=#${above} *\n)`, 'm'), blockText(id)),
  remove: (id: number) => (text: string) => text.replace(new RegExp(`^#${id} *\n.*\n/${id}\n`, 'm'), ''),
  grow: (id: number) => (text: string) => text.replace(new RegExp(`^#${id} *\nuse kiwi(?!_)`, 'm'), '$&_x'),
};
