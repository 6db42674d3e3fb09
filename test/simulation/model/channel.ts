import type { Clock } from './clock';

/** One direction between the window and the extension host. Messages take their time, and keep their order. */
export class Channel {
  private readonly messages: { due: number; deliver: () => void }[] = [];
  private blockedUntil = 0;
  private isCut = false;

  constructor(
    private readonly clock: Clock,
    private readonly delay: () => number,
  ) {}

  send(deliver: () => void) {
    this.messages.push({ due: this.clock.now + this.delay(), deliver });
    if (this.messages.length === 1) this.deliverWhenDue();
  }

  /** The receiver is busy, and takes no message for a while. */
  block(milliseconds: number) {
    this.blockedUntil = Math.max(this.blockedUntil, this.clock.now + milliseconds);
  }

  /** No message arrives any more. */
  cut() {
    this.isCut = true;
  }

  private deliverWhenDue() {
    const left = () => Math.max(this.messages[0].due, this.blockedUntil) - this.clock.now;
    this.clock.after(Math.max(0, left()), () => {
      if (this.isCut) return;
      if (left() > 0) return this.deliverWhenDue();
      const { deliver } = this.messages.shift()!;
      if (this.messages.length > 0) this.deliverWhenDue();
      deliver();
    });
  }
}
