// Catching typed text, by holding the editor's `type` command and those of input methods.
import * as vscode from 'vscode';
import type { TypingListener } from '../../interaction/window/port';
import { roundTrip, typeDirectly, unregisterInWindow } from '../undocumented';
import { disposeAll, run } from '../workbench';
import { isBesideVim } from './other-keymaps';

const COMMANDS = ['type', 'compositionType', 'replacePreviousChar', 'compositionStart'];

interface Typed {
  text: string;
  replacePrevCharCnt?: number;
  replaceCharCnt?: number;
}

export class Typing implements vscode.Disposable {
  private held: vscode.Disposable[] = [];

  canHold(): boolean {
    const isFree = this.hold({ onTyped: () => undefined, onCompositionStart: () => undefined });
    this.dispose();
    return isFree;
  }

  hold(listener: TypingListener): boolean {
    this.dispose();
    this.held = [];
    if (isBesideVim()) return false;
    const onTyped = ({ text, replacePrevCharCnt, replaceCharCnt }: Typed): void =>
      listener.onTyped({ text, replaces: replacePrevCharCnt ?? replaceCharCnt });
    try {
      for (const id of COMMANDS) {
        const handler = id === 'compositionStart' ? () => listener.onCompositionStart() : onTyped;
        this.held.push(vscode.commands.registerCommand(id, handler));
      }
    } catch {
      // Another extension has it.
    }
    return this.held.length > 0;
  }

  async release(): Promise<void> {
    const { held } = this;
    for (const id of COMMANDS.slice(0, held.length)) unregisterInWindow(id);
    await roundTrip();
    disposeAll(held);
  }

  /** An extension that has `type` gets the text, since in Vim's normal mode it is a command. */
  type(text: string): Promise<void> {
    return this.held.length > 0 ? typeDirectly(text) : run('type', { text });
  }

  dispose(): void {
    disposeAll(this.held);
  }
}
