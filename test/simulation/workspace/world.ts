// A disk with links, and windows on it that watch, save, crash and come back as VS Code's do.
import assert from 'node:assert/strict';
import { pause, type Task, wait } from '../../../src/base/task';
import type { MemoryDocument } from '../../support/memory-documents';
import { MemoryFiles } from '../../support/memory-files';
import { Player } from '../../support/play-keys';
import type { Random } from '../model/random';
import { type TextModel, withLf } from '../model/text-model';
import { blocksIn, blockText, CHANGES, trimmed, withoutOurs } from './texts';

/** By its own path, the other paths to each file. Nothing watches `vendor`. */
const PATHS: Record<string, string[]> = {
  'a.txt': [],
  'crlf.txt': [],
  'hard.txt': ['hard2.txt'],
  'real/c.txt': ['link/c.txt'],
  'vendor/d.txt': [],
  'vendor/e.txt': [],
};

class WatchedFiles extends MemoryFiles {
  onWrite?: () => void;

  override write(name: string, contents: string | Uint8Array) {
    super.write(name, contents);
    this.onWrite?.();
  }

  /** As on a real disk, a temporary file comes first. */
  override *replace(uri: string, expected: Uint8Array, bytes: Uint8Array): Task<boolean> {
    const temporary = (yield* this.realUri(uri)).replace(
      /[^/]*$/,
      (name) => `.emacs-search-${this.hostId}-${name}.tmp`,
    );
    super.write(temporary, bytes);
    yield* wait(pause(5));
    this.remove(temporary);
    return yield* super.replace(uri, expected, bytes);
  }
}

export class World {
  readonly disk = new WatchedFiles();
  /** By name, each file's text as everybody else has left it. A file that they have deleted has none. */
  readonly theirs = new Map<string, string>();
  readonly windows: Player[] = [];
  /** The one that the user is in. */
  user!: Player;
  /** Is told of each block that somebody else changes or removes, and with no block, of any other change. */
  onChange?: (name: string, block?: number) => void;
  private readonly settings;
  private readonly trims: boolean;
  /** What each document's file held when the window last read or wrote it. */
  private readonly bases = new WeakMap<TextModel, string>();
  /** What has been done between two blocks, by the file and the lower one. */
  private readonly places = new Map<string, 'add' | 'remove'>();
  private blocks = 0;
  private hosts = 1;

  constructor(private readonly random: Random) {
    this.trims = random.below(2) === 0;
    this.settings = {
      'project-replace-write': random.pick(['ask', 'always', 'always', 'never']),
      'files.autoSave': random.pick(['off', 'afterDelay']),
    };
    for (const name of Object.keys(PATHS)) {
      const text = Array.from({ length: 1 + random.below(3) }, () => blockText(++this.blocks)).join('');
      this.theirs.set(name, text);
      this.writeToDisk(name, text);
    }
    this.disk.symlink('link', 'real');
    this.disk.hardLink('hard2.txt', 'hard.txt');
    this.disk.onWrite = () => this.windows.forEach((window) => this.watch(window));
    this.enter(this.openWindow());
    this.user.ports.git.init().commit();
  }

  get names() {
    return [...this.theirs.keys()];
  }

  /** The document that the running command shows. */
  get inQuestion() {
    return (this.user.driver.frontend?.shown?.editor.document as MemoryDocument | undefined)?.model;
  }

  /** The name of the file that a path or a URI leads to. */
  nameOf(path: string) {
    return Object.keys(PATHS).find((name) => [name, ...PATHS[name]].some((one) => `/${path}`.endsWith(`/${one}`)))!;
  }

  /** Unsaved, or else on disk. */
  textOf(name: string) {
    return this.modelsOf(name).find(({ isDirty }) => isDirty)?.text ?? withLf(this.disk.textOf(name));
  }

  /** Somebody else changes a file: in its document if that is unsaved, and often if it is only open. */
  interfere(name = this.random.pick(this.names), only?: 'document' | 'disk') {
    const { random } = this;
    const text = this.textOf(name);
    const models = this.modelsOf(name).filter((one) => one.text === text);
    const prefersDocument = only ? only === 'document' : random.below(3) === 0;
    const model =
      models.find(({ isDirty }) => isDirty) ??
      (prefersDocument ? (models.find((one) => one === this.inQuestion) ?? models[0]) : undefined);
    if (only === (model ? 'disk' : 'document')) return;
    if (!model && this.names.length > 4 && PATHS[name].length === 0 && random.below(12) === 0)
      return this.deleteFile(name);
    const blocks = blocksIn(text);
    const { id, line } = random.pick(blocks);
    const above = random.pick([id, undefined]);
    const kind = random.pick(['add', 'add', 'remove', 'grow'] as const);
    if (kind === 'grow' && line.includes('_')) return;
    // A block that takes another's very place cannot be told from that one with its first and last lines edited.
    const place = (below?: number) => `${name} ${below}`;
    const next = blocks[blocks.findIndex((block) => block.id === id) + 1]?.id;
    const places = kind === 'add' ? [place(above), place(this.blocks + 1)] : [place(id), place(next)];
    if (kind !== 'grow' && places.some((one) => (this.places.get(one) ?? kind) !== kind)) return;
    if (kind === 'remove' && blocks.length === 1) return;
    if (kind !== 'grow') for (const one of places) this.places.set(one, kind);
    const change = kind === 'add' ? CHANGES.add(++this.blocks, above) : CHANGES[kind](id);
    this.onChange?.(name, kind === 'add' ? undefined : id);
    this.theirs.set(name, change(this.theirs.get(name)!));
    if (model) model.setText(change(text));
    else this.writeToDisk(name, change(text));
  }

  /** The user, or auto-save, does something that concerns no command of ours. */
  potter() {
    const { random } = this;
    const { workbench } = this.user.window;
    const name = random.pick(this.names);
    const model = random.pick(this.modelsOf(name));
    const what = random.pick(['open', 'click', 'save', 'save', 'close', 'close', 'drop']);
    if (what === 'open' || !model)
      workbench.click(0, workbench.textFiles.open(this.disk.uriOf(random.pick([name, ...PATHS[name]]))));
    else if (what === 'click') workbench.click(random.below(model.text.length + 1), model);
    else {
      workbench.textFiles.save(model);
      if (what === 'close') workbench.groups.close(model);
      if (what === 'drop') workbench.textFiles.drop(model);
    }
    this.user.press();
  }

  saveAll() {
    const { textFiles } = this.user.window.workbench;
    for (const model of this.fileModels(this.user)) textFiles.save(model);
    this.user.press();
  }

  /** Two windows with unsaved changes to one file are the user's own affair, so all is saved first. */
  switchWindow() {
    this.saveAll();
    this.enter(this.windows.find((window) => window !== this.user) ?? this.openWindow());
  }

  /** The window comes back with a new extension host, with its unsaved documents and with the tabs of its lists. */
  crash() {
    const old = this.user;
    old.crash();
    this.windows.splice(this.windows.indexOf(old), 1);
    const unsaved = this.fileModels(old).filter(({ isDirty }) => isDirty);
    this.disk.hostId = `${++this.hosts}-a`;
    this.enter(this.openWindow(old));
    for (const { uri, text } of unsaved) this.user.window.workbench.textFiles.open(uri).setText(text);
    for (const { uri } of old.lists.shown) this.user.run(this.user.lists.reopen(uri));
    this.user.press();
  }

  /** Rule 2, and no byte but those of a replacement has changed. */
  assertTheirEditsStay() {
    const tidy = this.trims ? trimmed : (text: string) => text;
    for (const name of Object.keys(PATHS)) {
      const theirs = this.theirs.get(name);
      if (theirs === undefined) assert.throws(() => this.disk.bytesOf(name), `${name} has come back`);
      else assert.equal(tidy(withoutOurs(this.textOf(name))), tidy(theirs), name);
    }
    if (this.theirs.has('crlf.txt')) assert.doesNotMatch(this.disk.textOf('crlf.txt'), /(?<!\r)\n/);
  }

  assertNoTemporaryFiles() {
    for (const folder of ['', 'real', 'vendor']) {
      const entries = this.user.run(this.disk.list(this.disk.uriOf(folder)));
      assert.deepEqual(
        entries.filter(({ name }) => name.endsWith('.tmp')),
        [],
      );
    }
  }

  private deleteFile(name: string) {
    for (const { id } of blocksIn(this.textOf(name))) this.onChange?.(name, id);
    this.theirs.delete(name);
    this.disk.remove(name);
    // A tab would stay, and the user could save it again. The document stays open without one.
    for (const window of this.windows)
      for (const model of this.modelsOf(name, window)) window.window.workbench.groups.close(model);
  }

  private writeToDisk(name: string, text: string) {
    this.disk.write(name, name === 'crlf.txt' ? text.replaceAll('\n', '\r\n') : text);
  }

  private fileModels({ window }: Player) {
    return [...window.workbench.textFiles.models.values()].filter(({ uri }) => this.nameOf(uri));
  }

  private modelsOf(name: string, window = this.user) {
    return this.fileModels(window).filter(({ uri }) => this.nameOf(uri) === name);
  }

  private enter(window: Player) {
    this.user = window.press();
  }

  private openWindow(beside: Player | undefined = this.user) {
    const { random, settings, disk } = this;
    const spread = random.pick([1, 5, 30]);
    const player = new Player({ text: '', settings, disk, beside, delay: () => random.below(spread) });
    if (beside) Object.assign(player.ports, { git: beside.ports.git });
    const { textFiles, reports } = player.window.workbench;
    const [reload, save] = [textFiles.reload.bind(textFiles), textFiles.save.bind(textFiles)];
    const note = (model: TextModel) => this.nameOf(model.uri) && this.bases.set(model, disk.textOf(model.uri));
    reports.opened.listen(({ model }) => note(model));
    reports.laidOut.listen(() => this.watch(player));
    textFiles.reload = (model) => (reload(model), void note(model));
    textFiles.save = (model) => {
      if (!this.nameOf(model.uri) || !model.isDirty) return save(model);
      assert.ok(this.theirs.has(this.nameOf(model.uri)), `${model.uri} was edited after it was deleted`);
      assert.equal(this.bases.get(model), disk.textOf(model.uri), `${model.uri} was edited in an old text`);
      const blanks = this.trims ? [...model.text.matchAll(/ +$/gm)] : [];
      model.edit(blanks.map(({ index, 0: { length } }) => ({ start: index, end: index + length, text: '' })));
      save(model);
      note(model);
    };
    this.windows.push(player);
    return player;
  }

  /** A saved document is read again a moment after its file has changed. One that is not watched, only while in view. */
  private watch(window: Player) {
    const { textFiles, groups } = window.window.workbench;
    window.clock.after(1, () => {
      for (const model of this.windows.includes(window) ? this.fileModels(window) : []) {
        const isWatched = !model.uri.includes('vendor') || groups.visible.some((tab) => tab.model === model);
        const isThere = this.theirs.has(this.nameOf(model.uri));
        if (isWatched && isThere && !model.isDirty && this.bases.get(model) !== this.disk.textOf(model.uri))
          textFiles.reload(model);
      }
    });
  }
}
