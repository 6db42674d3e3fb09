// The last resort for early keys. Until the window knows that we hold `type`, a character that no keybinding can
// name lands in the document. If a change is certainly such typing, it is read as keys and deleted again.
import type { Edit, Span } from '../../engine/buffer/span';
import { type Input, key, keysFor } from '../keys/input';
import type { Editor, Selection, Window } from './port';

/** What one typed character becomes through auto-closing, with a Python string prefix or a comment's end. */
const AUTO_CLOSED = /^(?:\(\)|\[\]|\{\}|<>|(["'`])\1+|\* \*\/)$/;
const CLOSERS = /^[)\]}>"'`]$/;
/** What an input method gives, or a dead key with a letter that takes no such accent. */
const COMPOSED = /[^\0-\x7f]|^[`'"^~].$/;
const MOST_TRIES = 10;

export interface EarlyTextOptions {
  /** Whether a keybinding would have taken the key of this character, so that its text must be somebody else's. */
  isBound(character: string): boolean;
  /** Whether text that we type ourselves may be arriving. */
  isPassingOn(): boolean;
  deliver(inputs: Input[]): void;
}

/** Where one cursor's typing goes. It is the selection at first, and grows with what is typed. */
interface Region extends Span {
  original: string;
  isReversed: boolean;
}

export class EarlyText {
  /** Something was typed that has to stay in the document. */
  private hasDoubts = false;
  private hasTyping = false;
  /** A click ends the typing that is meant for the command. */
  private isListening = true;
  private readonly regions: Region[];
  /** The latest change. Only the selection event that follows it tells whether a key made it. */
  private unjudged?: { edits: readonly Edit[]; retypes: boolean };
  private readonly subscriptions: { dispose(): void }[];

  constructor(
    private readonly window: Window,
    private readonly editor: Editor,
    private readonly options: EarlyTextOptions,
  ) {
    const { uri, mirror } = editor.document;
    this.regions = editor.selections.map(({ anchor, active }) => {
      const [start, end] = [Math.min(anchor, active), Math.max(anchor, active)];
      return { start, end, original: mirror.text.substring(start, end), isReversed: active < anchor };
    });
    this.subscriptions = [
      window.onDidChangeDocument((change) => {
        if (change.uri !== uri) return;
        this.judge(false);
        const { edits } = change;
        this.unjudged = { edits, retypes: edits.every((edit) => this.retypes(edit)) };
        // No selection event follows if the cursor stays where it is, as when a dead key's accent becomes `é`.
        if (this.unjudged.retypes && edits.every((edit) => growthOf(edit) === 0)) this.judge(true);
      }),
      window.onDidChangeSelection((change) => {
        if (change.editor !== editor) return;
        this.judge(change.cause === 'keyboard');
        if (change.cause === 'mouse') this.isListening = false;
      }),
    ];
  }

  /** Deletes what was read as keys. It never undoes: an undo would take whichever edit came last. */
  async takeBack(): Promise<void> {
    const { window } = this;
    const hasUserMoved = !this.isListening;
    this.judge(false);
    this.isListening = false;
    try {
      for (let tries = 0; this.hasTyping && !(await this.restore(!hasUserMoved)); tries++) {
        this.judge(false);
        if (tries === MOST_TRIES) this.giveUp();
      }
    } finally {
      for (const subscription of this.subscriptions) subscription.dispose();
    }
    if (this.hasDoubts) window.notify('What you typed just after the command began may have gone into the document.');
  }

  private async restore(restoresSelection: boolean): Promise<boolean> {
    const regions = this.regions.map((region) => ({ ...region })).sort((a, b) => a.start - b.start);
    const edits = regions.map(({ start, end, original }) => ({ start, end, text: original }));
    const { hasDoubts } = this;
    // As part of the typing's own undo step, so that neither undo nor redo brings the text back.
    if (!(await this.editor.document.mirror.text.edit(edits, true))) return false;
    // The one change meanwhile was ours.
    this.hasDoubts = hasDoubts;
    let shift = 0;
    const selections = regions.map(({ start, end, original, isReversed }): Selection => {
      const [from, to] = [start + shift, start + shift + original.length];
      shift += original.length - (end - start);
      return isReversed ? { anchor: to, active: from } : { anchor: from, active: to };
    });
    // A bare cursor is back in its place already.
    if (restoresSelection && regions.some(({ original }) => original)) this.editor.select(selections);
    await this.window.keyboard.closeTypingAids();
    return true;
  }

  private judge(byKeyboard: boolean): void {
    const { edits, retypes = false } = this.unjudged ?? {};
    this.unjudged = undefined;
    if (!edits?.length) return;
    const keys = byKeyboard && this.isListening ? this.keysOf(edits.at(-1)!, retypes) : undefined;
    const isInRegions = edits.every((edit) => this.regions.some((region) => holds(region, edit)));
    const isTyping = keys !== undefined && isInRegions && !this.options.isPassingOn();
    this.hasDoubts ||= keys !== undefined && !isTyping && !this.options.isPassingOn();
    this.hasTyping ||= isTyping;
    for (const edit of edits) for (const region of this.regions) this.follow(region, edit, isTyping);
    if (isTyping) this.options.deliver(keys);
  }

  /** The keys that would make this edit, unless one key cannot have. */
  private keysOf({ start, end, text }: Edit, retypes: boolean): Input[] | undefined {
    const isUnbound = (character: string): boolean => !this.options.isBound(character);
    // The first key replaces the selection. After it, an input method replaces what it has typed so far.
    const retyped = retypes || (this.hasTyping && !CLOSERS.test(text)) ? end - start : 0;
    const deletions = Array.from({ length: retyped }, () => key('DEL'));
    if (!text) return retyped > 0 && isUnbound('\x7f') ? deletions : undefined;
    if (/^\n[ \t]*$/.test(text)) return isUnbound('\r') ? [key('RET')] : undefined;
    const typed = AUTO_CLOSED.test(text) ? text[0] : text;
    const isOneKey = [...typed].length === 1 && isUnbound(typed);
    return isOneKey || (retyped > 0 && COMPOSED.test(typed)) ? [...deletions, ...keysFor(typed)] : undefined;
  }

  /** Whether an edit replaces what has just been typed, up to a cursor. */
  private retypes(edit: Edit): boolean {
    const isAtCursor = this.editor.selections.some(({ active }) => active === edit.end);
    return this.hasTyping && edit.start < edit.end && isAtCursor && this.regions.some((region) => holds(region, edit));
  }

  private follow(region: Region, edit: Edit, isTyping: boolean): void {
    const growth = growthOf(edit);
    if (isTyping && holds(region, edit)) region.end += growth;
    else if (edit.end <= region.start && !(edit.start === region.end && this.hasTyping)) {
      region.start += growth;
      region.end += growth;
    } else if (edit.start < region.end) this.giveUp();
  }

  /** Somebody else has edited the text in question, so it is no longer ours to restore. */
  private giveUp(): void {
    this.hasDoubts ||= this.hasTyping;
    this.hasTyping = false;
    this.regions.length = 0;
  }
}

function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

function holds(region: Span, { start, end }: Span): boolean {
  return region.start <= start && end <= region.end;
}
