// The window as one command sees it.
import { Quit, userError } from '../../base/errors';
import type { Settings } from '../../base/setting';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { Box, Face, Frontend, Highlight, View } from '../frontend';
import { type CommandArguments, type Input, isMove } from '../keys/input';
import type { Keymap } from '../keys/keymap';
import { CommandEditor } from './command-editor';
import { EditConflict } from './document-mirror';
import { awaitInput, takeInput } from './input-reader';
import type { Editor } from './port';
import { Answer } from './repeats';
import { clearOf, echoed, showView } from './show-view';
import type { Terminal } from './terminal';

/** A user who has seen a new question takes at least this long to answer it. */
const REACTION_MILLISECONDS = 400;
/** An edit can overtake the selection that a command leaves, which is then set again, but not for ever. */
const MOST_SELECTION_TRIES = 10;

/** What a frontend needs of the command loop. */
export interface Loop {
  call(frontend: WindowFrontend, name: string, args: CommandArguments): Task;
  recursiveEdit(): Task<boolean>;
  keymap(): Keymap;
}

export class WindowFrontend implements Frontend {
  /** Undefined for a command that runs with no editor. */
  shown?: CommandEditor;
  /** When the first slice of work since the last input ended, by `performance.now`. */
  busySince?: number;
  /** The last input that the command read from the user. */
  lastInput?: Input;
  /** The answer whose work is going on. */
  answer?: Answer;
  /** The view that is shown, while the command waits for input. */
  private waitingIn?: View;
  /** What the editor was scrolled to since the last key. The user may scroll away, and an edit must not undo that. */
  private revealed?: Marker;
  /** The shown buffer has followed an edit from outside, and no view that watches the text has been told. */
  private hasUnreadChange = false;
  /** An edit that was dropped for an outside one, of which the command has not been told. */
  private conflict?: { error: EditConflict; places: [Marker, Marker][] };
  private readonly subscriptions: { dispose(): void }[];

  constructor(
    protected readonly terminal: Terminal,
    private readonly loop: Loop,
  ) {
    const { mirrors, window, leaving } = terminal;
    this.subscriptions = [
      mirrors.onDidFollow(({ buffer }) => (this.hasUnreadChange ||= buffer === this.shown?.buffer)),
      window.onDidChangeDocument(({ uri, edits }) => {
        const { shown } = this;
        const isOvertaken = uri === shown?.document.uri && leaving.isSelecting;
        if (isOvertaken && edits.some(({ start }) => start <= shown.selectionEnd)) shown.isShown = false;
      }),
    ];
  }

  get readsInEditor(): boolean {
    const { keyboard, window, isInZenMode } = this.terminal;
    const wanted = this.shown?.document.settings['isearch-input'];
    const hasEchoArea = wanted === 'editor' || (window.hasStatusBar && !isInZenMode);
    return this.shown !== undefined && keyboard.hasTyping && !keyboard.isAway && wanted !== 'input-box' && hasEchoArea;
  }

  get isAway(): boolean {
    return this.terminal.keyboard.isAway;
  }

  get isTrusted(): boolean {
    return this.terminal.window.isTrusted;
  }

  get inputPending(): boolean {
    return !this.terminal.keyboard.queue.isEmpty;
  }

  /** The selection is the user's now, so the command's point must not replace it. */
  get hasUserMoved(): boolean {
    return this.terminal.keyboard.queue.has(isMove) || (this.lastInput !== undefined && isMove(this.lastInput));
  }

  *read(view: View): Task<Input> {
    const { keyboard, window } = this.terminal;
    yield* this.flush();
    yield* wait(keyboard.take());
    if (this.answer) yield* this.answer.dropRepeats(false);
    this.answer = undefined;
    let input: Input | undefined;
    while (!(input = this.nextInput(view))) {
      yield* this.show(view);
      this.waitingIn = view;
      yield* awaitInput(window, keyboard.queue, view.idle, this.shown?.editor);
      this.waitingIn = undefined;
    }
    this.busySince = undefined;
    if (input.kind === 'changed') return input;
    window.echo.expire();
    this.revealed = undefined;
    if (view.isQuestion) this.answer = new Answer(this.terminal, input);
    return (this.lastInput = input);
  }

  *discardInput(view: View): Task {
    yield* this.flush();
    yield* this.show(view);
    yield* wait(this.terminal.keyboard.discardUntilPause(REACTION_MILLISECONDS));
    this.busySince = undefined;
  }

  unread(...inputs: Input[]): void {
    // A key that is put back was no answer.
    this.answer = undefined;
    this.terminal.keyboard.queue.unshift(inputs);
  }

  *sitFor(seconds: number): Task {
    const { queue } = this.terminal.keyboard;
    const end = performance.now() + seconds * 1000;
    do {
      yield* wait(queue.arrival(Math.max(0, Math.ceil(end - performance.now()))));
      if (!queue.isEmpty || (this.waitingIn && this.shown?.document.mirror.isBehind)) throw new Quit();
    } while (performance.now() < end);
  }

  updateBox(box: Box): void {
    const shown = this.waitingIn?.box;
    // With input pending, the user's text is ahead of ours.
    if (!shown || this.inputPending) return;
    const fitted = this.shown?.editor.isVisible ? clearOf(this.shown, box) : box;
    this.terminal.box.show({ ...fitted, value: shown.value, caret: shown.caret });
  }

  call(name: string, args: CommandArguments): Task {
    return this.loop.call(this, name, args);
  }

  *doUsualJob(key: string): Task {
    const { window } = this.terminal;
    yield* this.asOwnAction(() => window.keyboard.doUsualJob(key).then(() => window.roundTrip()));
    this.readSelection();
  }

  /** Runs something that works on the editor itself, so that what it does there is not taken for the user's leaving. */
  *asOwnAction<T>(action: () => PromiseLike<T>): Task<T> {
    const { leaving, window } = this.terminal;
    yield* this.flush();
    if (!this.hasUserMoved) this.shown?.writeSelection();
    return yield* leaving.ignoring(this.waitForWindow(window.roundTrip().then(action)));
  }

  *flush(): Task {
    const { shown } = this;
    const edited = new Set(this.terminal.mirrors.edited());
    if (shown?.buffer.hasChanges) {
      edited.add(shown.document.mirror);
      // An edit moves the editor's cursors by rules of its own.
      shown.isShown = false;
    }
    if (edited.size === 0) return;
    const flushes = [...edited].map((mirror) =>
      mirror.flush().catch((error: unknown) => {
        if (!(error instanceof EditConflict) || mirror.buffer !== shown?.buffer) throw error;
        this.noteConflict(error, shown.buffer);
      }),
    );
    const outcomes = yield* this.waitForWindow(Promise.allSettled(flushes));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  takeLostEdits(): Span[] {
    const places = this.conflict?.places ?? [];
    this.conflict = undefined;
    return places.map(([start, end]) => ({ start: start.position, end: end.position }));
  }

  message(text: string): void {
    this.terminal.window.echo.show(echoed(text, this.shown, this.waitingIn));
    if (this.waitingIn) this.terminal.box.setTitle(this.waitingIn.box?.title ?? text);
  }

  notify(text: string): void {
    this.terminal.window.notify(text);
  }

  highlight(face: Face, highlights: Highlight[]): void {
    this.shown?.highlight(face, highlights);
    if (this.waitingIn) this.shown?.paint();
  }

  visibleSpans(): Span[] {
    return this.shown?.editor.visibleSpans() ?? [];
  }

  globalKeymap(): Keymap {
    return this.loop.keymap();
  }

  *recursiveEdit(): Task<boolean> {
    const { shown } = this;
    this.answer = undefined;
    yield* this.flush();
    this.showPoint();
    shown?.paint();
    const resumes = yield* this.loop.recursiveEdit();
    this.busySince = undefined;
    if (shown?.document.isClosed) throw userError(`${shown.buffer.name} was closed`);
    if (shown) yield* this.switchToBuffer(shown.buffer);
    this.readSelection();
    return resumes;
  }

  readClipboard(): Task<string> {
    return wait(this.terminal.window.readClipboard());
  }

  writeClipboard(text: string): Task {
    return wait(this.terminal.window.writeClipboard(text));
  }

  *buffers(): Task<Buffer[]> {
    return (yield* wait(this.terminal.window.documentsInTabs())).map(({ buffer }) => buffer);
  }

  *switchToBuffer(buffer: Buffer): Task<Settings> {
    const { window, box } = this.terminal;
    const last = window.documentOf(buffer);
    // VS Code drops documents that have no editor.
    const document = last?.isClosed && !last.isUntitled ? yield* window.openDocument(last.uri) : last;
    if (document?.buffer !== buffer || document.isClosed) throw userError(`${buffer.name} is not an open document`);
    if (document !== this.shown?.document || this.shown.editor !== window.activeEditor) {
      // The box keeps the focus, and the answers that are typed meanwhile.
      this.showIn(yield* this.asOwnAction(() => window.showDocument(document, box.isOpen)));
    }
    return document.settings;
  }

  /** Makes `editor` the command's own. The buffer's point is left as it is. */
  showIn(editor: Editor): void {
    const { leaving } = this.terminal;
    this.shown?.clearFaces();
    this.shown = undefined;
    editor.document.mirror.verify();
    this.shown = new CommandEditor(editor, leaving.select);
    [this.hasUnreadChange, this.revealed] = [false, undefined];
    leaving.editor = editor;
  }

  readSelection(): void {
    this.shown?.readSelection();
  }

  /** Leaves the editor as the command has left its buffer. */
  *finish(): Task {
    try {
      yield* this.flush();
      if (this.conflict) throw this.conflict.error;
    } finally {
      yield* this.leavePoint();
      for (const subscription of this.subscriptions) subscription.dispose();
    }
  }

  private waitForWindow<T>(promise: PromiseLike<T>): Task<T> {
    return this.answer?.waitingFor(wait(promise)) ?? wait(promise);
  }

  private *leavePoint(): Task {
    const { shown } = this;
    for (let tries = 0; shown && tries < MOST_SELECTION_TRIES && (tries === 0 || !shown.isShown); tries++) {
      // The editor's cursor follows an edit by itself.
      const { isShown } = shown;
      shown.document.mirror.catchUp();
      shown.isShown = isShown || this.hasUserMoved;
      this.showPoint();
      shown.clearFaces();
      yield* this.waitForWindow(this.terminal.window.roundTrip());
    }
  }

  private nextInput(view: View): Input | undefined {
    const { keyboard, mirrors } = this.terminal;
    const typedAhead = view.watchesText ? undefined : takeInput(keyboard.queue, view);
    if (typedAhead) return typedAhead;
    // The editor's cursor has followed an edit by rules of its own.
    if (this.shown?.document.mirror.isBehind) this.shown.isShown = false;
    mirrors.catchUp();
    if (!view.watchesText || !(this.hasUnreadChange || this.conflict)) return takeInput(keyboard.queue, view);
    [this.hasUnreadChange, this.conflict] = [false, undefined];
    return { kind: 'changed' };
  }

  private *show(view: View): Task {
    const { shown, terminal } = this;
    const place = view.match?.start ?? shown?.buffer.point;
    const keepScroll = view.keepScroll || this.revealed?.position === place;
    this.revealed = shown?.buffer.marker(place, true);
    yield* showView(terminal, shown, { ...view, keepScroll }, this.readsInEditor);
    if (view.unfold) yield* view.unfold();
    if (shown?.editor.isVisible && !terminal.keyboard.isComposing && !this.hasUserMoved) shown.writeSelection();
  }

  private noteConflict(error: EditConflict, buffer: Buffer): void {
    const places = error.lost.map(({ start, end }): [Marker, Marker] => [buffer.marker(start), buffer.marker(end)]);
    this.conflict = { error, places: [...(this.conflict?.places ?? []), ...places] };
  }

  private showPoint(): void {
    if (this.shown?.editor.isVisible && this.shown.writeSelection()) this.shown.reveal();
  }
}
