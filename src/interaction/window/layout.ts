// A keybinding names a key and not its character, and VS Code does not tell the keyboard's layout. So what the user
// typed last decides which keys a binding may stand in for.
import type { Disposable } from '../../base/events';
import type { Layout } from '../keys/context-keys';
import type { Window } from './port';

/** The digits' keys type other characters on French, Belgian and Czech keyboards. */
const BOUND: Record<Layout, RegExp> = { us: /^[ -~]$/, latin: /^[a-z ]$/i, other: /^ $/ };

/** Whether, on this layout, a keybinding hands over the key that types `character`. */
export function isBound(character: string, layout: Layout): boolean {
  return BOUND[layout].test(character);
}

export function isOtherScript(text: string): boolean {
  return /(?![\p{Script=Latin}\p{Script=Inherited}\p{Script=Common}])[\p{L}\p{M}]/u.test(text);
}

export class LayoutGuess {
  layout: Layout = 'latin';
  private readonly subscriptions: Disposable[];

  constructor(
    window: Window,
    private readonly onChange: () => void,
  ) {
    let inserted = '';
    this.subscriptions = [
      window.onDidChangeDocument(({ edits }) => (inserted = edits[0]?.text ?? '')),
      window.onDidChangeSelection(({ cause }) => {
        // A longer text was pasted.
        if (cause === 'keyboard' && inserted.length <= 2) this.noteTyped(inserted);
        inserted = '';
      }),
    ];
  }

  noteTyped(text: string): void {
    const letter = text.match(/\p{L}/gu)?.at(-1);
    if (!letter) return;
    this.layout = /\p{Script=Latin}/u.test(letter) ? 'latin' : 'other';
    this.onChange();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}
