// VS Code as one command sees it.
import * as vscode from 'vscode';
import { Quit, userError } from '../base/errors';
import type { Settings } from '../base/setting';
import { type Task, wait } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import type { Face, Frontend, Highlight, View } from '../interaction/frontend';
import type { CommandArguments, Input } from '../interaction/input';
import { withoutLinks } from './display/plain-text';
import { showView, spokenLine } from './display/view';
import { textTabs } from './documents/tabs';
import { EditorWindow } from './editor-window';
import { awaitInput, takeInput } from './input-reader';
import { doUsualJob } from './keyboard/pass-on';
import type { Services } from './services';
import { WindowWatch } from './window-watch';
import { pause, roundTrip } from './workbench';

/** What a frontend needs of the command loop. */
export interface Loop {
  call(frontend: EditorFrontend, name: string, args: CommandArguments): Task;
  recursiveEdit(document?: vscode.TextDocument): Task<boolean>;
}

export class EditorFrontend implements Frontend {
  /** Undefined for a command that runs with no editor. */
  window?: EditorWindow;
  /** When the first slice of work since the last input ended, by `performance.now`. */
  busySince?: number;
  readonly watch: WindowWatch;
  /** The view that is shown, while the command waits for input. */
  private waitingIn?: View;

  constructor(
    readonly services: Services,
    private readonly loop: Loop,
  ) {
    this.watch = new WindowWatch(services, () => this.window);
  }

  get editor(): vscode.TextEditor | undefined {
    return this.window?.editor;
  }

  get readsInEditor(): boolean {
    const { keyboard, settings } = this.services;
    const wanted = settings.in(this.editor?.document)['isearch-input'];
    const hasEchoArea =
      wanted === 'editor' || vscode.workspace.getConfiguration('workbench').get('statusBar.visible', true);
    return this.window !== undefined && keyboard.hasTyping && wanted !== 'input-box' && hasEchoArea;
  }

  get isTrusted(): boolean {
    return vscode.workspace.isTrusted;
  }

  get inputPending(): boolean {
    return !this.services.keyboard.queue.isEmpty;
  }

  *read(view: View): Task<Input> {
    const { keyboard, echo } = this.services;
    yield* this.flush();
    yield* wait(keyboard.take());
    let input = takeInput(keyboard.queue, view);
    while (!input) {
      yield* showView(this.services, this.window, view, this.readsInEditor);
      this.waitingIn = view;
      yield* awaitInput(keyboard.queue, view.idle, this.editor);
      this.waitingIn = undefined;
      input = takeInput(keyboard.queue, view);
    }
    echo.expire();
    this.busySince = undefined;
    this.watch.noteRead(input);
    return input;
  }

  *discardInput(view: View): Task {
    const { queue } = this.services.keyboard;
    yield* showView(this.services, this.window, view, this.readsInEditor);
    do {
      queue.dropLeading(({ kind }) => kind === 'key' || kind === 'edit');
      yield* wait(pause(500));
    } while (performance.now() - queue.latestArrival < 500);
  }

  unread(...inputs: Input[]): void {
    this.services.keyboard.queue.unshift(inputs);
  }

  *sitFor(seconds: number): Task {
    const { queue } = this.services.keyboard;
    let isOver = false;
    const over = pause(seconds * 1000).then(() => (isOver = true));
    while (!isOver && queue.isEmpty) yield* wait(Promise.race([over, queue.arrival()]));
    if (!queue.isEmpty) throw new Quit();
  }

  call(name: string, args: CommandArguments): Task {
    return this.loop.call(this, name, args);
  }

  *doUsualJob(key: string): Task {
    yield* this.asOwnAction(() => doUsualJob(key));
    this.window?.readSelection();
  }

  /** Runs something that works on the editor itself, so that what it does there is not taken for the user's leaving. */
  *asOwnAction<T>(action: () => PromiseLike<T>): Task<T> {
    yield* this.flush();
    this.window?.writeSelection();
    return yield* this.watch.ignoring(wait(roundTrip().then(action)));
  }

  *flush(): Task {
    const own = this.window?.pair;
    if (own?.buffer.hasChanges) {
      own.conflicted ||= this.watch.hasUnreadChange;
      this.window?.forgetSelection();
    }
    const edited = new Set([...(own?.buffer.hasChanges ? [own] : []), ...this.services.documents.edited()]);
    if (edited.size === 0) return;
    const outcomes = yield* wait(Promise.allSettled([...edited].map((pair) => pair.flush(this.editor))));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  message(text: string): void {
    const { failing, hint, match } = this.waitingIn ?? {};
    this.services.echo.show({ text, failing, hint, spoken: spokenLine(this.window, match) });
    if (this.waitingIn) this.services.box.setTitle(this.waitingIn.box?.title ?? text);
  }

  notify(text: string): void {
    void vscode.window.showInformationMessage(withoutLinks(text));
  }

  highlight(face: Face, highlights: Highlight[]): void {
    this.window?.highlight(face, highlights);
    if (this.waitingIn) this.window?.paint();
  }

  visibleSpans(): Span[] {
    return this.window?.visibleSpans() ?? [];
  }

  *recursiveEdit(): Task<boolean> {
    yield* this.flush();
    this.showPoint();
    this.window?.paint();
    const resumes = yield* this.watch.ignoring(this.loop.recursiveEdit(this.editor?.document));
    this.busySince = undefined;
    if (this.window?.pair.document.isClosed) throw userError(`${this.window.buffer.name} was closed`);
    if (this.window) yield* this.switchToBuffer(this.window.buffer);
    this.window?.readSelection();
    return resumes;
  }

  *readClipboard(): Task<string> {
    return (yield* wait(vscode.env.clipboard.readText())).replaceAll('\r\n', '\n');
  }

  *writeClipboard(text: string): Task {
    yield* wait(vscode.env.clipboard.writeText(text));
  }

  *buffers(): Task<Buffer[]> {
    const { documents, settings } = this.services;
    const uris = textTabs().map(({ input }) => input.uri);
    // A tab that has not been shown yet has no document, and one that is not text cannot get one.
    const opened = yield* wait(Promise.allSettled(uris.map((uri) => vscode.workspace.openTextDocument(uri))));
    const tabbed = opened.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
    const visible = vscode.window.visibleTextEditors.map(({ document }) => document);
    return [...new Set([...tabbed, ...visible])].map((document) => {
      const { buffer } = documents.of(document);
      settings.applyTo(buffer, document);
      return buffer;
    });
  }

  *switchToBuffer(buffer: Buffer): Task<Settings> {
    const document = this.services.documents.holding(buffer)?.document;
    if (!document || document.isClosed) throw userError(`${buffer.name} is not an open document`);
    const isShown = document === this.editor?.document && this.editor === vscode.window.activeTextEditor;
    if (isShown) return this.services.settings.applyTo(buffer, document);
    const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
    // The box keeps the focus, and the answers that are typed meanwhile.
    const options = { viewColumn, preserveFocus: this.services.box.isOpen };
    return this.useEditor(yield* this.asOwnAction(() => vscode.window.showTextDocument(document, options)));
  }

  /** Makes `editor` the command's window, and gives the settings there. The buffer's point is left as it is. */
  useEditor(editor: vscode.TextEditor): Settings {
    const { documents, faces, settings } = this.services;
    this.window?.clearFaces();
    this.window = new EditorWindow(editor, documents.of(editor.document), faces);
    this.window.pair.verify();
    this.watch.reset();
    return settings.applyTo(this.window.buffer, editor.document);
  }

  /** Leaves the editor as the command has left its buffer. */
  *finish(): Task {
    try {
      yield* this.flush();
    } finally {
      this.watch.dispose();
      if (!this.watch.hasUserMoved) this.showPoint();
      this.window?.clearFaces();
      this.services.narrowing.update();
    }
    // The next command would take the window's report of this one's selection for the user's leaving.
    if (this.window) yield* wait(roundTrip());
    if (this.watch.hasLeft && this.window?.isClosed) {
      this.message([this.services.echo.text, `${this.window.buffer.name} was closed`].filter(Boolean).join('; '));
    }
  }

  private showPoint(): void {
    if (this.window?.isVisible && this.window.writeSelection()) this.window.reveal();
  }
}
