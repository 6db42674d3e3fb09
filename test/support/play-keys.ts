// Plays a user. The real keybindings, driver, frontend, mirrors and commands run over the model of the window.
import type { Keybinding } from '../../scripts/manifest/keybinding';
import { readingKeybindings } from '../../scripts/manifest/reading-keys';
import { startKeybindings } from '../../scripts/manifest/start-keys';
import type { Settings } from '../../src/base/setting';
import { runInSlices, spend, type Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import { commandNamed, COMMANDS, startFeatures } from '../../src/features';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import type { Handler } from '../../src/interaction/command-table';
import type { Context, View } from '../../src/interaction/frontend';
import { PREFIX } from '../../src/interaction/keys/context-keys';
import { type CommandArguments, type Input, keyOf, keysFor } from '../../src/interaction/keys/input';
import { History } from '../../src/interaction/prompts/history';
import { Driver } from '../../src/interaction/window/driver';
import { type Loop, WindowFrontend } from '../../src/interaction/window/frontend';
import { Terminal } from '../../src/interaction/window/terminal';
import { Clock } from '../simulation/model/clock';
import { keystroke } from '../simulation/model/keystrokes';
import type { TextModel } from '../simulation/model/text-model';
import { ModelWindow } from '../simulation/model/window';
import { MemoryFiles } from './memory-files';
import { memoryPorts } from './memory-ports';

export const KEYBINDINGS = [...startKeybindings(), ...readingKeybindings()];

/** The commands of other keymaps that recorded cases run. */
const EDITOR_COMMANDS: Record<string, string> = { undo: 'undo', 'other-window': 'workbench.action.focusNextGroup' };
/** The command whose place `Player.command` takes. */
const STAND_IN = 'universal-argument';
/** How soon the next key follows C-x or C-c. After a longer pause they cut and copy a selection. */
const CHORD_MILLISECONDS = 100;

/**
 * Emacs keys, typed text, a command by its name, an input that goes straight to the queue, or something that the test
 * does in the window.
 */
export type Step =
  | string
  | { type: string }
  | { run: string; prefix?: number; args?: CommandArguments }
  | Input
  | ((player: Player) => void);

/** The user closes the active editor. Its document stays open, as it does in VS Code. */
export const CLOSE_TAB: Step = ({ window, editor }) => window.workbench.groups.close(editor.model);

export interface Play {
  /** That of case.txt, which is shown and is not on the disk. Without it, no editor is open. */
  text?: string;
  keys?: Step[];
  point?: number;
  mark?: number;
  /** Several, the primary first. */
  selections?: Span[];
  /** The part of case.txt that is in sight, if not all of it is. */
  inSight?: Span;
  readOnly?: boolean;
  language?: string;
  settings?: object;
  clipboard?: string;
  history?: History;
  /** More documents with tabs. */
  others?: Buffer[];
  /** The project's files, by path. */
  files?: Record<string, string | Uint8Array>;
  /** A window that has the same disk, storage and clock: a second one, or this one before a reload. */
  beside?: Player;
  /** The disk, if it is there already. */
  disk?: MemoryFiles;
  /** How long each message between the window and the extension host takes. */
  delay?(): number;
  hasTypeHolder?: boolean;
  closesBrackets?: boolean;
  bindings?: readonly Keybinding[];
  /** What to run in place of some commands, by their names. */
  handlers?: Record<string, Handler>;
  /** Runs before the first key. */
  prepare?(player: Player): void;
  /** Runs before each command. */
  onFrontend?(frontend: WindowFrontend, player: Player): void;
}

export class Player {
  readonly clock: Clock;
  readonly window: ModelWindow;
  readonly settings: Settings;
  readonly history: History;
  readonly terminal: Terminal;
  readonly driver: Driver;
  readonly ports;
  readonly documents;
  readonly files: MemoryFiles;
  readonly project;
  readonly lists;
  readonly pad;
  readonly diffs;
  readonly previews;
  readonly decorations;
  readonly background;
  /** The port. The window's side of the model is `window.workbench`. */
  readonly workbench;
  /** How often a command has dropped what was typed ahead. */
  discards = 0;
  private lastView: View = {};
  private readonly handlers: Record<string, Handler>;
  /** That of `play.text`. */
  private model!: TextModel;

  constructor(private readonly play: Play) {
    const { beside, disk = beside?.files ?? new MemoryFiles(), delay = () => 1, bindings = KEYBINDINGS } = play;
    const handlers = (this.handlers = { ...play.handlers });
    const clock = (this.clock = beside?.clock ?? new Clock());
    const settings = (this.settings = { ...DEFAULT_SETTINGS, ...play.settings });
    const history = (this.history = play.history ?? new History());
    for (const [name, contents] of Object.entries(play.files ?? {})) disk.write(name, contents);
    const window = (this.window = new ModelWindow({ ...play, clock, files: disk, settings, bindings, delay }));
    const terminal = (this.terminal = clock.run(() => new Terminal(window, window.documents.mirrors)));
    const ports = (this.ports = memoryPorts(
      {
        window,
        asOwnAction: (action) => this.driver.frontend!.asOwnAction(action),
        closeBox: () => terminal.box.close(),
        keysCaughtUp: () => terminal.keyboard.caughtUp,
        enter: (editor) => {
          this.driver.frontend!.showIn(editor);
          this.driver.frontend!.readSelection();
        },
      },
      beside?.ports.storage,
    ));
    ({ documents: this.documents, files: this.files, project: this.project, lists: this.lists, pad: this.pad } = ports);
    ({ diffs: this.diffs, previews: this.previews, decorations: this.decorations } = ports);
    ({ background: this.background, workbench: this.workbench } = ports);
    this.driver = new Driver(terminal, {
      commands: COMMANDS,
      history,
      ports,
      commandNamed(name) {
        const command = commandNamed(name);
        return command && { ...command, run: handlers[command.name] ?? command.run };
      },
      createFrontend: (loop) => this.createFrontend(loop),
    });
    window.on(window.workbench.reports.key, (pressed) => this.driver.press(pressed));
    window.on(window.workbench.reports.command, ({ name, args }) => void this.driver.run(name, { ...args }));
    // Where tasks pause must not depend on the test before this one.
    spend(Infinity);
    this.openDocuments();
    clock.run(() => {
      void this.driver.start();
      startFeatures(ports);
    });
    clock.settle();
    if (play.inSight) window.activeEditor!.inSight = play.inSight;
    play.prepare?.(this);
  }

  /** The buffer of `play.text`. */
  get source() {
    return this.documents.of(this.model).buffer;
  }

  /** The buffer of the active editor. Its point is the editor's only in a command. */
  get buffer() {
    return this.window.activeEditor!.document.buffer;
  }

  /** The active editor, in the window. */
  get editor() {
    return this.window.workbench.editor;
  }

  /** What the window has made of `play.text`. */
  get text() {
    return this.model.text;
  }

  /** The cursor in that text. */
  get point() {
    return this.window.workbench.groups.tabOf(this.model)!.selection.active;
  }

  /** That text at first and after each undo step. */
  get undoSteps() {
    return this.model.undoSteps;
  }

  /** The text of the newest list that has a tab. */
  get occur() {
    return this.lists.shown.at(-1)?.document.model.text;
  }

  get echo() {
    return this.window.workbench.echo;
  }

  get clipboard() {
    return this.window.workbench.clipboard;
  }

  get notices() {
    return this.window.notices;
  }

  /** What a waiting command shows, with the box as the window has it. */
  get view(): View {
    const { box } = this.window.workbench;
    return { ...(this.driver.frontend && this.lastView), box: box?.content };
  }

  /** What is painted in the command's editor, or with no command, in the active one. */
  get faces() {
    const editor = this.driver.frontend?.shown?.editor ?? this.window.activeEditor;
    return this.window.visibleEditors.find((visible) => visible === editor)?.faces ?? {};
  }

  /** Plays steps, each when all is at rest. Without any, it only waits for that. */
  press(...steps: Step[]): this {
    const { clock } = this;
    const singles = steps.flatMap(singleSteps);
    return clock.run(() => {
      clock.settle();
      for (const [index, step] of singles.entries()) {
        this.perform(step);
        if ((step === 'C-x' || step === 'C-c') && index + 1 < singles.length) clock.wait(CHORD_MILLISECONDS);
        else clock.settle();
      }
      return this;
    });
  }

  /** Plays steps with no time passing. `clock` then lets it pass. */
  rush(...steps: Step[]): this {
    for (const step of steps.flatMap(singleSteps)) this.perform(step);
    return this;
  }

  /** Runs a task in the extension host, beside the commands, until it ends. */
  run<T>(task: Task<T>): T {
    let outcome: PromiseSettledResult<T> | undefined;
    this.clock.run(() => void Promise.allSettled([runInSlices(task)]).then(([settled]) => (outcome = settled)));
    if (!this.clock.runUntil(() => outcome !== undefined)) throw new Error('The task waits for ever');
    if (outcome!.status === 'rejected') throw outcome!.reason;
    return outcome!.value;
  }

  /** Runs a task as a command, and then plays `steps`. By then it must have ended. */
  command<T>(task: (context: Context) => Task<T>, ...steps: Step[]): T {
    const outcomes: T[] = [];
    this.handlers[STAND_IN] = function* (context) {
      outcomes.push(yield* task(context));
    };
    this.press({ run: STAND_IN }, ...steps);
    delete this.handlers[STAND_IN];
    if (outcomes.length === 0) throw new Error(`The command has not ended: ${this.echo}`);
    return outcomes[0];
  }

  /** Gives a file of the project a tab, behind the others. */
  open(name: string) {
    const { textFiles, groups } = this.window.workbench;
    const model = textFiles.open(this.files.uriOf(name));
    groups.add(model);
    return this.press().documents.of(model);
  }

  /** Ends the window and its extension host where they are. Nothing is saved, and no `finally` runs. */
  crash() {
    this.window.toHost.cut();
    this.window.toWindow.cut();
    this.background.dispose();
    this.clock.run(() => this.driver.dispose());
  }

  private perform(step: Exclude<Step, { type: string }>) {
    const { workbench, toHost } = this.window;
    if (typeof step === 'string') workbench.press(...keystroke(step));
    else if (typeof step === 'function') step(this);
    else if ('kind' in step) toHost.send(() => this.terminal.keyboard.queue.push([step]));
    else {
      const args = { prefixArgument: step.prefix, ...step.args };
      workbench.run({ command: EDITOR_COMMANDS[step.run] ?? PREFIX + step.run, args });
    }
  }

  private openDocuments() {
    const { text, language, point = 0, mark, selections, readOnly = false, others = [], clipboard = '' } = this.play;
    const { workbench } = this.window;
    workbench.clipboard = clipboard;
    if (text === undefined) return;
    const buffer = new Buffer(text, 'case.txt', language);
    if (mark !== undefined) buffer.setMark(mark);
    this.model = Object.assign(this.documents.add(buffer), { isReadOnly: readOnly });
    const several = selections?.map(({ start, end }) => ({ anchor: start, active: end }));
    workbench.show(this.model).select(several ?? [{ anchor: mark ?? point, active: point }], 'command');
    for (const other of others) workbench.groups.add(this.documents.add(other));
  }

  /** The real one, watched. */
  private createFrontend(loop: Loop) {
    const frontend = new WindowFrontend(this.terminal, loop);
    const [read, discardInput] = [frontend.read.bind(frontend), frontend.discardInput.bind(frontend)];
    frontend.read = (view) => read((this.lastView = view));
    frontend.discardInput = (view) => (this.discards++, discardInput(view));
    this.play.onFrontend?.(frontend, this);
    return frontend;
  }
}

function singleSteps(step: Step): Exclude<Step, { type: string }>[] {
  if (typeof step === 'string') return step.split(' ');
  return 'type' in step ? keysFor(step.type).map((input) => keyOf(input)!) : [step];
}

/** Plays all the keys, and gives the state that they leave. */
export function playKeys(play: Play): Player {
  return new Player(play).press(...(play.keys ?? []));
}
