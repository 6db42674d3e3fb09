// Notices when the user leaves a command's window, or its text changes under the command.
import * as vscode from 'vscode';
import type { Task } from '../base/task';
import type { Input } from '../interaction/input';
import type { EditorWindow } from './editor-window';
import type { Services } from './services';
import { disposeAll } from './workbench';

export class WindowWatch implements vscode.Disposable {
  /** The text has changed from outside, and the command has not been told yet. */
  hasUnreadChange = false;
  /** The selection is the user's now, so the command's point must not replace it. */
  hasUserMoved = false;
  /** The command has read that the user left. */
  hasLeft = false;
  private ignored = 0;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly services: Services,
    window: () => EditorWindow | undefined,
  ) {
    this.subscriptions = [
      services.documents.onDidChangeOutside((pair) => pair === window()?.pair && this.leave('changed')),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections, kind }) => {
        // One that has no kind comes of an edit.
        if (textEditor === window()?.editor && !window()?.isOwnSelection(selections) && kind) this.leave('moved');
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        const own = window();
        // Between two editors there is a moment with none.
        if (own && editor !== own.editor && (editor || !own.isVisible)) this.leave('moved');
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => window()?.isVisible === false && this.leave('moved')),
    ];
  }

  /** Nothing that happens during `task` counts. */
  *ignoring<T>(task: Task<T>): Task<T> {
    this.ignored++;
    try {
      return yield* task;
    } finally {
      this.ignored--;
    }
  }

  noteRead(input: Input): void {
    this.hasLeft = input.kind === 'leave' || input.kind === 'changed';
    if (input.kind === 'changed') this.hasUnreadChange = false;
    else if (input.kind !== 'leave' && this.services.keyboard.queue.isEmpty) this.hasUserMoved = false;
  }

  reset(): void {
    this.hasUnreadChange = this.hasUserMoved = false;
  }

  dispose(): void {
    disposeAll(this.subscriptions);
  }

  private leave(cause: 'moved' | 'changed'): void {
    if (this.ignored > 0) return;
    this.hasUserMoved = true;
    this.hasUnreadChange ||= cause === 'changed';
    this.services.keyboard.queue.push([cause === 'moved' ? { kind: 'leave' } : { kind: 'changed', lost: [] }]);
  }
}
