// What the editor knows better than the disk: unsaved text, an encoding that the user chose, and notebooks.
import type { Ports } from '../interaction/ports';
import type { Document } from '../interaction/ports/documents';
import { isUtf8 } from './encodings/encodings';
import { pathFrom } from './uris';

export interface OpenText {
  document: Document;
  /** Its number from 1, if it is a notebook's cell. */
  cell?: number;
}

/** By path from `root`, so that looking a file up costs the same with any number of documents. */
export function openTexts({ documents, project }: Ports, root: string): Map<string, OpenText[]> {
  const all = new Map(documents.all().map((document) => [document.uri, document]));
  const texts = new Map<string, OpenText[]>();
  const add = (uri: string, open: OpenText[]): void => {
    const path = pathFrom(root, uri);
    if (path) texts.set(path, open);
  };
  for (const document of all.values())
    if (document.isDirty || !isUtf8(document.encoding)) add(document.uri, [{ document }]);
  for (const { uri, cells } of project.notebooks()) {
    add(
      uri,
      cells.flatMap((cell, index) => (all.has(cell) ? [{ document: all.get(cell)!, cell: index + 1 }] : [])),
    );
  }
  return texts;
}
