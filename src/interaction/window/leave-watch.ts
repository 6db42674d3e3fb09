// Notices when the user leaves a command's editor, and puts that in the queue, in its place among the keys.
import type { Task } from '../../base/task';
import { isLeave } from '../keys/input';
import { CommandEditor } from './command-editor';
import type { Keyboard } from './keyboard';
import type { Editor, Selection, SelectionChange, Window } from './port';

/** Nobody reaches for the mouse this soon after a key, so a move then is another extension's doing. */
const MID_TYPING_MILLISECONDS = 400;

export class LeaveWatch {
  /** The editor of the command that runs, or that is about to. */
  editor?: Editor;
  private ignored = 0;
  /** How many selections we have set that the window may not have had yet. */
  private unconfirmed = 0;
  /** Where the user put the cursor while one of those was on its way. */
  private overwritten?: readonly Selection[];
  private readonly subscriptions: { dispose(): void }[];

  constructor(
    private readonly window: Window,
    private readonly keyboard: Keyboard,
  ) {
    this.subscriptions = [
      window.onDidChangeSelection((change) => this.onSelection(change)),
      window.onDidChangeEditors(() => {
        const { editor } = this;
        // Between two editors there is a moment with none.
        const isLeft = editor && (!editor.isVisible || (window.activeEditor ?? editor) !== editor);
        if (!isLeft || this.ignored > 0) return;
        // The keys after one that opens another editor are meant for that.
        if (keyboard.isPassingOn && !keyboard.queue.has(isLeave)) this.notePlace(window.activeEditor);
        else this.leave('editor', false);
      }),
    ];
  }

  /** Whether a selection that we set may have been overtaken by an edit. */
  get isSelecting(): boolean {
    return this.unconfirmed > 0;
  }

  /** Sets a selection, so that the window's report of it is not taken for the user's. */
  readonly select = (editor: Editor, selections: readonly Selection[]): void => {
    this.unconfirmed++;
    editor.select(selections);
    const confirm = (): void => {
      if (--this.unconfirmed === 0) this.overwritten = undefined;
    };
    this.window.roundTrip().then(confirm, confirm);
  };

  /** Keeps the editor and its selection, as point and region, for the keys that come before the user leaves. */
  notePlace(editor: Editor | undefined): void {
    this.editor = editor;
    if (editor) new CommandEditor(editor, this.select).readSelection();
  }

  /** Nothing but a click counts during `task`. */
  *ignoring<T>(task: Task<T>): Task<T> {
    this.ignored++;
    try {
      return yield* task;
    } finally {
      this.ignored--;
    }
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private onSelection({ editor, cause }: SelectionChange): void {
    if (editor !== this.editor || cause === 'edit') return;
    if (cause === 'command' && this.isSelecting) {
      const { overwritten } = this;
      this.overwritten = undefined;
      if (overwritten) this.select(editor, overwritten);
      return;
    }
    const { isStarting, isPassingOn, hasTyping, queue } = this.keyboard;
    if (cause !== 'mouse' && isPassingOn && !queue.has(isLeave)) this.notePlace(editor);
    if (cause !== 'mouse' && (this.ignored > 0 || isStarting || isPassingOn)) return;
    if (this.isSelecting) this.overwritten = editor.selections;
    if (cause === 'mouse') this.leave('click', true);
    else this.leave('cursor', cause === 'keyboard' && hasTyping);
  }

  private leave(by: 'click' | 'cursor' | 'editor', isUsers: boolean): void {
    const { queue } = this.keyboard;
    const interrupts = !isUsers && performance.now() - queue.latestTyping < MID_TYPING_MILLISECONDS;
    queue.push([{ kind: 'leave', by, interrupts }]);
  }
}
