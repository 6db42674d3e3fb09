// Taking the keyboard for a command and giving it back, with no key lost or out of order on the way.
import * as vscode from 'vscode';
import { READING, type ReadingMode } from '../../interaction/context-keys';
import type { Input } from '../../interaction/input';
import type { Documents } from '../documents/documents';
import { forgetContext, pause, roundTrip, setContext } from '../workbench';
import { InputQueue } from './input-queue';
import { Leak } from './leak';
import { Typing } from './typing';

/** The keyboard goes back in a pause of this length, so that no key overtakes one that is being passed on. */
const QUIET_MILLISECONDS = 40;

export class Keyboard implements vscode.Disposable {
  readonly queue = new InputQueue();
  /** Settles once what leaked into the document is out of it, and in the queue. */
  caughtUp: Promise<void> = Promise.resolve();
  private readonly typing = new Typing((inputs) => {
    // Text that was on its way when the keyboard went back must not be overtaken by what is typed after it.
    void this.take();
    this.queue.push(inputs);
  });
  private isTaken = false;

  constructor(private readonly documents: Documents) {}

  get isComposing(): boolean {
    return this.typing.isComposing;
  }

  /** Whether text typed in the editor comes to us. It does not if another extension has `type`. */
  get hasTyping(): boolean {
    return this.typing.isHeld;
  }

  get isFree(): boolean {
    return !this.isTaken;
  }

  /** From this call on, changes to the document count as typing. `byKey`: a keybinding has made an undo stop. */
  take(byKey = false): Promise<void> {
    // The keybinding has set it, before or after our latest value got there.
    if (byKey) forgetContext(READING);
    if (this.isTaken) return this.caughtUp;
    this.isTaken = true;
    this.typing.take();
    if (!byKey) this.setMode('editor');
    const editor = vscode.window.activeTextEditor;
    if (editor) {
      const work = (): Promise<void> => this.catchLeak(editor, byKey);
      this.alsoAwait(this.documents.find(editor.document)?.unseen(work) ?? work());
    }
    return this.caughtUp;
  }

  /** Holds all input back until `work` is done. */
  alsoAwait(work: Promise<void>): void {
    this.caughtUp = Promise.all([this.caughtUp, work.catch(console.error)]).then(() => undefined);
  }

  /** Takes keys that a keybinding hands over. */
  press(keys: Input[]): void {
    forgetContext(READING);
    this.typing.isComposing = false;
    void this.take();
    this.queue.push(keys);
  }

  setMode(mode: ReadingMode): void {
    setContext(READING, mode);
  }

  /** Gives the keyboard back, unless more input comes first. */
  async release(): Promise<void> {
    if (!this.isTaken) return;
    this.setMode('editor');
    const untilQuiet = this.queue.latestArrival + QUIET_MILLISECONDS - performance.now();
    if (untilQuiet > 0) await Promise.race([pause(untilQuiet), this.queue.arrival()]);
    if (this.queue.isEmpty) await roundTrip();
    if (!this.queue.isEmpty) return;
    this.isTaken = false;
    setContext(READING, false);
    void this.typing.giveBack();
  }

  dispose(): void {
    this.typing.dispose();
    setContext(READING, false);
  }

  private async catchLeak(editor: vscode.TextEditor, byKey: boolean): Promise<void> {
    const leak = new Leak(editor, (inputs) => this.queue.push(inputs));
    await roundTrip();
    // Another extension's `type` sends the text back to the window, which takes one trip more.
    if (!this.hasTyping) await roundTrip();
    await leak.takeBack(byKey);
  }
}
