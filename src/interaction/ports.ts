// What features know of the editor beyond one command. Unlike its frontend, these may be kept when a command ends.
import type { Background } from './background';
import type { Configuration } from './configuration';
import type { Documents } from './documents';

export interface Ports {
  readonly background: Background;
  readonly configuration: Configuration;
  readonly documents: Documents;
}
