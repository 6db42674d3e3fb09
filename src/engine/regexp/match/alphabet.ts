// Sorts characters into classes that one pattern cannot tell apart, as they turn up.
import type { CharSet } from '../../characters/char-set';
import { isHighSurrogate, isLowSurrogate } from '../../characters/code-points';
import { wordKind } from '../../characters/words';
import type { Features } from '../pattern/analyse';
import type { Anchor } from '../syntax/tokens';
import { NO_CHARACTER } from '../types';
import { type Anchors, AT_POINT, AT_STOP } from './anchors';

const MOST_REMEMBERED = 10_000;

export class Alphabet {
  /** The class of each UTF-16 unit. It is 0 for one not met yet, and always for a surrogate. */
  readonly classes = new Int32Array(0x10000);
  /** Which of AT_POINT and AT_STOP the pattern's anchors heed. */
  readonly places: number;
  /** What classing has cost, in the units of `spend`. Whoever spends it clears it. */
  work = 0;
  private readonly others = new Map<number, number>();
  private readonly bySignature = new Map<string, number>();
  private readonly sets: CharSet[];
  private readonly heeds: { edges: boolean; words: boolean; symbols: boolean };

  constructor(
    features: Features,
    private readonly anchors: Anchors,
  ) {
    const uses = (...names: Anchor[]): boolean => names.some((name) => features.anchors.has(name));
    this.sets = features.sets;
    this.places = (uses('point') ? AT_POINT : 0) | (uses('word-start', 'symbol-start') ? AT_STOP : 0);
    this.heeds = {
      edges: features.anchors.size > 0,
      words: uses('word-start', 'word-end', 'word-boundary', 'not-word-boundary'),
      symbols: uses('symbol-start', 'symbol-end'),
    };
  }

  /** One more than the highest class so far. */
  get size(): number {
    return this.bySignature.size + 1;
  }

  /** A number from 1 up. */
  classOf(character: number): number {
    const isUnit = character <= 0xffff && !isHighSurrogate(character) && !isLowSurrogate(character);
    if (isUnit) return (this.classes[character] ||= this.classify(character));
    if (this.others.size > MOST_REMEMBERED) this.others.clear();
    if (!this.others.has(character)) this.others.set(character, this.classify(character));
    return this.others.get(character)!;
  }

  /** A number for all that the pattern's anchors can see of a character. */
  contextOf(character: number): number {
    const { heeds, anchors } = this;
    if (!heeds.edges) return 0;
    if (character === NO_CHARACTER) return 1;
    const word =
      heeds.words && anchors.isWord(character) ? (wordKind(character) << 5) | (character < 0x100 ? 24 : 8) : 0;
    return word | (heeds.symbols && anchors.isSymbol(character) ? 4 : 0) | (character === 10 ? 2 : 0);
  }

  private classify(character: number): number {
    this.work += 100 + 10 * this.sets.length;
    let signature = `${this.contextOf(character)}`;
    this.sets.forEach((set, index) => {
      if (set.includes(character)) signature += ` ${index}`;
    });
    if (!this.bySignature.has(signature)) this.bySignature.set(signature, this.size);
    return this.bySignature.get(signature)!;
  }
}
