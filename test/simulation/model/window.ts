// The extension host's side of the model: the Window port, with a copy of the window's state that is always a little old.
import type { Action } from '../../../scripts/manifest/keybinding';
import { Emitter } from '../../../src/base/events';
import type { Task } from '../../../src/base/task';
import type { Buffer } from '../../../src/engine/buffer/buffer';
import { key } from '../../../src/interaction/keys/input';
import { usualJob } from '../../../src/interaction/keys/usual-jobs';
import type * as port from '../../../src/interaction/window/port';
import { type MemoryDocument, MemoryDocuments } from '../../support/memory-documents';
import type { Clock } from './clock';
import { Connection } from './connection';
import type { Layout } from './reports';
import { ShownEditor } from './shown-editor';
import { Workbench, type WorkbenchOptions } from './workbench';

export interface ModelOptions extends WorkbenchOptions {
  clock: Clock;
  /** How long the next message takes. */
  delay(): number;
  /** Another extension in our host holds `type`, and passes the text on. */
  hasTypeHolder?: boolean;
}

const nothing = () => undefined;

export class ModelWindow extends Connection implements port.Window {
  readonly documents: MemoryDocuments;
  visibleEditors: ShownEditor[] = [];
  activeEditor: ShownEditor | undefined;
  isTrusted = true;
  hasStatusBar = true;
  readonly notices: string[] = [];
  private readonly selected = new Emitter<port.SelectionChange>();
  private readonly laidOut = new Emitter<void>();
  readonly onDidChangeDocument: port.Window['onDidChangeDocument'];
  readonly onDidChangeSelection = this.selected.listen;
  readonly onDidScroll = new Emitter<port.Editor>().listen;
  /** A change of the tabs alone fires this too. */
  readonly onDidChangeEditors = this.laidOut.listen;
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
      const { command = 'noop', takesFocus } = usualJob(name, false);
      await this.run({ command });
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
    super(new Workbench(options), options.clock, options.delay);
    const { reports } = this.workbench;
    this.documents = new MemoryDocuments(this, options.files, options.settings);
    this.onDidChangeDocument = this.documents.edited.listen;
    this.workbench.isTypeTaken = options.hasTypeHolder ?? false;
    this.on(reports.laidOut, (layout) => this.layOut(layout));
    this.on(reports.selected, ({ editor: tab, selections, cause }) => {
      const editor = this.visibleEditors.find((shown) => shown.tab === tab);
      if (editor) this.selected.fire({ editor: Object.assign(editor, { selections }), cause });
    });
    this.on(reports.typed, (text) =>
      options.hasTypeHolder ? this.keyboard.type(text) : this.typing?.listener.onTyped({ text }),
    );
    this.on(reports.boxValue, ({ id, value }) => this.boxes[id]?.onValue(value));
    this.on(reports.boxAccepted, (id) => this.boxes[id]?.onInput(key('RET')));
    this.on(reports.boxHidden, (id) => this.boxes[id]?.onHide());
  }

  roundTrip() {
    return this.ask(nothing);
  }

  run(action: Action) {
    return this.ask((workbench) => workbench.run(action));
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
      show: (box) => toWindow.send(() => workbench.showBox(id, box)),
      setTitle: (title) => ifShown(() => workbench.showBox(id, { ...workbench.box!.content, title })),
      setValue: (value, caret) => ifShown(() => workbench.box!.setValue(value, caret)),
      hide: () => ifShown(() => workbench.hideBox()),
      dispose: () => void (this.boxes[id] = undefined),
    };
  }

  notify(text: string) {
    this.notices.push(text);
  }

  readClipboard() {
    return this.ask(({ clipboard }) => clipboard);
  }

  writeClipboard(text: string) {
    return this.ask((workbench) => void (workbench.clipboard = text));
  }

  globalSettings() {
    return this.options.settings;
  }

  documentOf(buffer: Buffer) {
    return this.documents.holding(buffer);
  }

  openDocument(uri: string): Task<MemoryDocument> {
    return this.documents.open(uri);
  }

  async documentsInTabs() {
    await this.roundTrip();
    return this.documents.all().filter(({ hasTab }) => hasTab);
  }

  async showDocument({ model }: MemoryDocument, preserveFocus: boolean, group?: number) {
    const tab = await this.ask((workbench) => workbench.show(model, { focus: !preserveFocus, group }));
    return this.visibleEditors.find((editor) => editor.tab === tab)!;
  }

  closeTabs({ model }: MemoryDocument) {
    return this.ask(({ groups }) => groups.close(model));
  }

  editorOf(document: MemoryDocument | undefined) {
    return [this.activeEditor, ...this.visibleEditors].find((editor) => editor && editor.document === document);
  }

  /** As in VS Code, a tab that comes back into view is another editor. */
  private layOut({ tabs, visible, active }: Layout) {
    const { documents, visibleEditors: before } = this;
    for (const editor of before) editor.isVisible = visible.has(editor.tab);
    for (const document of documents.all()) document.hasTab = tabs.some(({ model }) => model === document.model);
    this.visibleEditors = [...visible].map(
      ([tab, selections]) =>
        before.find((editor) => editor.tab === tab) ?? new ShownEditor(tab, documents.of(tab.model), selections, this),
    );
    this.activeEditor = this.visibleEditors.find(({ tab }) => tab === active);
    this.laidOut.fire();
  }
}
