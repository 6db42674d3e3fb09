// The Configuration port: writing to the user's settings.
import type { Listen } from '../../base/events';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Document } from './documents';

export interface Configuration {
  /**
   * Sets one entry of a setting that is an object, and keeps the others. An entry that holds for `document` is changed
   * where it is defined, so that the change takes effect. A new one goes into the user's settings. Throws if it cannot.
   */
  setEntry(setting: keyof Settings, name: string, value: object, document?: Document): Task;
  /** A setting has changed, whoever changed it. */
  readonly onDidChange: Listen<void>;
}
