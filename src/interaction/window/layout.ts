// A keybinding names a key and not its character, and VS Code does not tell the keyboard's layout. So what the user
// has typed decides which keys a binding may stand in for.
import type { Layout } from '../context-keys';
import type { Window } from './port';

const BOUND: Record<Layout, RegExp> = { us: /^[ -~]$/, latin: /^[a-z\d ]$/i, other: /^ $/ };

/** Whether, on this layout, a keybinding hands over the key that types `character`. */
export function isBound(character: string, layout: Layout): boolean {
  return BOUND[layout].test(character);
}

export class LayoutGuess {
  private isOtherScript = false;
  private readonly subscriptions: { dispose(): void }[];

  constructor(
    window: Window,
    /** Whether anything speaks against a US keyboard. */
    private isInternational: boolean,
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

  get layout(): Layout {
    return this.isOtherScript ? 'other' : this.isInternational ? 'latin' : 'us';
  }

  noteTyped(text: string): void {
    const letter = text.match(/\p{L}/gu)?.at(-1);
    if (!letter) return;
    const before = this.layout;
    this.isOtherScript = !/\p{Script=Latin}/u.test(letter);
    this.isInternational ||= !this.isOtherScript && letter > '\x7f';
    if (this.layout !== before) this.onChange();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}
