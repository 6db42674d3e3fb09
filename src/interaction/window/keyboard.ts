// Taking the keyboard for a command and giving it back, with no key lost or out of order on the way.
//
// Typed text reaches us while we hold the editor's `type` command, and other keys through keybindings. Taking `type`
// needs a message to the window, which the next key can outrun. So the key that starts a command sets context keys in
// the window itself, and until we hold `type`, bindings on those hand over the printing keys too.
import {
  EXPECTS_TEXT,
  LAYOUT,
  type Layout,
  PRESSED,
  type Pressed,
  READING,
  type ReadingMode,
  TYPING,
} from '../keys/context-keys';
import { type Input, key, keyOf, keysFor } from '../keys/input';
import { textTypedBy } from '../keys/usual-jobs';
import { EarlyText } from './early-text';
import { InputQueue } from './input-queue';
import { isBound, LayoutGuess } from './layout';
import type { Typed, TypingListener, Window } from './port';

/** While the user types on, we keep `type`: it knows each key's character, and a keybinding may not. */
const QUIET_MILLISECONDS = 40;

export class Keyboard {
  readonly queue = new InputQueue();
  /** Settles once all that was typed before we took the keyboard is in the queue, and none of it in the document. */
  caughtUp: Promise<void> = Promise.resolve();
  /** Whether text typed in the editor comes to us. It does not if another extension has `type`. */
  hasTyping = false;
  /** An input method may be at work. It loses its place if the editor's cursor moves. */
  isComposing = false;
  /** From `take` until `caughtUp`. What other extensions do for earlier keys is still arriving then. */
  isStarting = false;
  private state: 'free' | 'taken' | 'releasing' = 'free';
  /** The mode that the window has, if we know it. */
  private mode?: ReadingMode;
  private announcedLayout?: Layout;
  /** The window's `EXPECTS_TEXT`, as of the input that has reached us. */
  private expectsText = false;
  /** The latest text typed, of which an input method may take the end back. */
  private recent = '';
  private passingOn = 0;
  private passedOn: Promise<unknown> = Promise.resolve();
  private readonly guess: LayoutGuess;
  private readonly listener: TypingListener = {
    onTyped: (typed) => this.receive(typed),
    onCompositionStart: () => (this.isComposing = true),
  };

  constructor(private readonly window: Window) {
    this.guess = new LayoutGuess(window, () => this.announceLayout());
    this.announceLayout();
    window.setContext(TYPING, window.keyboard.canHoldTyping() && 'free');
  }

  get isFree(): boolean {
    return this.state === 'free';
  }

  /** A key that we took is doing its usual job. */
  get isPassingOn(): boolean {
    return this.passingOn > 0;
  }

  /** `byKey`: a keybinding has set the context keys already. */
  take(byKey = false): Promise<void> {
    if (this.state === 'taken') return this.caughtUp;
    const wasReading = byKey || this.state === 'releasing';
    this.state = 'taken';
    this.isComposing = false;
    this.hasTyping = this.window.keyboard.holdTyping(this.listener);
    this.window.setContext(TYPING, this.hasTyping && 'held');
    if (!wasReading) this.setMode('editor');
    this.alsoAwait(this.catchEarlyText(wasReading));
    return this.caughtUp;
  }

  /** Holds all input back until `work` is done. */
  alsoAwait(work: Promise<void>): void {
    this.caughtUp = Promise.all([this.caughtUp, work.catch(console.error)]).then(() => undefined);
  }

  /** Takes what a keybinding hands over. */
  press(inputs: Input[], { setsMode, expectsText = this.expectsText }: Pressed): void {
    // Its mode may have been set before or after our latest one got there.
    if (setsMode) this.mode = undefined;
    this.expectsText = expectsText;
    this.isComposing = false;
    void this.take(true);
    this.queue.push(inputs);
  }

  setMode(mode: ReadingMode): void {
    if (mode !== this.mode) this.window.setContext(READING, (this.mode = mode));
  }

  /** Gives the keyboard back, unless more input comes first. */
  async release(): Promise<void> {
    const { queue, window } = this;
    // While we still hold `type`. Later it could undo what the next command's key has just set.
    if (this.state === 'taken' && this.expectsText) window.setContext(EXPECTS_TEXT, (this.expectsText = false));
    if (this.state === 'taken' && this.hasTyping) {
      await queue.arrival(Math.max(0, queue.latestTyping + QUIET_MILLISECONDS - performance.now()));
      if (queue.isEmpty) await window.roundTrip();
    }
    if (this.isFree || !queue.isEmpty) return;
    // Each key that a binding hands over sets PRESSED again. So either we hear of a key before we clear READING, or
    // the bindings hold in spite of that, and the keys after it cannot overtake it.
    this.state = 'releasing';
    this.setMode(this.mode ?? 'editor');
    window.setContext(TYPING, this.hasTyping && 'free');
    window.setContext(PRESSED, false);
    await Promise.all([window.keyboard.releaseTyping(), window.roundTrip()]);
    if (this.state !== 'releasing' || !queue.isEmpty) return;
    [this.state, this.hasTyping, this.mode] = ['free', false, undefined];
    window.setContext(READING, false);
  }

  /** Has a key do its usual job. Typing is not waited for: on a slow connection it would never catch up. */
  async passOn(name: string): Promise<void> {
    const { keyboard } = this.window;
    const text = textTypedBy(name);
    if (text) return void (this.passedOn = this.whilePassingOn(() => keyboard.type(text)).catch(console.error));
    await this.passedOn;
    const opensInput = await this.whilePassingOn(() => keyboard.doUsualJob(name));
    // What followed the key was meant for that input, and not for the document.
    if (opensInput) this.queue.dropLeading(isTyping);
  }

  /** Settles when the window has had the text that was passed on. */
  async allPassedOn(): Promise<void> {
    await this.passedOn;
  }

  /** Drops keys until none has come for a while. A key that quits, a click or a command ends the wait at once. */
  async discardUntilPause(milliseconds: number, alsoDrops?: (input: Input) => boolean): Promise<void> {
    const { queue } = this;
    // The time counts from when the user can have seen why.
    await this.take().then(() => this.window.roundTrip());
    do await queue.arrival(milliseconds);
    while (queue.dropLeading((input) => isTyping(input) || Boolean(alsoDrops?.(input))) && queue.isEmpty);
  }

  announceLayout(): void {
    const setting = this.window.globalSettings()['keyboard-layout'];
    const layout = setting === 'auto' ? this.guess.layout : setting;
    if (layout !== this.announcedLayout) this.window.setContext(LAYOUT, (this.announcedLayout = layout));
  }

  dispose(): void {
    this.guess.dispose();
  }

  private async whilePassingOn<T>(job: () => Promise<T>): Promise<T> {
    this.passingOn++;
    try {
      const outcome = await job();
      await this.window.roundTrip();
      return outcome;
    } finally {
      this.passingOn--;
    }
  }

  private async catchEarlyText(wasReading: boolean): Promise<void> {
    const { window, announcedLayout = 'latin' } = this;
    const editor = window.activeEditor;
    // Where another extension has `type`, bindings take every key. Text that arrives is what it had yet to type.
    const early =
      editor && this.hasTyping
        ? new EarlyText(window, editor, {
            isBound: (character) =>
              /[ \r\x7f]/.test(character) ? wasReading : this.expectsText && isBound(character, announcedLayout),
            isPassingOn: () => this.isPassingOn,
            deliver: (inputs) => {
              this.expectsText = false;
              this.queue.push(inputs);
            },
          })
        : undefined;
    this.isStarting = true;
    try {
      await window.roundTrip();
      if (!this.hasTyping) await window.roundTrip();
      await early?.takeBack();
    } finally {
      this.isStarting = false;
    }
  }

  private receive({ text, replaces = 0 }: Typed): void {
    const replaced = replaces > 0 ? this.recent.padStart(replaces).slice(-replaces) : '';
    this.recent = (this.recent.slice(0, Math.max(0, this.recent.length - replaces)) + text).slice(-200);
    this.guess.noteTyped(text);
    // Text that was on its way when the keyboard went back must not be overtaken by what is typed after it.
    void this.take();
    this.queue.push([...[...replaced].map(() => key('DEL')), ...keysFor(text)]);
  }
}

function isTyping(input: Input): boolean {
  return input.kind === 'edit' || (input.kind === 'key' && keyOf(input) !== 'C-g' && keyOf(input) !== 'ESC');
}
