// The extension host's side of the model: the Window port, with a copy of the editor that is always a little old.
import type { Action, Keybinding } from '../../../scripts/manifest/keybinding';
import { Emitter } from '../../../src/base/events';
import type { Settings } from '../../../src/base/setting';
import { Buffer } from '../../../src/engine/buffer/buffer';
import type { Edit } from '../../../src/engine/buffer/span';
import type { KeyArgument } from '../../../src/interaction/keys/context-keys';
import { key } from '../../../src/interaction/keys/input';
import { USUAL_JOBS } from '../../../src/interaction/keys/usual-jobs';
import type { DocumentText } from '../../../src/interaction/window/document-mirror';
import { Mirrors } from '../../../src/interaction/window/mirrors';
import type * as port from '../../../src/interaction/window/port';
import { Channel } from './channel';
import { applied } from './text-editor';
import { Workbench } from './workbench';

export interface ModelOptions {
  text: string;
  settings: Settings;
  bindings: readonly Keybinding[];
  /** How long the next message takes. */
  delay(): number;
  /** Another extension in our host holds `type`, and passes the text on. */
  hasTypeHolder?: boolean;
}

const URI = 'file:///case.txt';
const nothing = () => undefined;

export class ModelWindow implements port.Window {
  readonly workbench: Workbench;
  readonly toWindow: Channel;
  readonly toHost: Channel;
  readonly mirrors = new Mirrors();
  readonly activeEditor: port.Editor;
  readonly notices: string[] = [];
  /** Where the window's calls of our commands go. */
  commands?: { press(argument: KeyArgument): void; run(name: string, args: object): unknown };
  private readonly changed = new Emitter<port.DocumentChange>();
  private readonly selected = new Emitter<port.SelectionChange>();
  readonly onDidChangeDocument = this.changed.listen;
  readonly onDidChangeSelection = this.selected.listen;
  readonly onDidScroll = new Emitter<port.Editor>().listen;
  readonly onDidChangeEditors = new Emitter<void>().listen;
  private readonly copy: { text: string; version: number; selections: readonly port.Selection[] };
  private readonly boxes: (port.BoxListener | undefined)[] = [];
  private readonly sentContext = new Map<string, unknown>();
  private typing?: { listener: port.TypingListener };

  readonly keyboard: port.WindowKeyboard = {
    canHoldTyping: () => !this.options.hasTypeHolder,
    holdTyping: (listener) => {
      if (this.options.hasTypeHolder) return false;
      this.typing = { listener };
      this.toWindow.send(() => (this.workbench.isTypeTaken = true));
      return true;
    },
    releaseTyping: async () => {
      const { typing } = this;
      await this.ask(() => typing && (this.workbench.isTypeTaken = false));
      if (this.typing === typing) this.typing = undefined;
    },
    type: (text) => this.run({ command: 'default:type', args: { text } }),
    doUsualJob: async (name) => {
      const { plain = 'noop', takesFocus = false } = USUAL_JOBS[name] ?? {};
      await this.run({ command: plain });
      return takesFocus;
    },
    closeTypingAids: () => this.roundTrip(),
  };

  readonly echo = {
    text: '',
    show: ({ text }: port.Echoed) => {
      this.echo.text = text;
      this.toWindow.send(() => (this.workbench.echo = text));
    },
    expire: () => void (this.echo.text = ''),
    settle: () => void (this.echo.text || this.echo.show({ text: '' })),
    showProgress: nothing,
    showRecursion: nothing,
  };

  constructor(private readonly options: ModelOptions) {
    const { text, bindings, settings, delay } = options;
    [this.toWindow, this.toHost] = [new Channel(delay), new Channel(delay)];
    this.copy = { text, version: 1, selections: [{ anchor: 0, active: 0 }] };
    this.activeEditor = this.createEditor();
    const sent =
      <A extends unknown[]>(receive: (...args: A) => unknown) =>
      (...args: A) =>
        this.toHost.send(() => receive(...args));
    this.workbench = new Workbench(text, bindings, settings, {
      onEdits: sent((edits, version) => this.follow(edits, version)),
      onSelection: sent((selection, cause) => {
        this.copy.selections = [selection];
        this.selected.fire({ editor: this.activeEditor, cause });
      }),
      onType: sent((typed) =>
        options.hasTypeHolder ? this.keyboard.type(typed) : this.typing?.listener.onTyped({ text: typed }),
      ),
      onKey: sent((argument) => this.commands?.press(argument)),
      onCommand: sent((name) => this.commands?.run(name, {})),
      onBoxValue: sent((id, value) => this.boxes[id]?.onValue(value)),
      onBoxAccept: sent((id) => this.boxes[id]?.onInput(key('RET'))),
      onBoxHide: sent((id) => this.boxes[id]?.onHide()),
    });
    this.workbench.isTypeTaken = options.hasTypeHolder ?? false;
  }

  roundTrip() {
    return this.ask(nothing);
  }

  run(action: Action) {
    return this.ask(() => this.workbench.run(action));
  }

  setContext(name: string, value: string | boolean) {
    this.sentContext.set(name, value);
    this.toWindow.send(() => this.workbench.contextKeys.set(name, value));
  }

  isContextSet(name: string) {
    return Boolean(this.sentContext.get(name));
  }

  openBox(listener: port.BoxListener): port.QuickPick {
    const id = this.boxes.push(listener) - 1;
    const { workbench, toWindow } = this;
    const ifShown = (act: () => void) => toWindow.send(() => workbench.box?.id === id && act());
    return {
      show: ({ title }) => toWindow.send(() => workbench.showBox(id, title)),
      setTitle: (title) => ifShown(() => workbench.showBox(id, title)),
      setValue: (value, caret) => ifShown(() => workbench.setBoxValue(value, caret)),
      hide: () => ifShown(() => workbench.hideBox()),
      dispose: () => void (this.boxes[id] = undefined),
    };
  }

  notify(text: string) {
    this.notices.push(text);
  }

  globalSettings() {
    return this.options.settings;
  }

  documentOf() {
    return this.activeEditor.document;
  }

  *openDocument() {
    return this.activeEditor.document;
  }

  async showDocument() {
    return this.activeEditor;
  }

  /** An extension's edit is refused if the document has changed since the version that the extension saw. */
  edit(edits: readonly Edit[], joinsUndoStep?: boolean) {
    const { version } = this.copy;
    const { editor } = this.workbench;
    return this.ask(() => editor.version === version && (editor.edit(edits, joinsUndoStep), true));
  }

  private ask<T>(job: () => T) {
    return new Promise<T>((resolve) =>
      this.toWindow.send(() => {
        const answer = job();
        this.toHost.send(() => resolve(answer));
      }),
    );
  }

  private follow(edits: Edit[], version: number) {
    Object.assign(this.copy, { text: edits.reduce(applied, this.copy.text), version });
    this.mirrors.follow(this.activeEditor.document.mirror, edits);
    this.changed.fire({ uri: URI, edits });
  }

  private createEditor(): port.Editor {
    const { copy, options } = this;
    const text: DocumentText = {
      get size() {
        return copy.text.length;
      },
      isClosed: false,
      substring: (start, end) => copy.text.slice(start, end),
      edit: (edits, joinsUndoStep) => this.edit(edits, joinsUndoStep),
    };
    const mirror = this.mirrors.create(text, new Buffer(copy.text, 'case.txt'));
    return {
      document: {
        ...{ uri: URI, language: 'plaintext', settings: options.settings, mirror, buffer: mirror.buffer },
        ...{ isUntitled: false, isClosed: false, hasTab: true },
        *isReadOnly() {
          return false;
        },
      },
      isVisible: true,
      get selections() {
        return copy.selections;
      },
      select: (selections) => {
        const [{ anchor, active }] = (copy.selections = selections);
        this.toWindow.send(() => this.workbench.editor.moveTo(active, 'command', anchor));
      },
      visibleSpans: () => [{ start: 0, end: copy.text.length }],
      keepClear: (_span, rows) => rows,
      lineAt: (offset) => copy.text.slice(0, offset).split('\n').length - 1,
      reveal: nothing,
      paint: nothing,
    };
  }
}
