// The workspace's files, for `multi-isearch-files`.
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { ListedFile } from '../../features/isearch/host';
import { openFile } from '../project/open-file';
import { filesIn, type Listed, readScope } from '../project/scope';
import type { EditorContext } from '../feature';

export function* listFiles(context: EditorContext): Task<ListedFile[]> {
  const { documents, settings } = context.frontend.services;
  function* visit(file: Listed): Task<Buffer> {
    const document = yield* wait(openFile(file));
    const { buffer } = documents.of(document);
    settings.applyTo(buffer, document);
    return buffer;
  }
  const files = filesIn(yield* readScope(context));
  const listed: ListedFile[] = [];
  for (let next; !(next = yield* wait(files.next())).done;) {
    const file = next.value;
    if (!file.error) listed.push({ label: file.name, visit: () => visit(file) });
    // Waiting alone gives C-g no chance.
    yield;
  }
  return listed;
}
