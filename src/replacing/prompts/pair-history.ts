// The history of replaces: each text by itself, and the `from → to` pairs.
import type { Context } from '../../interaction/frontend';
import { abridged } from './preview';

export const TEXT_HISTORY = 'query-replace-history';
/** Each entry is the JSON of `[from, to]`. */
const PAIR_HISTORY = 'query-replace-defaults';

export type Pair = readonly [from: string, to: string];

/** What stands between the halves of a pair, unless `query-replace-from-to-separator` says otherwise. */
export const ARROW = ' → ';

export function describePairs(pairs: readonly Pair[]): string {
  return abridged(pairs.map((pair) => pair.join(ARROW)).join(', '));
}

export function isPair(entry: unknown): entry is Pair {
  return Array.isArray(entry) && entry.length === 2 && entry.every((text) => typeof text === 'string');
}

/** The newest first. */
export function pastPairs({ history }: Context): Pair[] {
  return history.parsed(PAIR_HISTORY).filter(isPair);
}

export function rememberText({ history, settings }: Context, text: string): void {
  if (text) history.add(TEXT_HISTORY, text, settings['history-length']);
}

export function rememberPair({ history, settings }: Context, pair: Pair): void {
  history.add(PAIR_HISTORY, JSON.stringify(pair), settings['history-length']);
}

/** Splits the text that `recalled` was edited into. A separator that its `from` held does not split it. */
export function splitPair(text: string, recalled: Pair, separator: string): Pair | undefined {
  const parts = text.split(separator);
  const inFrom = Math.min(recalled[0].split(separator).length, parts.length - 1);
  return inFrom > 0 ? [parts.slice(0, inFrom).join(separator), parts.slice(inFrom).join(separator)] : undefined;
}
