// Runs the command loop on VS Code's keyboard and editors.
import * as vscode from 'vscode';
import { EmacsError, Quit, userError } from '../base/errors';
import { runInSlices, type Task, wait } from '../base/task';
import { Buffer } from '../engine/buffer/buffer';
import { commandNamed, COMMANDS } from '../features';
import { callCommand, commandLoop, type LoopHost } from '../interaction/command-loop';
import type { NamedCommand } from '../interaction/command-table';
import { RECURSIVE_EDIT } from '../interaction/context-keys';
import type { View } from '../interaction/frontend';
import { globalKeymap } from '../interaction/global-keymap';
import { type CommandArguments, type Input, keyOf } from '../interaction/input';
import { type KeySequence, readKeySequence } from '../interaction/keymap';
import { withoutLinks } from './display/plain-text';
import { isReadOnly } from './documents/documents';
import { EditorFrontend, type Loop } from './frontend';
import { takeInput } from './input-reader';
import { doUsualJob, textTypedBy } from './keyboard/pass-on';
import type { Feature, Services } from './services';
import { isContextSet, pause, roundTrip, run, setContext } from './workbench';

/** After this long at work, C-g stops a command. Before, it is a key like any other, as it is for a quick typist. */
const C_G_STOPS_AFTER = 100;
const ESCAPE_STOPS_AFTER = 1000;
const PROGRESS_AFTER = 400;

function noEditorError(): Error {
  const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
  return input instanceof vscode.TabInputText
    ? userError('VS Code does not hand this document to extensions: it is over 50 MB, or not text')
    : userError('No text editor is active');
}

export class Driver implements LoopHost, Loop {
  readonly commandNamed = commandNamed;
  /** The running commands: one, or more in recursive edits. */
  private readonly running: EditorFrontend[] = [];
  private awaitingRest: (() => void)[] = [];
  /** Settles when the window has had the text that was passed on. */
  private passedOn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly services: Services,
    private readonly handlers: NonNullable<Feature['handlers']>,
  ) {}

  async start(): Promise<void> {
    for (;;) await runInSlices(commandLoop(this), () => this.interruption()).catch((error) => this.report(error));
  }

  /** Settles when all input has been dealt with, and the keyboard is the editor's again. */
  nextRest(): Promise<void> {
    return new Promise((resolve) => this.awaitingRest.push(resolve));
  }

  *readKeys(): Task<KeySequence<string>> {
    const { box, keyboard, settings } = this.services;
    // An undo from the menu takes back the last answer in the box. That is no DEL for the document.
    const isUndoInBox = (input: Input): boolean =>
      box.takesKeys && input.kind === 'edit' && input.before.startsWith(input.after);
    while (keyboard.queue.dropLeading(isUndoInBox).isEmpty) yield* this.rest();
    yield* wait(keyboard.caughtUp);
    const document = vscode.window.activeTextEditor?.document;
    const keymap = globalKeymap(COMMANDS, {
      keymap: settings.in(document).keymap,
      language: document?.languageId,
      isSet: isContextSet,
    });
    return yield* readKeySequence({ read: (view) => this.readKey(view) }, {}, keymap);
  }

  *execute(command: NamedCommand, args: CommandArguments): Task {
    const { services } = this;
    yield* wait(this.passedOn);
    services.echo.expire();
    const frontend = new EditorFrontend(services, this);
    this.running.push((services.frontend = frontend));
    try {
      try {
        const editor = vscode.window.activeTextEditor;
        if (!editor && !command.anywhere) throw noEditorError();
        if (editor) frontend.useEditor(editor);
        frontend.window?.readSelection();
        yield* this.call(frontend, command.name, args);
      } catch (error) {
        if (!(error instanceof Quit)) throw error;
        // The user hears of it now: the window may take a second over the edits made so far.
        services.echo.showProgress(false);
        this.report(error);
        yield* wait(pause());
      } finally {
        yield* frontend.finish();
      }
    } catch (error) {
      this.report(error);
    } finally {
      this.running.pop();
      services.frontend = this.running.at(-1);
      services.echo.showProgress(false);
    }
  }

  *call(frontend: EditorFrontend, name: string, args: CommandArguments): Task {
    const command = commandNamed(name)!;
    const document = frontend.editor?.document;
    const buffer = frontend.window?.buffer ?? new Buffer();
    buffer.readOnly = document && command.edits ? yield* wait(isReadOnly(document)) : false;
    const { settings, history, ports } = this.services;
    const context = { buffer, settings: settings.in(document), args, history, frontend, ports };
    yield* callCommand(command, context, this.handlers[command.name]);
  }

  *passOn(keys: string[]): Task {
    const { box, echo, keyboard } = this.services;
    echo.expire();
    if (box.isOpen) yield* wait(box.close());
    if (keys.length > 1) return echo.show({ text: `${keys.join(' ')} is undefined` });
    const text = textTypedBy(keys[0]);
    // Typing is not waited for: on a slow connection it would never catch up.
    if (text) this.passedOn = run(keyboard.hasTyping ? 'default:type' : 'type', { text }).then(roundTrip, roundTrip);
    else yield* wait(this.passedOn.then(() => doUsualJob(keys[0])));
  }

  *recursiveEdit(document?: vscode.TextDocument): Task<boolean> {
    const abort: Input = { kind: 'command', name: 'abort-recursive-edit', args: {} };
    const watch = vscode.workspace.onDidCloseTextDocument((closed) => {
      if (closed === document && closed.isClosed) this.services.keyboard.queue.push([abort]);
    });
    setContext(RECURSIVE_EDIT, true);
    this.services.echo.showRecursion(this.running.length);
    try {
      return yield* commandLoop(this, true);
    } finally {
      watch.dispose();
      setContext(RECURSIVE_EDIT, this.running.length > 1);
      this.services.echo.showRecursion(this.running.length - 1);
      yield* wait(this.passedOn);
    }
  }

  private *rest(): Task {
    const { box, echo, keyboard } = this.services;
    echo.settle();
    yield* wait(box.close());
    yield* wait(keyboard.release());
    if (!keyboard.queue.isEmpty) return;
    for (const resolve of this.awaitingRest.splice(0)) resolve();
    yield* wait(keyboard.queue.arrival());
  }

  private *readKey(view: View): Task<Input> {
    const { keyboard } = this.services;
    for (;;) {
      const input = takeInput(keyboard.queue, view);
      if (input) return input;
      yield* wait(keyboard.take());
      keyboard.setMode('any');
      yield* wait(keyboard.queue.arrival());
    }
  }

  /** Asked between the slices of a command's work. */
  private interruption(): Error | undefined {
    const frontend = this.running.at(-1);
    if (!frontend) return undefined;
    const { echo, keyboard } = this.services;
    const busy = performance.now() - (frontend.busySince ??= performance.now());
    if (busy > PROGRESS_AFTER) {
      void keyboard.take();
      echo.showProgress(true);
    }
    if (frontend.watch.hasUnreadChange) return userError(`${frontend.window?.buffer.name} was changed from outside`);
    if (busy > C_G_STOPS_AFTER && keyboard.queue.dropThrough((input) => keyOf(input) === 'C-g')) return new Quit();
    if (busy > ESCAPE_STOPS_AFTER && keyboard.queue.dropThrough((input) => keyOf(input) === 'ESC'))
      return new Quit(true);
    return undefined;
  }

  private report(error: unknown): void {
    if (error instanceof EmacsError)
      return this.services.echo.show({ text: error.message, isError: !(error instanceof Quit) });
    console.error(error);
    void vscode.window.showErrorMessage(
      withoutLinks(`Emacs Search: ${error instanceof Error ? error.message : error}`),
    );
  }
}
