// What the window tells the extension host. An event holds the state as it was: the window may have moved on.
import { Emitter } from '../../../src/base/events';
import type { Edit } from '../../../src/engine/buffer/span';
import type { KeyArgument } from '../../../src/interaction/keys/context-keys';
import type { Selection, SelectionChange } from '../../../src/interaction/window/port';
import type { TextEditor } from './text-editor';
import type { TextModel } from './text-model';

export interface Edited {
  model: TextModel;
  /** To be made one after another. */
  edits: readonly Edit[];
  version: number;
  isDirty: boolean;
  isUndo: boolean;
}

export interface Layout {
  tabs: readonly TextEditor[];
  visible: ReadonlyMap<TextEditor, readonly Selection[]>;
  active?: TextEditor;
}

export class Reports {
  readonly opened = new Emitter<{ model: TextModel; text: string; version: number }>();
  readonly edited = new Emitter<Edited>();
  readonly saved = new Emitter<TextModel>();
  /** Unlike `saved`, not for a document that is clean again because it was reloaded. */
  readonly written = new Emitter<TextModel>();
  readonly closed = new Emitter<TextModel>();
  readonly selected = new Emitter<{
    editor: TextEditor;
    selections: readonly Selection[];
    cause: SelectionChange['cause'];
  }>();
  readonly laidOut = new Emitter<Layout>();
  readonly typed = new Emitter<string>();
  readonly key = new Emitter<KeyArgument>();
  readonly command = new Emitter<{ name: string; args: object }>();
  readonly boxValue = new Emitter<{ id: number; value: string }>();
  readonly boxAccepted = new Emitter<number>();
  readonly boxHidden = new Emitter<number>();
}
