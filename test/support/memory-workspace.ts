import type { Task } from '../../src/base/task';
import type { ShownEditor } from '../simulation/model/shown-editor';
import type { ModelWindow } from '../simulation/model/window';

/** What a port that shows editors needs of the running command. src/editor/workspace.ts is the real one. */
export interface MemoryWorkspace {
  readonly window: ModelWindow;
  asOwnAction<T>(action: () => PromiseLike<T>): Task<T>;
  closeBox(): Promise<void>;
  keysCaughtUp(): Promise<unknown>;
  /** Makes an editor the command's own, with its selection as point and region. */
  enter(editor: ShownEditor): void;
}
