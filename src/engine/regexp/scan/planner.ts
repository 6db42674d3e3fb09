// Keeps a pattern's plan for scanning, and makes a better one once there is enough text to pay for it.
import type { Anchors } from '../match/anchors';
import { type Pattern, sequence } from '../pattern/pattern';
import type { Tuning } from '../tuning';
import { innerLandmarks, type Landmark, startLandmark } from './landmarks';
import type { Needle } from './needle';
import { bestPlan, type Plan, simplePlan } from './plan';

/** The regexp may have gone on to another kind of text, so a plan is made again after this much. */
const PLAN_LIFE = 6_000_000;

export class Planner {
  plan: Plan;
  /** What every match starts with. */
  readonly opening: Needle;
  private landmarks: Landmark[];
  private hasAllLandmarks = false;
  private life: number;

  constructor(
    private readonly pattern: Pattern,
    private readonly anchors: Anchors,
    private readonly tuning: Tuning,
  ) {
    const scans = tuning.scanners.length > 0;
    const start = startLandmark(scans ? pattern : sequence([]), anchors);
    this.landmarks = [start];
    this.opening = start.needle;
    this.plan = simplePlan(start);
    this.life = scans ? tuning.planAfter : Infinity;
  }

  /** Notes that a search has come `distance` further through `text`. True once: when the first real plan is made. */
  cover(distance: number, text: string): boolean {
    if ((this.life -= distance) >= 0) return false;
    const isFirst = !this.hasAllLandmarks;
    if (isFirst) this.landmarks.push(...innerLandmarks(this.pattern, this.anchors));
    this.hasAllLandmarks = true;
    this.plan = bestPlan(this.landmarks, this.tuning.scanners, text);
    this.life = PLAN_LIFE;
    return isFirst;
  }
}
