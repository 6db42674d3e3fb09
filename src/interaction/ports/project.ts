// The Project port: the folders that the editor has open, and what it knows of files that are not open.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';

export interface ProjectFolder {
  uri: string;
  name: string;
}

/** As an extension's manifest declares it. */
export interface Language {
  id: string;
  extensions?: string[];
  filenames?: string[];
}

export interface Notebook {
  uri: string;
  /** The URIs of the cells' documents, in order. */
  cells: string[];
  isDirty: boolean;
  save(): Task<boolean>;
}

/** The machine that has the files. */
export interface Machine {
  system: 'linux' | 'mac' | 'windows';
  /** The URI of the user's home folder, if it is known. */
  home?: string;
  /** The URI of `XDG_CONFIG_HOME`, if that is set. */
  configHome?: string;
}

export interface Project {
  readonly machine: Machine;
  folders(): ProjectFolder[];
  languages(): Language[];
  /** Globs for the files that open as notebooks, as far as this extension host knows. */
  notebookGlobs(): string[];
  /** Those that are open. */
  notebooks(): Notebook[];
  /** One of VS Code's own settings, such as `search.exclude`, as it holds in a folder and a language. */
  editorSetting<T>(name: string, otherwise: T, folder?: string, language?: string): T;
  /** Gives our settings for a folder and a language, and gives `buffer` the syntax table that goes with them. */
  settingsFor(buffer: Buffer, folder: string, language: string): Settings;
}
