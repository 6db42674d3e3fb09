// Runs the command loop on a window. Keys and commands only join the queue, which the loop reads in order.
import { EmacsError, Quit, userError } from '../../base/errors';
import { pause, runInSlices, type Task, wait } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { callCommand, commandLoop, type LoopHost } from '../command-loop';
import type { NamedCommand } from '../command-table';
import type { Context, View } from '../frontend';
import { type KeyArgument, type Pressed, RECURSIVE_EDIT } from '../keys/context-keys';
import { CUA_PREFIX_MILLISECONDS, isCuaKey, readCuaKeys } from '../keys/cua';
import { globalKeymap } from '../keys/global-keymap';
import { type CommandArguments, type Input, isLeave, isQuit, key, keyOf } from '../keys/input';
import { type KeySequence, readKeySequence } from '../keys/key-sequence';
import { type Keymap, META_PREFIXES } from '../keys/keymap';
import { textTypedBy } from '../keys/usual-jobs';
import type { Ports } from '../ports';
import type { History } from '../prompts/history';
import type { Loop, WindowFrontend } from './frontend';
import { takeInput } from './input-reader';
import { isTyping } from './keyboard';
import { doLateKey } from './late-keys';
import type { Editor } from './port';
import type { Terminal } from './terminal';

/** After this long at work, C-g stops a command. Before, it is a key like any other, as it is for a quick typist. */
const C_G_STOPS_AFTER = 100;
const ESCAPE_STOPS_AFTER = 1000;
const PROGRESS_AFTER = 400;
/** When a command stops under the user's hands, keys are dropped until there is a pause of this length. */
const PAUSE_AFTER_STOP = 1000;
/** If it could not start, the first key may take longer: the user has yet to think what to type. */
const PAUSE_AFTER_NO_START = 1500;

export interface DriverHost {
  readonly commands: readonly NamedCommand[];
  readonly history: History;
  readonly ports: Ports;
  commandNamed(name: string): NamedCommand | undefined;
  createFrontend(loop: Loop): WindowFrontend;
  afterCommand?(): void;
  /** Why there is no editor, if there is more to say than that. */
  whyNoEditor?(): string | undefined;
  /** Takes the prefix argument that another keymap has read, if there is such a keymap. */
  takeForeignPrefix?(): Promise<number | undefined> | undefined;
}

export class Driver implements LoopHost, Loop {
  /** The running commands: one, or more in recursive edits. */
  private readonly running: WindowFrontend[] = [];
  private awaitingRest: (() => void)[] = [];
  private isResting = true;
  private readonly lifetime = new AbortController();

  constructor(
    private readonly terminal: Terminal,
    private readonly host: DriverHost,
  ) {}

  /** That of the running command. */
  get frontend(): WindowFrontend | undefined {
    return this.running.at(-1);
  }

  async start(): Promise<void> {
    const { signal } = this.lifetime;
    while (!signal.aborted) {
      await runInSlices(commandLoop(this), () => this.interruption(), signal).catch(async (error) => {
        if (!signal.aborted) this.report(error);
        // A fault that comes again at once must not starve the extension host.
        await pause();
      });
    }
  }

  dispose(): void {
    this.lifetime.abort();
    // Any input stops the work that a waiting command does meanwhile.
    this.terminal.keyboard.queue.push([{ kind: 'leave' }]);
  }

  /** Runs a command that came from the palette, a menu or the user's own key. Settles when all input is dealt with. */
  run(name: string, args: CommandArguments): Promise<void> {
    const { anywhere, immediate } = this.commandNamed(name) ?? {};
    // The palette gives the focus back to wherever it was.
    if (!anywhere && !immediate && this.terminal.keyboard.isFree) this.terminal.window.activeEditor?.focus();
    this.enqueue(name, { ...args });
    return new Promise((resolve) => this.awaitingRest.push(resolve));
  }

  /** Takes what one of our keybindings hands over. */
  press(pressed: KeyArgument): void {
    const told: Pressed = typeof pressed === 'string' ? { keys: pressed } : pressed;
    const { keys, command, leaves, inZenMode, place } = told;
    if (place) return this.terminal.keyboard.announcePlace(place);
    this.terminal.isInZenMode = inZenMode ?? this.terminal.isInZenMode;
    if (command) return this.enqueue(command, {}, told);
    const inputs = keys?.split(' ').map(key) ?? [];
    this.noteStart();
    this.terminal.keyboard.press(leaves ? [{ kind: 'leave' }, ...inputs] : inputs, told);
  }

  commandNamed(name: string): NamedCommand | undefined {
    return this.host.commandNamed(name);
  }

  keymap(): Keymap {
    const { window } = this.terminal;
    const document = window.activeEditor?.document;
    return globalKeymap(this.host.commands, {
      keymap: (document?.settings ?? window.globalSettings()).keymap,
      language: document?.language,
      isSet: (name) => window.isContextSet(name),
    });
  }

  *readKeys(): Task<KeySequence<string>> {
    const { keyboard } = this.terminal;
    let first: Input | undefined;
    while (!(first = takeInput(keyboard.queue, {}))) yield* this.rest();
    keyboard.queue.unshift([first]);
    if (isLeave(first)) this.notePlace();
    yield* wait(keyboard.caughtUp);
    const keymap = this.keymap();
    const read = (view: View): Task<Input> => this.readKey(view);
    if (!isCuaKey(first)) return yield* readKeySequence({ read }, {}, keymap);
    keyboard.queue.shift();
    yield* wait(
      keyboard.queue.arrival(Math.max(0, keyboard.queue.latestTyping + CUA_PREFIX_MILLISECONDS - performance.now())),
    );
    const unread = (...inputs: Input[]): void => keyboard.queue.unshift(inputs);
    return yield* readCuaKeys({ read, unread, inputPending: !keyboard.queue.isEmpty }, keymap, first);
  }

  *execute(command: NamedCommand, args: CommandArguments): Task {
    const { keyboard, leaving, mirrors, window } = this.terminal;
    this.isResting = false;
    yield* wait(keyboard.allPassedOn());
    window.echo.expire();
    const frontend = this.host.createFrontend(this);
    this.running.push(frontend);
    mirrors.defer(true);
    let failure: unknown;
    try {
      try {
        this.enterEditor(frontend, command);
        yield* this.call(frontend, command.name, args);
      } catch (error) {
        if (!(error instanceof Quit)) throw error;
        // The user hears of it now: the window may take a second over the edits made so far.
        window.echo.showProgress(false);
        this.report(error);
        yield* wait(pause());
      } finally {
        yield* frontend.finish();
      }
    } catch (error) {
      this.report((failure = error));
    } finally {
      this.running.pop();
      mirrors.defer(false);
      window.echo.showProgress(false);
      if (!keyboard.queue.has(isLeave)) leaving.editor = window.activeEditor;
    }
    if (this.running.length === 0) mirrors.forgetDropped();
    this.host.afterCommand?.();
    if (frontend.answer) yield* frontend.answer.dropRepeats(true);
    yield* this.explainStop(frontend, command, failure);
  }

  *call(frontend: WindowFrontend, name: string, args: CommandArguments): Task {
    const { history, ports } = this.host;
    const command = this.commandNamed(name)!;
    const document = frontend.shown?.document;
    const buffer = frontend.shown?.buffer ?? new Buffer();
    buffer.readOnly = document && command.edits ? yield* document.isReadOnly() : false;
    const settings = document?.settings ?? this.terminal.window.globalSettings();
    const context: Context = { buffer, settings, args, history, frontend, ports };
    yield* callCommand(command, context);
  }

  *passOn(keys: string[]): Task {
    const { box, keyboard, leaving, window } = this.terminal;
    window.echo.expire();
    if (box.isOpen) yield* wait(box.close());
    // Escape has cancelled a prefix, and what follows it is read anew.
    if (keys.length > 1 && keys.includes('ESC'))
      return keyboard.queue.unshift(keys.slice(keys.indexOf('ESC') + 1).map(key));
    if (keys.length > 1) return window.echo.show({ text: `${keys.join(' ')} is undefined` });
    const [name] = keys;
    if (!textTypedBy(name)) yield* wait(keyboard.allPassedOn());
    const { editor } = leaving;
    if (editor && keyboard.queue.has(isLeave)) return yield* this.doLate(editor, name);
    // The job of a key that was pressed outside the editors must not be done in one.
    if (keyboard.isAway && !textTypedBy(name)) return;
    const isForEditor = editor && !keyboard.isAway;
    yield* wait(keyboard.passOn(name, async () => (isForEditor ? runInSlices(this.doLate(editor, name)) : undefined)));
  }

  *recursiveEdit(): Task<boolean> {
    const { keyboard, leaving, mirrors, window } = this.terminal;
    const { shown } = this.running.at(-1)!;
    const closing = this.host.ports.documents.onDidClose(({ uri }) => {
      if (uri === shown?.document.uri)
        keyboard.queue.push([{ kind: 'command', name: 'abort-recursive-edit', args: {} }]);
    });
    window.setContext(RECURSIVE_EDIT, true);
    window.echo.showRecursion(this.running.length);
    mirrors.defer(false);
    try {
      return yield* commandLoop(this, true);
    } finally {
      closing.dispose();
      window.setContext(RECURSIVE_EDIT, this.running.length > 1);
      window.echo.showRecursion(this.running.length - 1);
      yield* wait(keyboard.allPassedOn());
      mirrors.defer(true);
      [this.isResting, leaving.editor] = [false, shown?.editor];
    }
  }

  private enqueue(name: string, args: Record<string, unknown>, byKey?: Pressed): void {
    const { keyboard } = this.terminal;
    const command = this.commandNamed(name);
    if (!command) return;
    const prefix = keyboard.isFree && args.prefixArgument === undefined ? this.host.takeForeignPrefix?.() : undefined;
    const input: Input = { kind: 'command', name: command.name, args };
    this.noteStart();
    if (!byKey && !command.immediate) void keyboard.take();
    if (prefix) keyboard.alsoAwait(prefix.then((value) => void (args.prefixArgument = value)));
    if (byKey) keyboard.press([input], byKey);
    else keyboard.queue.push([input]);
  }

  /** The user may be elsewhere by the time a command runs, so the place of its key is kept. */
  private noteStart(): void {
    if (this.isResting) this.notePlace();
    this.isResting = false;
  }

  private notePlace(): void {
    this.terminal.leaving.notePlace(this.terminal.window.activeEditor);
  }

  private *doLate(editor: Editor, name: string): Task {
    try {
      yield* doLateKey(this.terminal, editor, name);
    } catch (error) {
      this.report(error);
    }
  }

  private enterEditor(frontend: WindowFrontend, command: NamedCommand): void {
    const { keyboard, leaving, window } = this.terminal;
    const editor = (keyboard.queue.has(isLeave) && leaving.editor) || window.activeEditor;
    if (!editor && !command.anywhere) throw userError(this.host.whyNoEditor?.() ?? 'No text editor is active');
    if (editor) frontend.showIn(editor);
    if (!command.anywhere && keyboard.isAway) {
      if (!keyboard.queue.has(isLeave)) editor!.focus();
      keyboard.isAway = false;
      keyboard.noteFocusTaken();
    }
    // An editor that has gone out of sight tells nothing more of its cursor.
    if (!frontend.hasUserMoved && editor?.isVisible) frontend.readSelection();
  }

  /** The keys that follow a stop that the user did not ask for were meant for the command, and not for a document. */
  private *explainStop({ lastInput, shown }: WindowFrontend, command: NamedCommand, failure: unknown): Task {
    const { window } = this.terminal;
    const left = lastInput?.kind === 'leave' ? lastInput : undefined;
    const isClosed = left !== undefined && shown?.isClosed;
    if (!failure && (isClosed || left?.interrupts)) {
      const cause = isClosed ? `${shown.buffer.name} was closed` : 'Stopped, since something else moved the cursor';
      window.echo.show({ text: [window.echo.text, cause].filter(Boolean).join('; ') });
    } else if (!failure || failure instanceof Quit || (!lastInput && (command.immediate || command.promptless))) return;
    yield* this.dropKeysUntilPause(lastInput ? PAUSE_AFTER_STOP : PAUSE_AFTER_NO_START);
  }

  /** The keys of another command end the wait. */
  private *dropKeysUntilPause(firstPause: number): Task {
    const { box, keyboard } = this.terminal;
    const { queue } = keyboard;
    const firstKeys = [...Object.keys(this.keymap()), ...META_PREFIXES].map((keys) => keys.split(' ')[0]);
    // In a list, letters and RET are commands, but these were typed for a prompt.
    const mayStart = (input: Input): boolean => /^[CM]-/.test(keyOf(input) ?? '') && firstKeys.includes(keyOf(input)!);
    // That the editor went is the cause of the stop, and no sign that the user has noticed.
    const isDropped = (input: Input): boolean =>
      (isTyping(input) && !mayStart(input)) || (input.kind === 'leave' && input.by === 'editor');
    yield* wait(box.close());
    for (let firstWait = firstPause; ; firstWait = PAUSE_AFTER_STOP) {
      yield* wait(keyboard.discardUntilPause(PAUSE_AFTER_STOP, isDropped, firstWait));
      if (!queue.next || !mayStart(queue.next)) return;
      const { name, inputs } = yield* this.readKeys();
      if (name || inputs.some((input) => input.kind !== 'key' || isQuit(input))) return queue.unshift(inputs);
    }
  }

  private *rest(): Task {
    const { box, keyboard, leaving, window } = this.terminal;
    window.echo.settle();
    [this.isResting, leaving.editor] = [true, undefined];
    yield* wait(box.close());
    yield* wait(keyboard.release());
    if (!keyboard.queue.isEmpty || !keyboard.isFree) return;
    for (const resolve of this.awaitingRest.splice(0)) resolve();
    yield* wait(keyboard.queue.arrival());
  }

  private *readKey(view: View): Task<Input> {
    const { keyboard } = this.terminal;
    for (;;) {
      const input = takeInput(keyboard.queue, view);
      if (input) return input;
      yield* wait(keyboard.take());
      keyboard.awaitKey('any');
      yield* wait(keyboard.queue.arrival());
    }
  }

  /** Asked between the slices of a command's work. */
  private interruption(): Error | undefined {
    const { frontend } = this;
    if (!frontend) return undefined;
    const { keyboard, window } = this.terminal;
    const busy = performance.now() - (frontend.busySince ??= performance.now());
    if (busy > PROGRESS_AFTER) {
      void keyboard.take();
      window.echo.showProgress(true);
    }
    const drops = (name: string): boolean => keyboard.queue.dropThrough((input) => keyOf(input) === name);
    if (busy > C_G_STOPS_AFTER && drops('C-g')) return new Quit();
    if (busy > ESCAPE_STOPS_AFTER && drops('ESC')) return new Quit(true);
    return undefined;
  }

  private report(error: unknown): void {
    const { window } = this.terminal;
    if (error instanceof EmacsError)
      return window.echo.show({ text: error.message, isError: !(error instanceof Quit) });
    console.error(error);
    window.notify(`Emacs Search: ${error instanceof Error ? error.message : error}`, true);
  }
}
