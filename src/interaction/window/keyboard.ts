// Taking the keyboard for a command and giving it back, with no key lost or out of order on the way.
//
// Typed text reaches us while we hold the editor's `type` command, and other keys through keybindings. Taking `type`
// needs a message to the window, which the next key can outrun. So the key that starts a command sets context keys in
// the window itself, and until we hold `type`, bindings on those hand over the printing keys too.
import type { Disposable } from '../../base/events';
import {
  AWAY,
  EXPECTS_TEXT,
  LAYOUT,
  type Layout,
  PRESSED,
  type Pressed,
  READING,
  type ReadingMode,
  TYPING,
  WAITING,
} from '../keys/context-keys';
import { type Input, isQuit, key, keysFor } from '../keys/input';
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
  /** No other extension has `type`. */
  canHoldTyping: boolean;
  /** An input method may be at work. It loses its place if the editor's cursor moves. */
  isComposing = false;
  /** From `take` until `caughtUp`. What other extensions do for earlier keys is still arriving then. */
  isStarting = false;
  /** The focus was outside the editors when the keyboard was taken, and no editor has been given it since. */
  isAway = false;
  /** The window's `AWAY`, as of the input that has reached us. */
  private takesKeysAnywhere = false;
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
  /** How many changes to documents we have heard of. */
  private changes = 0;
  private readonly guess: LayoutGuess;
  private readonly subscriptions: Disposable[];
  private readonly listener: TypingListener = {
    onTyped: (typed) => this.receive(typed),
    onCompositionStart: () => (this.isComposing = true),
  };

  constructor(private readonly window: Window) {
    this.guess = new LayoutGuess(window, () => this.announceLayout());
    this.announceLayout();
    this.canHoldTyping = window.keyboard.canHoldTyping();
    this.announceFreeTyping();
    this.subscriptions = [
      this.guess,
      window.onDidChangeEditors(() => this.state !== 'taken' && this.announceFreeTyping()),
      window.onDidChangeDocument(() => this.changes++),
    ];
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
    this.canHoldTyping = this.hasTyping = this.window.keyboard.holdTyping(this.listener);
    this.window.setContext(TYPING, this.hasTyping && 'held');
    if (!wasReading) {
      this.setMode('editor');
      this.noteFocusTaken();
    }
    this.alsoAwait(this.catchEarlyText(wasReading));
    return this.caughtUp;
  }

  /** Holds all input back until `work` is done. */
  alsoAwait(work: Promise<void>): void {
    this.caughtUp = Promise.all([this.caughtUp, work.catch(console.error)]).then(() => undefined);
  }

  /** Takes what a keybinding hands over. */
  press(inputs: Input[], { setsMode, expectsText = this.expectsText, isAway }: Pressed): void {
    // Its mode may have been set before or after our latest one got there.
    if (setsMode) this.mode = undefined;
    this.expectsText = expectsText;
    if (isAway !== undefined) this.isAway = this.takesKeysAnywhere = isAway;
    this.isComposing = false;
    void this.take(true);
    this.queue.push(inputs);
  }

  /** A key has told its place, and its text comes next. */
  announcePlace(place: string): void {
    this.queue.announce(place, this.announcedLayout === 'other');
  }

  /** The command's box or editor has the focus, so a key that is pressed elsewhere is not meant for it. */
  noteFocusTaken(): void {
    if (this.takesKeysAnywhere) this.window.setContext(AWAY, (this.takesKeysAnywhere = false));
  }

  /** Tells the window how to hand over the key that a command now waits for. */
  awaitKey(mode: ReadingMode): void {
    this.setMode(mode);
    if (mode === 'editor' || mode === 'box') this.window.setContext(WAITING, true);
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
    this.announceFreeTyping();
    window.setContext(PRESSED, false);
    await Promise.all([window.keyboard.releaseTyping(), window.roundTrip()]);
    if (this.state !== 'releasing' || !queue.isEmpty) return;
    [this.state, this.hasTyping, this.mode, this.isAway] = ['free', false, undefined, false];
    window.setContext(READING, false);
  }

  /**
   * Has a key do its usual job. Typing is not waited for: on a slow connection it would never catch up. `onUntyped`
   * is called if no document has taken the key's text, as when the focus has left the editors unseen.
   */
  async passOn(name: string, onUntyped: () => Promise<void>): Promise<void> {
    const { keyboard } = this.window;
    const text = textTypedBy(name);
    if (text) {
      const { changes, hasTyping } = this;
      const typed = this.whilePassingOn(() => keyboard.type(text)).then(() => this.changes > changes || !hasTyping);
      this.passedOn = Promise.all([typed, this.passedOn])
        .then(([isTyped]) => (isTyped ? undefined : onUntyped()))
        .catch(console.error);
      return;
    }
    await this.passedOn;
    const opensInput = await this.whilePassingOn(() => keyboard.doUsualJob(name));
    // What followed the key was meant for that input, and not for the document.
    if (opensInput) this.queue.dropLeading(isTyping);
  }

  /** Settles when the window has had the text that was passed on. */
  async allPassedOn(): Promise<void> {
    await this.passedOn;
  }

  /** Drops input that fits, until none has come for a while. Any other ends the wait at once. */
  async discardUntilPause(milliseconds: number, fits = isTyping, firstWait = milliseconds): Promise<void> {
    const { queue } = this;
    // The time counts from when the user can have seen why.
    await this.take().then(() => this.window.roundTrip());
    for (let wait = firstWait; ; wait = milliseconds) {
      await queue.arrival(wait);
      // What looks like a pause may be keys that are held up on their way.
      if (queue.isEmpty) await this.window.roundTrip();
      if (!queue.dropLeading(fits) || !queue.isEmpty) return;
    }
  }

  announceLayout(): void {
    const setting = this.window.globalSettings()['keyboard-layout'];
    const layout = setting === 'auto' ? this.guess.layout : setting;
    if (layout !== this.announcedLayout) this.window.setContext(LAYOUT, (this.announcedLayout = layout));
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private setMode(mode: ReadingMode): void {
    if (mode !== this.mode) this.window.setContext(READING, (this.mode = mode));
  }

  /** With no editor that we can see, as in a file over 50 MB, early text could not be read back. */
  private announceFreeTyping(): void {
    this.window.setContext(TYPING, this.canHoldTyping && this.window.activeEditor !== undefined && 'free');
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
    // `type` was still ours from the last command. The key has cleared EXPECTS_TEXT as if its text had not come to us.
    if (this.isStarting && !isBound(text, 'latin')) this.expectsText = false;
    // Text that was on its way when the keyboard went back must not be overtaken by what is typed after it.
    void this.take();
    this.queue.push([...[...replaced].map(() => key('DEL')), ...keysFor(text)]);
  }
}

/** Any key but one that quits. */
export function isTyping(input: Input): boolean {
  return input.kind === 'edit' || (input.kind === 'key' && !isQuit(input));
}
