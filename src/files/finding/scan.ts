// Goes through a project's files in path order, and gives those in which a regexp matches.
import { concurrently, interruptibly } from '../../base/run-tasks';
import type { Settings } from '../../base/setting';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import type { Regexp } from '../../engine/regexp/types';
import type { Ports } from '../../interaction/ports';
import { bufferOf, type FileMode, FileModes, type ProjectFile } from '../file-modes';
import { attempt, type Note, noteFor } from '../notes';
import { type OpenText, openTexts } from '../open-texts';
import { readFile } from '../read-file';
import { SameFiles } from '../same-files';
import { uriIn } from '../uris';
import type { FileSet, SearchPath } from './file-set';
import { type ListedFile, listFiles } from './find-files';
import { Prefilter, prefilterPattern } from './prefilter';

export type Compile = (buffer: Buffer, settings: Settings) => Regexp;

export interface Hit {
  file: ProjectFile;
  /** A copy of the file's text, or of its document's if that is unsaved. */
  buffer: Buffer;
  regexp: Regexp;
  settings: Settings;
}

interface Candidate {
  listed: ListedFile;
  /** The file, or a notebook's cells. A binary file has none. */
  texts: { file: ProjectFile; text: string }[];
  id?: string;
  note?: Note;
}

/** Files are read in batches that grow, so that the first result comes at once and a distant disk gets few trips. */
const SMALLEST_BATCH = 8;
const LARGEST_BATCH = 512;
const BATCH_CHARACTERS = 2 ** 23;
/** After a batch with no match, we let ripgrep work this long before we read on beside it. */
const PREFILTER_MILLISECONDS = 200;
/** What passing over one file costs, in the units of `spend`. */
const FILE_COST = 200;

/** `Quit` may be thrown into `next` anywhere. The next call then goes on where that one was. */
export class Scan {
  /** How many files have been searched or ruled out. */
  count = 0;
  readonly notes: Note[] = [];
  private readonly modes: FileModes;
  private readonly compiled = new Map<FileMode, { regexp: Regexp; pattern?: string }>();
  private readonly prefilters = new Map<SearchPath, Prefilter | undefined>();
  private listing?: { files: ListedFile[]; same: SameFiles };
  /** The index of the first listed file that is in no batch yet. */
  private position = 0;
  private batch: Candidate[] = [];
  private batchSize = SMALLEST_BATCH;
  private isBatchBarren = false;

  constructor(
    private readonly ports: Ports,
    private readonly scope: FileSet,
    private readonly compile: Compile,
    /** With `everyPath`, a file that links give several paths comes under each, as in VS Code's Search. */
    private readonly options: { everyPath?: boolean } = {},
  ) {
    this.modes = new FileModes(ports.project);
  }

  *next(): Task<Hit | undefined> {
    const { files, same } = (this.listing ??= yield* this.list());
    while (this.batch.length > 0 || this.position < files.length) {
      if (this.batch.length === 0) yield* this.readBatch(files);
      const hit = yield* this.searchBatch(same);
      if (hit) return hit;
    }
    this.stop();
    return undefined;
  }

  /** The files alone, without their texts. */
  files(): { next(): Task<ProjectFile | undefined>; notes: Note[] } {
    const next = this.next.bind(this);
    return {
      notes: this.notes,
      *next() {
        return (yield* next())?.file;
      },
    };
  }

  /** Ends ripgrep. Should the scan go on, it reads the remaining files itself. */
  stop(): void {
    for (const prefilter of this.prefilters.values()) prefilter?.stop();
  }

  private *list(): Task<NonNullable<Scan['listing']>> {
    const { ports, scope } = this;
    // It can work while the files are listed.
    this.prefilterOf(scope.searchPaths[0]);
    const { files, notes } = yield* interruptibly(listFiles(ports, scope));
    for (const note of notes) this.notes.push(note);
    return { files, same: new SameFiles(ports.files, files, [...new Set(scope.searchPaths.map(({ root }) => root))]) };
  }

  /** Reads the next files of one search path that ripgrep has not ruled out. */
  private *readBatch(files: ListedFile[]): Task {
    const { searchPath } = files[this.position];
    const prefilter = this.prefilterOf(searchPath);
    if (prefilter && this.isBatchBarren) yield* prefilter.wait(PREFILTER_MILLISECONDS);
    const size = prefilter && !prefilter.isOver ? SMALLEST_BATCH : this.batchSize;
    const open = openTexts(this.ports, searchPath.root);
    const reads: Task<Candidate>[] = [];
    let end = this.position;
    for (; files[end]?.searchPath === searchPath && reads.length < size; end++) {
      if (spend(FILE_COST)) yield;
      const { path } = files[end];
      const mode = this.modes.ofPath(searchPath.root, path);
      // Another language's syntax or settings can make another regexp of the same text.
      const isRuledOut =
        !open.has(path) && prefilter?.rulesOut(path) && this.compiledIn(mode).pattern === prefilter.pattern;
      if (!isRuledOut) reads.push(this.read(files[end], mode, open.get(path)));
    }
    this.batch = (yield* interruptibly(concurrently(reads))).reverse();
    this.count += end - this.position - reads.length;
    this.position = end;
    this.isBatchBarren = true;
    const characters = this.batch.reduce((sum, { texts }) => sum + (texts[0]?.text.length ?? 0), 1);
    this.batchSize = Math.min(4 * size, LARGEST_BATCH, Math.ceil((BATCH_CHARACTERS * size) / characters));
  }

  private *read(listed: ListedFile, mode: FileMode, open?: OpenText[]): Task<Candidate> {
    const { searchPath, path } = listed;
    const file = { uri: uriIn(searchPath.root, path), name: searchPath.prefix + path, mode };
    if (open) {
      const texts = open.map(({ document: { uri, buffer }, cell }) => {
        const name = cell ? `${file.name}, cell ${cell}` : file.name;
        const own = this.modes.ofLanguage(searchPath.root, buffer.language);
        return { file: { uri, name, mode: own, isCell: cell !== undefined }, text: buffer.text() };
      });
      return { listed, texts, id: (yield* attempt(this.ports.files.stat(file.uri)))?.id };
    }
    try {
      const contents = yield* readFile(this.ports.files, file);
      return { listed, texts: contents ? [{ file, text: contents.text }] : [], id: contents?.id };
    } catch (error) {
      return { listed, texts: [], note: noteFor(file, error) };
    }
  }

  private *searchBatch(same: SameFiles): Task<Hit | undefined> {
    for (let candidate; (candidate = this.batch.at(-1));) {
      const { listed, texts, id, note } = candidate;
      if (texts.length === 0) {
        if (note) this.notes.push(note);
        this.batch.pop();
        continue;
      }
      const [{ file, text }] = texts;
      const buffer = bufferOf(file, text);
      const { regexp } = this.compiledIn(file.mode);
      const match = yield* searchForward(buffer, regexp);
      const sameAs = match ? yield* same.otherName(listed, id) : undefined;
      texts.shift();
      if (texts.length === 0) this.count++;
      if (!match || (sameAs && !this.options.everyPath)) continue;
      this.isBatchBarren = false;
      return { file: { ...file, sameAs }, buffer, regexp, settings: file.mode.settings };
    }
    return undefined;
  }

  private prefilterOf(searchPath: SearchPath): Prefilter | undefined {
    if (!this.prefilters.has(searchPath)) {
      const { pattern } = this.compiledIn(this.modes.ofLanguage(searchPath.root));
      this.prefilters.set(searchPath, Prefilter.start(this.ports, searchPath, pattern));
    }
    return this.prefilters.get(searchPath);
  }

  private compiledIn(mode: FileMode): { regexp: Regexp; pattern?: string } {
    if (!this.compiled.has(mode)) {
      const regexp = this.compile(bufferOf({ uri: '', name: '', mode }, ''), mode.settings);
      // Ripgrep knows UTF-16 only by its byte order mark.
      this.compiled.set(mode, {
        regexp,
        pattern: mode.encoding.startsWith('utf16') ? undefined : prefilterPattern(regexp),
      });
    }
    return this.compiled.get(mode)!;
  }
}
