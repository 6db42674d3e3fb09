// The one quick-pick behind every prompt and question. It stays open between them, so no key falls in a gap.
import { editBetween } from '../../engine/buffer/span';
import type { Box } from '../frontend';
import { IN_BOX } from '../keys/context-keys';
import { withVisibleLineEnds } from '../prompts/line-editor';
import type { InputQueue } from './input-queue';
import type { QuickPick, Window } from './port';

/** Nobody types this, so a value that ends in it is the window's report of one that we set. */
const MARKER = '\u200b';

export class InputBox {
  private pick?: QuickPick;
  /** The text and caret that the window has, as far as it has told us. */
  private value = '';
  private caret = 0;
  /** Values that we have set and the window has yet to report. Other reports are the user's edits. */
  private awaited: string[] = [];
  private keysShown = 0;

  constructor(
    private readonly window: Window,
    private readonly queue: InputQueue,
    private readonly onShown: () => void,
  ) {}

  get isOpen(): boolean {
    return this.pick !== undefined;
  }

  show(box: Box): void {
    const pick = this.pick ?? this.open();
    this.keysShown = this.queue.keysSoFar;
    // Showing selects the value, so the value comes after it.
    pick.show(box);
    this.setValue(pick, withVisibleLineEnds(box.value), box.caret ?? box.value.length);
    this.onShown();
  }

  setTitle(title: string): void {
    this.pick?.setTitle(title);
  }

  /** What was typed in it until it closed is in the queue when this ends. */
  async close(): Promise<void> {
    const { pick } = this;
    if (!pick) return;
    this.pick = undefined;
    pick.hide();
    this.window.setContext(IN_BOX, false);
    await this.window.roundTrip();
    pick.dispose();
  }

  dispose(): void {
    this.pick?.dispose();
  }

  private open(): QuickPick {
    const pick = this.window.openBox({
      onValue: (value) => this.follow(value),
      onInput: (input) => this.queue.push([input]),
      onHide: () => {
        if (this.pick !== pick) return;
        void this.close();
        this.queue.push([{ kind: 'leave' }]);
      },
    });
    [this.value, this.caret, this.awaited] = ['', 0, []];
    this.window.setContext(IN_BOX, true);
    return (this.pick = pick);
  }

  private setValue(pick: QuickPick, value: string, caret: number): void {
    if (value === (this.awaited.at(-1) ?? this.value) && caret === this.caret) return;
    this.caret = caret;
    for (const step of [value + MARKER, value]) {
      this.awaited.push(step);
      pick.setValue(step, caret);
    }
  }

  private follow(after: string): void {
    const before = this.value;
    this.value = after;
    if (after === this.awaited[0]) return void this.awaited.shift();
    const lagging = this.awaited.length > 0 || this.keysShown !== this.queue.keysSoFar;
    if (this.awaited.length === 0) {
      const { start, text } = editBetween(before, after, Math.min(this.caret, before.length));
      this.caret = start + text.length;
    }
    this.queue.push([{ kind: 'edit', before, after, lagging }]);
  }
}
