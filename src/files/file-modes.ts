// What holds in a file that is not open, going by its name: its language, and with that its settings and syntax.
import type { Settings } from '../base/setting';
import { Buffer } from '../engine/buffer/buffer';
import type { SyntaxTable } from '../engine/characters/syntax-table';
import type { Ports } from '../interaction/ports';
import type { Project } from '../interaction/ports/project';
import { searchPathAt } from './finding/file-set';
import { includeTest, type PathTest } from './finding/globs';
import { lastPart } from './uris';

export interface FileMode {
  language: string;
  settings: Settings;
  syntaxTable: SyntaxTable;
  /** The user's `files.encoding`. */
  encoding: string;
}

export interface ProjectFile {
  uri: string;
  name: string;
  mode: FileMode;
  /** Its text is its document's, whatever is on disk: it is a notebook's cell, untitled, or picked as a document. */
  isDocumentOnly?: boolean;
  /** The name under which the same file is edited, if this is a second path to it. */
  sameAs?: string;
}

export class FileModes {
  private readonly byName = new Map<string, string>();
  private readonly associations: [PathTest, string][];
  private readonly modes = new Map<string, Map<string, FileMode>>();

  constructor(private readonly project: Project) {
    for (const { id, extensions = [], filenames = [] } of project.languages()) {
      for (const name of [...extensions, ...filenames]) this.byName.set(name.toLowerCase(), id);
    }
    const associations = project.editorSetting<Record<string, string>>('files.associations', {});
    this.associations = Object.entries(associations).map(([glob, id]) => [includeTest(glob, project.machine), id]);
  }

  ofPath(root: string, path: string): FileMode {
    const name = lastPart(path).toLowerCase();
    const associated = this.associations.findLast(([test]) => test(path))?.[1];
    const declared = this.byName.get(name) ?? this.byName.get(name.slice(name.lastIndexOf('.')));
    return this.ofLanguage(root, associated ?? declared);
  }

  ofLanguage(root: string, language = 'plaintext'): FileMode {
    if (!this.modes.has(root)) this.modes.set(root, new Map());
    const modes = this.modes.get(root)!;
    if (!modes.has(language)) {
      const buffer = new Buffer();
      const settings = this.project.settingsFor(buffer, root, language);
      const encoding = this.project.editorSetting('files.encoding', 'utf8', root, language);
      modes.set(language, { language, settings, syntaxTable: buffer.syntaxTable, encoding });
    }
    return modes.get(language)!;
  }
}

/** Describes files that were not found by a scan. */
export function projectFiles<T extends { uri: string; name: string }>(
  ports: Ports,
  named: readonly T[],
): (T & ProjectFile)[] {
  const modes = new FileModes(ports.project);
  const cells = new Set(ports.project.notebooks().flatMap((notebook) => notebook.cells));
  return named.map((file) => {
    const { root, path } = searchPathAt(ports, file.uri, 'file');
    return {
      mode: modes.ofPath(root, path),
      isDocumentOnly: cells.has(file.uri) || file.uri.startsWith('untitled:'),
      ...file,
    };
  });
}

/** A buffer with a file's text, which no document has to follow. */
export function bufferOf({ uri, name, mode }: ProjectFile, text: string): Buffer {
  const buffer = new Buffer(text, name, mode.language);
  buffer.syntaxTable = mode.syntaxTable;
  buffer.uri = uri;
  return buffer;
}
