// The window's documents, and how they come from the disk and go to it.
import type { MemoryFiles } from '../../support/memory-files';
import { TextDisk } from '../../support/text-disk';
import type { EditorGroups } from './editor-groups';
import type { Reports } from './reports';
import { TextModel, withLf } from './text-model';

export type ModelState = Partial<Pick<TextModel, 'language' | 'encoding' | 'hasCrlf' | 'isReadOnly'>>;

export const LANGUAGES = [
  { id: 'python', extensions: ['.py'] },
  { id: 'typescript', extensions: ['.ts'] },
];

/** Nothing watches the disk: a document takes its file's new text only at `reload`. */
export class TextFiles {
  readonly models = new Map<string, TextModel>();
  readonly disk: TextDisk;

  constructor(
    private readonly files: MemoryFiles,
    private readonly groups: EditorGroups,
    private readonly reports: Reports,
  ) {
    this.disk = new TextDisk(files);
  }

  create(uri: string, text: string, state: ModelState = {}) {
    const model = Object.assign(new TextModel(uri, text, this.reports), state);
    this.models.set(uri, model);
    // A file gets a tab when it is edited.
    model.changed.listen(() => model.isDirty && uri.startsWith('file:') && this.groups.add(model));
    this.reports.opened.fire({ model, text, version: model.version });
    return model;
  }

  /** Throws if there is no such file. With `encoding`, one that is open and saved is read again. */
  open(uri: string, encoding?: string) {
    const open = this.models.get(uri);
    if (open && !open.isDirty && encoding && encoding !== open.encoding) this.reload(Object.assign(open, { encoding }));
    if (open) return open;
    const text = this.disk.read(uri, (encoding ??= this.disk.encodingOf(uri)));
    const isReadOnly = this.files.isReadOnly(uri);
    const language = LANGUAGES.find(({ extensions }) => extensions.some((ending) => uri.endsWith(ending)))?.id;
    return this.create(uri, withLf(text), { language, encoding, hasCrlf: text.includes('\r\n'), isReadOnly });
  }

  reload(model: TextModel) {
    model.reload(withLf(this.disk.read(model.uri, model.encoding)));
  }

  save(model: TextModel) {
    const { uri, text, encoding, hasCrlf, isDirty } = model;
    if (!isDirty) return;
    if (uri.startsWith('file:')) this.disk.write(uri, hasCrlf ? text.replaceAll('\n', '\r\n') : text, encoding);
    model.markSaved();
    this.reports.written.fire(model);
  }

  /** Closes its tabs, saves nothing, and forgets it. */
  drop(model: TextModel) {
    model.isClosed = true;
    this.groups.close(model);
    this.models.delete(model.uri);
    this.reports.closed.fire(model);
  }
}
