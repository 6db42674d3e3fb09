// Whether a search of some files would still find the same. This reads no file, so it is much quicker than the search.
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import { textOfDocument } from '../current-text';
import { attempt } from '../notes';
import { uriIn } from '../uris';
import type { FileSet } from './file-set';
import { listFiles } from './find-files';

/** Another if a file has come, gone or changed, on disk or in its editor. */
export type Fingerprint = readonly string[];

export function* fingerprintOf(ports: Ports, fileSet: FileSet): Task<Fingerprint> {
  const { documents, files, project } = ports;
  const parts: string[] = [];
  const listed = yield* listFiles(ports, fileSet);
  for (const { searchPath, path } of listed.files) {
    const stat = yield* attempt(files.stat(uriIn(searchPath.root, path)));
    parts.push(`${path} ${stat?.id} ${stat?.size} ${stat?.times}`);
  }
  const cells = project.notebooks().flatMap((notebook) => notebook.cells);
  for (const document of documents.all()) {
    const { uri, isDirty, isUntitled } = document;
    if (isDirty || isUntitled || cells.includes(uri)) parts.push(uri, yield* textOfDocument(ports, document));
  }
  return parts;
}

export function isSameFingerprint(one: Fingerprint, other: Fingerprint): boolean {
  return one.length === other.length && one.every((part, index) => part === other[index]);
}
