// What the editor has of a folder's files that ripgrep cannot see: unsaved text, chosen encodings and notebooks.
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import type { Notebook } from '../../interaction/ports/project';
import { unsavedDocument, unsavedDocuments } from '../current-text';
import { isUtf8 } from '../encodings/encodings';
import { identityOfDocument } from '../identity';
import { findByUri, pathKey } from '../spelling';
import { lastPart, pathFrom, pathOf, uriIn } from '../uris';

/** The same for names that any system takes for one. */
const looseName = (path: string): string => pathKey(lastPart(path), { system: 'mac' });

export class OpenTexts {
  /** The names of files, without their folders, that may be open in one of these ways. */
  private readonly names = new Set<string>();
  /** An unsaved file lies outside the folder, so any link in there may lead to it. */
  private hasStrangers = false;
  private readonly notebooks: Notebook[];

  private constructor(
    private readonly ports: Ports,
    private readonly root: string,
  ) {
    this.notebooks = ports.project.notebooks();
    const inOwnEncoding = ports.documents.all().filter(({ encoding }) => !isUtf8(encoding));
    for (const { uri } of [...this.notebooks, ...inOwnEncoding]) this.addName(uri);
  }

  static *of(ports: Ports, root: string): Task<OpenTexts> {
    const texts = new OpenTexts(ports, root);
    for (const document of unsavedDocuments(ports)) {
      texts.addName(document.uri);
      if (!document.uri.startsWith('file:')) continue;
      const { real } = yield* identityOfDocument(ports.files, document);
      texts.addName(real);
      texts.hasStrangers ||= pathFrom(root, document.uri) === undefined;
    }
    return texts;
  }

  /** False only if the file's text is the one on disk, as ripgrep reads it. */
  *mayHave(path: string): Task<boolean> {
    if (this.names.size > 0 && this.names.has(looseName(path))) return true;
    return this.hasStrangers && !!(yield* unsavedDocument(this.ports, { uri: uriIn(this.root, path) }));
  }

  /** The documents of an open notebook's cells, in order. */
  cellsOf(uri: string): (Document | undefined)[] | undefined {
    const { documents, project } = this.ports;
    return findByUri(this.notebooks, uri, project.machine)?.cells.map((cell) => documents.find(cell));
  }

  private addName(uri: string): void {
    this.names.add(looseName(pathOf(uri)));
  }
}
