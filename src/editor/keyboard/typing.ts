// Catching typed text, by holding the editor's `type` command and those of input methods.
import * as vscode from 'vscode';
import { TYPING } from '../../interaction/context-keys';
import { type Input, key, keysFor } from '../../interaction/input';
import { disposeAll, roundTrip, setContext } from '../workbench';

const COMMANDS = ['type', 'compositionType', 'replacePreviousChar', 'compositionStart'];

interface Typed {
  text: string;
  replacePrevCharCnt?: number;
  replaceCharCnt?: number;
}

/** Tells the keybindings whether `type` can be had. */
export function announceTyping(): void {
  const trial = new Typing(() => undefined);
  trial.take();
  setContext(TYPING, trial.isHeld && 'free');
  trial.dispose();
}

export class Typing implements vscode.Disposable {
  /** An input method may be at work. It loses its place if the editor's cursor moves. */
  isComposing = false;
  private held: vscode.Disposable[] = [];
  /** The latest text typed, of which an input method may take the end back. */
  private recent = '';

  constructor(private readonly deliver: (inputs: Input[]) => void) {}

  /** False if another extension has `type`. */
  get isHeld(): boolean {
    return this.held.length > 0;
  }

  take(): void {
    this.dispose();
    this.held = [];
    this.isComposing = false;
    try {
      for (const id of COMMANDS) {
        const handler = (typed: Typed): void =>
          id === 'compositionStart' ? void (this.isComposing = true) : this.receive(typed);
        this.held.push(vscode.commands.registerCommand(id, handler));
      }
    } catch {
      // Another extension has it.
    }
    setContext(TYPING, this.isHeld && 'held');
  }

  /**
   * Text that is on its way here when the command is disposed would be lost. So the window is told first, through
   * a `String` object: that is the same id to the window, but to the extension host another one.
   */
  async giveBack(): Promise<void> {
    const { held } = this;
    setContext(TYPING, this.isHeld && 'free');
    for (const id of COMMANDS.slice(0, held.length)) {
      vscode.commands.registerCommand(Object(id) as string, () => undefined).dispose();
    }
    await roundTrip();
    disposeAll(held);
  }

  dispose(): void {
    disposeAll(this.held);
  }

  private receive({ text, replacePrevCharCnt, replaceCharCnt }: Typed): void {
    const units = replacePrevCharCnt ?? replaceCharCnt ?? 0;
    const replaced = units > 0 ? this.recent.padStart(units).slice(-units) : '';
    this.recent = (this.recent.slice(0, Math.max(0, this.recent.length - units)) + text).slice(-200);
    this.deliver([...[...replaced].map(() => key('DEL')), ...keysFor(text)]);
  }
}
