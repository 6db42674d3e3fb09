// The Project port in memory. test/contracts/files.ts holds it to the real editor.
import type { Settings } from '../../src/base/setting';
import type { Buffer } from '../../src/engine/buffer/buffer';
import { syntaxTableFor } from '../../src/engine/characters/languages';
import type { Machine, Notebook, Project, ProjectFolder } from '../../src/interaction/ports/project';
import { WORKSPACE } from './memory-files';
import { LANGUAGES } from '../simulation/model/text-files';

export class MemoryProject implements Project {
  machine: Machine = { system: 'linux' };
  openFolders: ProjectFolder[] = [{ uri: WORKSPACE.slice(0, -1), name: 'workspace' }];
  readonly openNotebooks: Notebook[] = [];
  /** By language, the settings that differ there. */
  readonly overrides: Record<string, Partial<Settings>> = {};

  /** `settings` has VS Code's own too, by their dotted names. */
  constructor(private readonly settings: Settings) {}

  folders = () => this.openFolders;
  notebookGlobs = () => ['*.book'];
  notebooks = () => this.openNotebooks;
  languages = () => LANGUAGES;

  editorSetting<T>(name: string, otherwise: T): T {
    return name in this.settings ? Reflect.get(this.settings, name) : otherwise;
  }

  settingsFor(buffer: Buffer, _folder: string, language: string) {
    Object.assign(buffer, { language, syntaxTable: syntaxTableFor(language) });
    return { ...this.settings, ...this.overrides[language] };
  }
}
