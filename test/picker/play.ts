import { type Play, type Player, playKeys, type Step } from '../support/play-keys';

export const FRUIT = 'red plum\ngreen kiwi\n\nkiwi is green\nbrown kiwi\nGreen Kiwi jam\n';

/** Opens `consult-line` and types `input`. */
export function pickLine(input: string, play: Partial<Play> = {}, ...more: Step[]): Player {
  return playKeys({ text: FRUIT, ...play, keys: ['M-s M-l', { type: input }, ...more] });
}

/** The rows of the box, with single spaces. The selected one has `>` before it. */
export function rows({ view: { box } }: Player): string[] {
  return (box?.items ?? []).map(({ label, heading, icon }, index) => {
    const text = [label, heading].filter(Boolean).join(' ').replace(/\s+/g, ' ').trim();
    return index === box?.active && !icon ? `> ${text}` : text;
  });
}

/** The texts that have the face of the current match. */
export function highlighted({ faces, buffer }: Player): string[] {
  return (faces.isearch ?? []).map(({ start, end }) => buffer.substring(start, end));
}

export function numbered(count: number, word = 'line'): string {
  return Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join('');
}
