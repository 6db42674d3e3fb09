// The Window port: VS Code's window, as far as reading keys and showing a command need it.
//
// The window is another process, perhaps on another machine. Messages keep their order in each direction, but the two
// directions cross: what we know of the window is always a little old, and what we ask of it happens a little later.
import type { Listen } from '../../base/events';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Edit, Span } from '../../engine/buffer/span';
import type { Box, Face, Highlight } from '../frontend';
import type { Input } from '../keys/input';
import type { Document } from '../ports/documents';
import type { DocumentMirror } from './document-mirror';

export interface Selection {
  anchor: number;
  active: number;
}

export interface WindowDocument extends Pick<
  Document,
  'uri' | 'buffer' | 'settings' | 'isUntitled' | 'isClosed' | 'hasTab' | 'isReadOnly'
> {
  readonly language: string;
  readonly mirror: DocumentMirror;
}

export interface Editor {
  readonly document: WindowDocument;
  readonly isVisible: boolean;
  /** The primary one first. */
  readonly selections: readonly Selection[];
  select(selections: readonly Selection[]): void;
  /** Takes the focus from a view or an input, if this is the active group's own editor. */
  focus(): void;
  /** Scrolls to `span`. As in Emacs, what is out of sight comes to the middle. */
  reveal(span: Span): void;
  /** The text in sight. Folded text lies between the spans. */
  visibleSpans(): Span[];
  /** Scrolls `span` clear of a box, and gives how many of its `rows` there is room for. */
  keepClear(span: Span, rows: number): number;
  lineAt(offset: number): number;
  paint(face: Face, highlights: readonly Highlight[]): void;
}

export interface SelectionChange {
  editor: Editor;
  /** `keyboard` also stands for text that another extension types, and `command` for our own `select`. */
  cause: 'mouse' | 'keyboard' | 'command' | 'edit';
}

export interface DocumentChange {
  uri: string;
  /** To be made one after another. The window does not say who made them. */
  edits: readonly Edit[];
}

export interface Typed {
  text: string;
  /** How many units of what it typed before an input method takes back. */
  replaces?: number;
}

export interface TypingListener {
  onTyped(typed: Typed): void;
  onCompositionStart(): void;
}

export interface BoxListener {
  onValue(value: string): void;
  /** A click on a row or a button. */
  onInput(input: Input): void;
  onHide(): void;
}

export interface QuickPick {
  /** Shows all of `box` but its value. */
  show(box: Box): void;
  setTitle(title: string): void;
  /** The window reports this as it does the user's edits. */
  setValue(value: string, caret: number): void;
  hide(): void;
  dispose(): void;
}

export interface Echoed {
  text: string;
  /** The part of a search string that fails. */
  failing?: string;
  hint?: string;
  isError?: boolean;
  isSearch?: boolean;
  /** What a screen reader says after the text. */
  spoken?: string;
  /** The command of ours that a click runs. */
  command?: string;
}

export interface EchoArea {
  readonly text: string;
  show(echoed: Echoed): void;
  /** The text goes at `settle`, unless another takes its place. Hiding it at once would flicker at each key. */
  expire(): void;
  settle(): void;
  showProgress(isBusy: boolean): void;
  showRecursion(depth: number): void;
}

export interface WindowKeyboard {
  canHoldTyping(): boolean;
  /** Has text typed in an editor come to `listener` in place of the document. False if another extension has it. */
  holdTyping(listener: TypingListener): boolean;
  /** Text that is on its way still reaches the listener. */
  releaseTyping(): Promise<void>;
  /** Types into the editor that has the focus, with its typing aids. */
  type(text: string): Promise<void>;
  /** Does what a key would do if we had not taken it. Says whether that has opened another input. */
  doUsualJob(key: string): Promise<boolean>;
  /** Closes the suggestions and hints that typing has opened. */
  closeTypingAids(): Promise<void>;
}

export interface Window {
  readonly keyboard: WindowKeyboard;
  readonly echo: EchoArea;
  readonly activeEditor: Editor | undefined;
  readonly isTrusted: boolean;
  readonly hasStatusBar: boolean;
  readonly onDidChangeDocument: Listen<DocumentChange>;
  readonly onDidChangeSelection: Listen<SelectionChange>;
  readonly onDidScroll: Listen<Editor>;
  /** Another editor is active, or others are visible. */
  readonly onDidChangeEditors: Listen<void>;
  /** When this ends, the window has had all that we sent, and we have had all that it sent before then. */
  roundTrip(): Promise<void>;
  setContext(key: string, value: string | boolean): void;
  /** What `setContext` was last given. The window's own keys cannot be read. */
  isContextSet(key: string): boolean;
  openBox(listener: BoxListener): QuickPick;
  notify(text: string, isError?: boolean): void;
  /** With LF line ends. */
  readClipboard(): Promise<string>;
  writeClipboard(text: string): Promise<void>;
  /** The settings that hold where there is no document. */
  globalSettings(): Settings;
  documentOf(buffer: Buffer): WindowDocument | undefined;
  openDocument(uri: string): Task<WindowDocument>;
  /** With those that are in view in some other way, as in a diff. */
  documentsInTabs(): Promise<WindowDocument[]>;
  showDocument(document: WindowDocument, preserveFocus: boolean): Promise<Editor>;
}
