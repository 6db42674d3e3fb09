// What all commands share of a window. As in Emacs, a terminal is one keyboard with its display.
import type { Disposable } from '../../base/events';
import { DIFF_SCHEME } from '../ports/schemes';
import { InputBox } from './box';
import { Keyboard } from './keyboard';
import { LeaveWatch } from './leave-watch';
import type { Mirrors } from './mirrors';
import type { SelectionChange, Window } from './port';

/** A user who moves about in a diff has yet to answer its question. */
function isBackAtWork({ cause, editor }: SelectionChange): boolean {
  return (cause === 'keyboard' || cause === 'mouse') && !editor.document.uri.startsWith(`${DIFF_SCHEME}:`);
}

export class Terminal {
  readonly keyboard: Keyboard;
  readonly box: InputBox;
  readonly leaving: LeaveWatch;
  /** Zen Mode hides the status bar. Only a keybinding can tell, so this is as of the last command that a key began. */
  isInZenMode = false;
  private readonly subscriptions: Disposable[];

  constructor(
    readonly window: Window,
    readonly mirrors: Mirrors,
  ) {
    this.keyboard = new Keyboard(window);
    this.box = new InputBox(window, this.keyboard.queue, () => this.keyboard.noteFocusTaken());
    this.leaving = new LeaveWatch(window, this.keyboard);
    // A command's last message stays until the user goes on working.
    const clearEcho = (): void => void (this.keyboard.isFree && window.echo.show({ text: '' }));
    this.subscriptions = [
      window.onDidChangeSelection((change) => isBackAtWork(change) && clearEcho()),
      mirrors.onDidFollow(({ buffer }) => window.documentOf(buffer) === window.activeEditor?.document && clearEcho()),
    ];
  }

  dispose(): void {
    for (const part of [this.keyboard, this.box, this.leaving, ...this.subscriptions]) part.dispose();
  }
}
