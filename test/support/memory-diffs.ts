// The Diffs port in memory. test/contracts/diffs.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Task } from '../../src/base/task';
import type { Comparison, Diffs } from '../../src/interaction/ports/diffs';

export class MemoryDiffs implements Diffs {
  title = '';
  comparisons: readonly Comparison[] = [];
  current: number | undefined;
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.listen;

  get isOpen() {
    return this.comparisons.length > 0;
  }

  get isActive() {
    return this.current !== undefined;
  }

  *show(title: string, comparisons: readonly Comparison[]): Task {
    Object.assign(this, { title, comparisons });
    this.moveTo(0);
  }

  *close(): Task {
    this.comparisons = [];
    this.moveTo(undefined);
  }

  /** The user clicks in a comparison, or goes to another tab. */
  moveTo(index: number | undefined) {
    this.current = index;
    this.changed.fire();
  }
}
