// Sorts characters into equivalence classes: those of one class are alike to a pattern, so a DFA's table needs only a
// column for each class. A character gets its class when the text first holds it.
import type { CharSet } from '../../characters/char-set';
import { isHighSurrogate, isLowSurrogate } from '../../characters/code-points';
import { wordKind } from '../../characters/words';
import type { PatternFeatures } from '../pattern/analyse';
import type { Anchor } from '../syntax/tokens';
import { NO_CHARACTER } from '../types';
import { type Anchors, AT_POINT, AT_STOP } from './anchors';

const MOST_REMEMBERED = 10_000;

// The bits of a context.
const BUFFER_EDGE = 1;
const NEWLINE = 2;
const SYMBOL = 4;
const WORD = 8;
const LATIN_1 = 16;
const WORD_KIND_SHIFT = 5;

export class Alphabet {
  /** The class of each UTF-16 unit. It is 0 for one not met yet, and always for a surrogate. */
  readonly classes = new Int32Array(0x10000);
  /** Which of AT_POINT and AT_STOP the pattern's anchors depend on. */
  readonly flags: number;
  /** The steps that classifying has taken. The DFA reports them to `spend`, and resets this. */
  work = 0;
  /** The classes of surrogates, and of characters beyond U+FFFF. */
  private readonly others = new Map<number, number>();
  private readonly bySignature = new Map<string, number>();
  private readonly sets: CharSet[];
  private readonly needs: { edges: boolean; words: boolean; symbols: boolean };

  constructor(
    features: PatternFeatures,
    private readonly anchors: Anchors,
  ) {
    const uses = (...names: Anchor[]): boolean => names.some((name) => features.anchors.has(name));
    this.sets = features.sets;
    this.flags = (uses('point') ? AT_POINT : 0) | (uses('word-start', 'symbol-start') ? AT_STOP : 0);
    this.needs = {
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

  /** A number that is the same for two characters if the pattern's anchors cannot tell them apart. */
  contextOf(character: number): number {
    const { needs, anchors } = this;
    if (!needs.edges) return 0;
    if (character === NO_CHARACTER) return BUFFER_EDGE;
    let context = character === 10 ? NEWLINE : 0;
    if (needs.symbols && anchors.isSymbol(character)) context |= SYMBOL;
    if (needs.words && anchors.isWord(character)) {
      context |= WORD | (character < 0x100 ? LATIN_1 : 0) | (wordKind(character) << WORD_KIND_SHIFT);
    }
    return context;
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
