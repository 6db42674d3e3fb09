// The real command loop, run over a list of keys with no editor.
import { EmacsError } from '../../src/base/errors';
import type { Settings } from '../../src/base/setting';
import { runToEnd, type Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import { commandNamed, COMMANDS } from '../../src/features';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { callCommand, commandLoop, type LoopHost } from '../../src/interaction/command-loop';
import type { Handler, NamedCommand } from '../../src/interaction/command-table';
import { RECURSIVE_EDIT } from '../../src/interaction/keys/context-keys';
import type { Box, Face, Frontend, Highlight, View } from '../../src/interaction/frontend';
import { globalKeymap } from '../../src/interaction/keys/global-keymap';
import { History } from '../../src/interaction/prompts/history';
import { type CommandArguments, type Input, key, keysFor } from '../../src/interaction/keys/input';
import { readKeySequence } from '../../src/interaction/keys/keymap';
import type { Ports } from '../../src/interaction/ports';
import { MemoryBackground } from './memory-background';
import { memoryConfiguration } from './memory-configuration';
import { MemoryDecorations } from './memory-decorations';
import { MemoryDiffs } from './memory-diffs';
import { MemoryWorkbench } from './memory-workbench';
import { MemoryDocuments } from './memory-documents';
import type { MemoryFiles } from './memory-files';
import { MemoryProject } from './memory-project';
import { MemoryLists } from './memory-lists';
import { MemoryPad } from './memory-pad';
import { MemoryPreviews } from './memory-previews';
import { doPlainKey } from './plain-keys';

/** Emacs keys, typed text, a command by its name, or any other input. */
export type Step = string | { type: string } | { run: string; prefix?: number; args?: CommandArguments } | Input;

export interface Play {
  text: string;
  keys: Step[];
  point?: number;
  mark?: number;
  language?: string;
  settings?: object;
  clipboard?: string;
  history?: History;
  /** More open documents. */
  others?: Buffer[];
  /** The project's files, by path. */
  files?: Record<string, string | Uint8Array>;
  /** What to run in place of some commands, by their names. */
  handlers?: Record<string, Handler>;
  /** Changes the buffer or the frontend before the first key. */
  prepare?(player: Player): void;
}

function inputsFor(step: Step): Input[] {
  if (typeof step === 'string') return step.split(' ').map(key);
  if ('type' in step) return keysFor(step.type);
  return 'run' in step
    ? [{ kind: 'command', name: step.run, args: { prefixArgument: step.prefix, ...step.args } }]
    : [step];
}

/** What `read` waits on when the keys have run out. */
const NO_MORE_KEYS = new Promise<never>(() => {});

export class Player implements Frontend, LoopHost {
  readonly commandNamed = commandNamed;
  readsInEditor = true;
  isTrusted = true;
  /** The buffer of `play.text`. */
  readonly source: Buffer;
  /** The buffer that is shown. */
  buffer: Buffer;
  readonly settings: Settings;
  readonly history: History;
  echo = '';
  readonly notices: string[] = [];
  clipboard: string;
  /** How often a command has dropped what was typed ahead. */
  discards = 0;
  /** What is shown at the end, if a command is still waiting. */
  view: View = {};
  faces: Partial<Record<Face, Highlight[]>> = {};
  /** The text of `source` at first and after each undo step. */
  readonly undoSteps: string[];
  readonly documents: MemoryDocuments;
  readonly background = new MemoryBackground(
    (text) => this.message(text),
    (name) => this.typed.unshift({ kind: 'command', name, args: {} }),
  );
  readonly decorations = new MemoryDecorations();
  readonly files: MemoryFiles;
  readonly project: MemoryProject;
  readonly lists: MemoryLists;
  readonly pad: MemoryPad;
  readonly previews = new MemoryPreviews(this);
  readonly workbench = new MemoryWorkbench();
  readonly diffs = new MemoryDiffs();
  readonly ports: Ports;
  private readonly loop = commandLoop(this);
  private readonly typed: Input[];
  private readonly unreadInputs: Input[] = [];
  private depth = 0;

  constructor(private readonly play: Play) {
    this.buffer = this.source = new Buffer(play.text, 'case.txt', play.language);
    this.buffer.point = play.point ?? 0;
    if (play.mark !== undefined) this.buffer.setMark(play.mark);
    this.buffer.markActive = play.mark !== undefined && play.mark !== this.buffer.point;
    this.settings = { ...DEFAULT_SETTINGS, ...play.settings };
    this.history = play.history ?? new History();
    this.clipboard = play.clipboard ?? '';
    this.documents = new MemoryDocuments(this.settings);
    this.files = this.documents.files;
    for (const [name, contents] of Object.entries(play.files ?? {})) this.files.write(name, contents);
    this.project = new MemoryProject(this.settings);
    this.lists = new MemoryLists(this.documents, this.decorations, this);
    this.pad = new MemoryPad(this.documents, this);
    this.ports = {
      background: this.background,
      configuration: memoryConfiguration(this.settings),
      decorations: this.decorations,
      diffs: this.diffs,
      documents: this.documents,
      files: this.files,
      lists: this.lists,
      project: this.project,
      pad: this.pad,
      previews: this.previews,
      workbench: this.workbench,
    };
    this.undoSteps = this.documents.add(this.source).undoSteps;
    for (const buffer of play.others ?? []) this.documents.add(buffer);
    this.typed = play.keys.flatMap(inputsFor);
  }

  /** Plays more keys. Without any, it lets the work in the background catch up. */
  press(...steps: Step[]): this {
    this.typed.push(...steps.flatMap(inputsFor));
    for (let step = this.loop.next(); step.value !== NO_MORE_KEYS; step = this.loop.next()) {
      if (step.value) throw new Error('A command waited for a promise, which needs a real editor');
    }
    return this;
  }

  get text() {
    return this.source.text();
  }

  get point() {
    return this.source.point;
  }

  /** The text of the list in view. */
  get occur() {
    return this.lists.shown.at(-1)?.buffer.text();
  }

  /** The keys come at a human pace, so only what was put back is pending. */
  get inputPending() {
    return this.unreadInputs.length > 0;
  }

  *read(view: View): Task<Input> {
    yield* this.flush();
    this.view = view;
    this.echo = view.echo ?? this.echo;
    const unread = this.unreadInputs.shift();
    if (unread) return unread;
    yield* this.background.settle();
    try {
      if (view.idle) runToEnd(view.idle());
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
    }
    while (this.typed.length === 0) {
      yield NO_MORE_KEYS;
      yield* this.background.settle();
    }
    this.echo = '';
    return this.typed.shift()!;
  }

  /** The keys come at a human pace, so none was typed ahead. */
  *discardInput(view: View): Task {
    this.view = view;
    this.discards++;
  }

  unread(...inputs: Input[]) {
    this.unreadInputs.unshift(...inputs);
  }

  *sitFor(): Task {}

  updateBox(box: Box) {
    this.view = { ...this.view, box };
  }

  *call(name: string, args: CommandArguments): Task {
    const { buffer, faces } = this;
    yield* this.execute(commandNamed(name)!, args);
    Object.assign(this, { buffer, faces });
  }

  *doUsualJob(name: string): Task {
    doPlainKey(this.buffer, name);
  }

  *flush(): Task {
    for (const document of this.documents.all()) yield* document.flush();
  }

  takeLostEdits(): Span[] {
    return [];
  }

  message(text: string) {
    this.echo = text;
  }

  notify(text: string) {
    this.notices.push(text);
  }

  highlight(face: Face, highlights: Highlight[]) {
    this.faces[face] = highlights;
  }

  visibleSpans() {
    return [{ start: 0, end: this.buffer.size }];
  }

  *recursiveEdit(): Task<boolean> {
    this.depth++;
    const resumes = yield* commandLoop(this, true);
    this.depth--;
    return resumes;
  }

  *readClipboard(): Task<string> {
    return this.clipboard;
  }

  *writeClipboard(text: string): Task {
    this.clipboard = text;
  }

  *buffers(): Task<Buffer[]> {
    return this.documents.all().flatMap(({ hasTab, buffer }) => (hasTab ? [buffer] : []));
  }

  *switchToBuffer(buffer: Buffer): Task<Settings> {
    if (buffer !== this.buffer) this.faces = {};
    this.buffer = buffer;
    return this.settings;
  }

  *readKeys() {
    // Which keys are bound depends on what happens until the first of them.
    this.unread(yield* this.read({}));
    const isSet = (name: string) =>
      name === RECURSIVE_EDIT ? this.depth > 0 : !!this.background.contextKeys.get(name);
    const keymap = globalKeymap(COMMANDS, { keymap: this.settings.keymap, language: this.buffer.language, isSet });
    const sequence = yield* readKeySequence(this, {}, keymap);
    const [first] = sequence.inputs;
    if (first.kind === 'command' && first.name === 'undo') this.undo();
    if (first.kind === 'command' && first.name === 'other-window') this.lists.focusOtherGroup();
    return sequence;
  }

  *execute(command: NamedCommand, args: CommandArguments): Task {
    const { buffer, settings, history, ports } = this;
    try {
      const run = this.play.handlers?.[command.name] ?? command.run;
      yield* callCommand({ ...command, run }, { buffer, settings, history, args, frontend: this, ports });
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      this.message(error.message);
    }
    this.faces = {};
  }

  *passOn(keys: string[]): Task {
    this.echo = '';
    doPlainKey(this.buffer, keys.join(' '));
  }

  private undo() {
    if (this.lists.focused) return this.lists.focused.undo();
    const { undoSteps, buffer } = this.documents.holding(this.buffer)!;
    if (undoSteps.length > 1) undoSteps.pop();
    buffer.mirror(0, buffer.size, undoSteps.at(-1)!);
  }
}

/** Plays all the keys, and gives the state that they leave. */
export function playKeys(play: Play): Player {
  const player = new Player(play);
  play.prepare?.(player);
  return player.press();
}
