import type { Face } from '../../src/interaction/frontend';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';

/** Plays keys with the count off. A step that starts with `=` is typed text. */
export function play(text: string, keys: Step[], more: Partial<Play> = {}): Player {
  const steps = keys.map((step) => (typeof step === 'string' && step[0] === '=' ? { type: step.slice(1) } : step));
  return playKeys({ text, keys: steps, ...more, settings: { 'isearch-lazy-count': false, ...more.settings } });
}

export function painted(player: Player, face: Face): [number, number][] {
  return (player.faces[face] ?? []).map(({ start, end }) => [start, end]);
}
