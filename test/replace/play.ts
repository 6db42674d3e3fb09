// Shorthand for the replace tests.
import type { CommandArguments } from '../../src/interaction/keys/input';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';

/** A replace command with both of its prompts answered. */
export function typed(start: Step, from: string, to: string): Step[] {
  return [start, { type: from }, 'RET', { type: to }, 'RET'];
}

export function run(text: string, name: string, args: CommandArguments, more: Partial<Play> = {}): Player {
  return playKeys({ ...more, text, keys: [{ run: name, args }, ...(more.keys ?? [])] });
}

/** The text that has `face`, each piece with what is shown after it. */
export function shown(player: Player, face: keyof Player['faces']): string[] {
  return (player.faces[face] ?? []).map(
    ({ start, end, after }) => player.text.slice(start, end) + (after === undefined ? '' : after.replace(/^→?/, '→')),
  );
}

export function rows(player: Player): string[] {
  return player.view.box?.items?.map(({ label }) => label) ?? [];
}
