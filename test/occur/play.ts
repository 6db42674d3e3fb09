// Plays keys in an occur list, in-process.
import { Buffer } from '../../src/engine/buffer/buffer';
import type { MemoryDocument } from '../support/memory-documents';
import { type Player, playKeys, type Step } from '../support/play-keys';

export const OTHER_WINDOW: Step = { run: 'other-window' };

/** Lists the lines of `texts` that match, and gives the list the focus. Its sources are case.txt, b.txt, c.txt. */
export function inList(regexp: string, texts: string | string[], contextLines = 0): Player {
  const [text, ...rest] = [texts].flat();
  const others = rest.map((other, index) => new Buffer(other, `${'bcd'[index]}.txt`));
  const buffers = ['case.txt', ...others.map(({ name }) => name)];
  const search = { run: others.length > 0 ? 'multi-occur' : 'occur', args: { regexp, contextLines, buffers } };
  return playKeys({ text, others, keys: [search, OTHER_WINDOW] });
}

export function documentNamed({ documents }: Player, name = 'case.txt'): MemoryDocument {
  return documents.all().find(({ buffer }) => buffer.name === name)!;
}

export const sourceTexts = ({ documents }: Player): string[] =>
  documents.all().flatMap(({ buffer }) => (buffer.name.endsWith('.txt') ? [buffer.text()] : []));

/** The lines of the list below its first, without the blanks of their margins. */
export const rowsOf = ({ occur = '' }: Player): string[] =>
  occur
    .split('\n')
    .slice(1, -1)
    .map((line) => line.trimStart());

/** One edit of the list's text, as a paste or another extension makes it. */
export function editList(player: Player, edit: (text: string) => string): Player {
  const { document, buffer } = player.lists.shown.at(-1)!;
  document.setText(edit(buffer.text()));
  return player.press();
}

/** Somebody else edits a source. */
export function editSource(player: Player, edit: (text: string) => string, name?: string): Player {
  const document = documentNamed(player, name);
  document.setText(edit(document.buffer.text()));
  return player.press();
}

/** The cursor's line in the active editor, with a bar at the cursor. */
export function lineAtPoint({ editor: { text, selection } }: Player): string {
  const [before, after] = [text.slice(0, selection.active), text.slice(selection.active)];
  return `${before.split('\n').at(-1)}|${after.split('\n')[0]}`.trimStart();
}
