// What features know of the editor beyond one command. Unlike its frontend, these may be kept when a command ends.
import type { Background } from './background';
import type { Configuration } from './configuration';
import type { Decorations } from './decorations';
import type { Diffs } from './diffs';
import type { Documents } from './documents';
import type { Files } from './files';
import type { Git } from './git';
import type { Languages } from './languages';
import type { Lists } from './lists';
import type { Pad } from './pad';
import type { Previews } from './previews';
import type { Project } from './project';
import type { Storage } from './storage';
import type { Workbench } from './workbench';

export interface Ports {
  readonly background: Background;
  readonly configuration: Configuration;
  readonly decorations: Decorations;
  readonly diffs: Diffs;
  readonly documents: Documents;
  readonly files: Files;
  readonly git: Git;
  readonly languages: Languages;
  readonly lists: Lists;
  readonly pad: Pad;
  readonly project: Project;
  readonly previews: Previews;
  readonly storage: Storage;
  readonly workbench: Workbench;
}
