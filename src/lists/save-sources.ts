// A list never needs saving, but its sources do.
import type { Task } from '../base/task';
import { counted } from '../base/wording';
import type { Context } from '../interaction/frontend';
import type { Ports } from '../interaction/ports';
import { leftUnsaved } from '../files/writing/edit-document';
import { Saving, type Unsaved, unsavedFiles } from '../files/writing/saving';
import type { OccurList } from './list';

function unsavedSources(ports: Ports, { contents }: OccurList): Unsaved[] {
  const uris = new Set(
    contents.sections.flatMap(({ origin, buffer }) => [origin.uri, buffer && ports.documents.holding(buffer)?.uri]),
  );
  return unsavedFiles(ports).filter(({ uri, cells = [] }) => [uri, ...cells].some((own) => uris.has(own)));
}

export function* saveSources(context: Context, list: OccurList): Task {
  if (list.sync) yield* list.sync.finish();
  const saving = new Saving();
  for (const file of unsavedSources(context.ports, list)) yield* saving.save(file);
  saving.report(context);
}

/** The files of a project's list have no editors in sight, which would show that they are unsaved. */
export function remindOfUnsaved({ ports, frontend }: Context, list: OccurList): void {
  const documents = unsavedSources(ports, list).flatMap(({ uri }) => ports.documents.find(uri) ?? []);
  const { length } = leftUnsaved(ports, documents);
  if (length === 0 || list.contents.kind !== 'project') return;
  frontend.message(`${counted(length, 'file')} unsaved; C-x C-s saves ${length === 1 ? 'it' : 'them'}`);
}
