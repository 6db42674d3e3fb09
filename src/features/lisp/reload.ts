// Loads the init file again when it is saved, so that its faults show while the user is at work on it.
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { documentOfFile } from '../../files/identity';
import { initFileUri } from '../../lisp/init-file';
import { loadInitFile, withoutEditor } from '../../lisp/toplevel';

export function* reloadOnSave(ports: Ports): Task {
  ports.documents.onDidSave((document) => ports.background.start(reload(ports, document)));
}

function* reload(ports: Ports, document: Document): Task {
  const { settings } = document;
  if (!settings['user-init-file']) return;
  if (!(yield* documentOfFile(ports.files, initFileUri(ports, settings), [document]))) return;
  yield* loadInitFile({ ...withoutEditor(settings), ports });
}
