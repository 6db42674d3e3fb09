/** One direction between the window and the extension host. Messages take their time, and keep their order. */
export class Channel {
  private readonly messages: { due: number; deliver: () => void }[] = [];
  private blockedUntil = 0;

  constructor(private readonly delay: () => number) {}

  send(deliver: () => void) {
    this.messages.push({ due: performance.now() + this.delay(), deliver });
    if (this.messages.length === 1) this.deliverWhenDue();
  }

  /** The receiver is busy, and takes no message for a while. */
  block(milliseconds: number) {
    this.blockedUntil = Math.max(this.blockedUntil, performance.now() + milliseconds);
  }

  private deliverWhenDue() {
    const left = () => Math.max(this.messages[0].due, this.blockedUntil) - performance.now();
    setTimeout(
      () => {
        if (left() > 0) return this.deliverWhenDue();
        const { deliver } = this.messages.shift()!;
        if (this.messages.length > 0) this.deliverWhenDue();
        deliver();
      },
      Math.max(0, left()),
    );
  }
}
