// Keeps a pattern's prefilter. It begins with a simple one, since most regexps are used briefly, and chooses the best
// one once the regexp has searched enough text to pay for that.
import type { Anchors } from '../match/anchors';
import { type Pattern, sequence } from '../pattern/pattern';
import type { Tuning } from '../tuning';
import { innerNeedles, startNeedle } from './find-needles';
import type { Needle } from './needle';
import { bestPrefilter, type Prefilter, simplePrefilter } from './prefilter';

/** The regexp may have gone on to another kind of text, so after this many units the choice is made again. */
const RESAMPLE_AFTER = 6_000_000;

export class PrefilterChooser {
  prefilter: Prefilter;
  /** What every match starts with. */
  readonly startNeedle: Needle;
  /** All the needles to choose from. They are found at the first choice. */
  private needles: Needle[] | undefined;
  private unitsUntilSample: number;
  /** Tells the text last sampled from others, without keeping it in memory. */
  private sampled = '';

  constructor(
    private readonly pattern: Pattern,
    private readonly anchors: Anchors,
    private readonly tuning: Tuning,
  ) {
    const scans = tuning.scanners.length > 0;
    this.startNeedle = startNeedle(scans ? pattern : sequence([]), anchors);
    this.prefilter = simplePrefilter(this.startNeedle);
    this.unitsUntilSample = scans ? tuning.sampleAfter : Infinity;
  }

  /** Notes that a search has come `distance` further through `text`. True if that replaces the simple prefilter. */
  noteProgress(distance: number, text: string): boolean {
    this.unitsUntilSample -= distance;
    return this.unitsUntilSample < 0 && this.choose(text);
  }

  private choose(text: string): boolean {
    this.unitsUntilSample = RESAMPLE_AFTER;
    const fingerprint = `${text.length} ${text.charCodeAt(text.length >> 1)} ${text.charCodeAt(text.length >> 2)}`;
    if (fingerprint === this.sampled) return false;
    this.sampled = fingerprint;
    const isFirst = !this.needles;
    this.needles ??= [this.startNeedle, ...innerNeedles(this.pattern, this.anchors)];
    this.prefilter = bestPrefilter(this.needles, this.tuning.scanners, text);
    return isFirst;
  }
}
