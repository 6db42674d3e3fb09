// Goes through a project's files in path order, and gives those in which a regexp matches.
import { concurrently, interruptibly } from '../../base/run-tasks';
import type { Settings } from '../../base/setting';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Regexp } from '../../engine/regexp/types';
import { findMatch } from '../../engine/search/matches';
import { withinFilter } from '../../engine/search/scope';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { currentText } from '../current-text';
import { bufferOf, type FileMode, FileModes, type ProjectFile } from '../file-modes';
import { type Note, noteFor } from '../notes';
import { uriIn } from '../uris';
import type { FileSet, SearchPath } from './file-set';
import { type ListedFile, listFiles } from './find-files';
import { OpenTexts } from './open-texts';
import { Prefilter, prefilterPattern } from './prefilter';
import { SameFiles } from './same-files';

export type Compile = (buffer: Buffer, settings: Settings) => Regexp;

export interface Hit {
  file: ProjectFile;
  /** A copy of the file's text, or of its document's if that is unsaved. */
  buffer: Buffer;
  regexp: Regexp;
  settings: Settings;
}

interface Candidate {
  /** An untitled document has none. */
  listed?: ListedFile;
  /** The file, or a notebook's cells. A binary file has none. */
  texts: { file: ProjectFile; text: string }[];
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
  private hasTakenUntitled = false;

  constructor(
    private readonly ports: Ports,
    private readonly fileSet: FileSet,
    private readonly compile: Compile,
    /** With `everyPath`, a file that links give several paths comes under each, as in VS Code's Search. */
    private readonly options: { everyPath?: boolean } = {},
  ) {
    this.modes = new FileModes(ports.project);
  }

  *next(): Task<Hit | undefined> {
    const { files, same } = (this.listing ??= yield* this.list());
    while (this.batch.length > 0 || this.position < files.length || !this.hasTakenUntitled) {
      if (this.batch.length === 0 && this.position < files.length) yield* this.readBatch(files);
      else if (this.batch.length === 0) this.takeUntitled();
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
    const { ports, fileSet } = this;
    // It can work while the files are listed.
    this.prefilterOf(fileSet.searchPaths[0]);
    const { files, notes } = yield* interruptibly(listFiles(ports, fileSet));
    for (const note of notes) this.notes.push(note);
    return {
      files,
      same: new SameFiles(ports.files, files, [...new Set(fileSet.searchPaths.map(({ root }) => root))]),
    };
  }

  /** Reads the next files of one search path that ripgrep has not ruled out. */
  private *readBatch(files: ListedFile[]): Task {
    const { searchPath } = files[this.position];
    const prefilter = this.prefilterOf(searchPath);
    if (prefilter && this.isBatchBarren) yield* prefilter.wait(PREFILTER_MILLISECONDS);
    const size = prefilter && !prefilter.isOver ? SMALLEST_BATCH : this.batchSize;
    const open = yield* OpenTexts.of(this.ports, searchPath.root);
    const reads: Task<Candidate>[] = [];
    let end = this.position;
    for (; files[end]?.searchPath === searchPath && reads.length < size; end++) {
      if (spend(FILE_COST)) yield;
      const { path } = files[end];
      const mode = this.modes.ofPath(searchPath.root, path);
      // Another language's syntax or settings can make another regexp of the same text.
      const isRuledOut = prefilter?.rulesOut(files[end]) && this.compiledIn(mode).pattern === prefilter.pattern;
      if (!isRuledOut || (yield* open.mayHave(path))) reads.push(this.read(files[end], mode, open));
    }
    this.batch = (yield* interruptibly(concurrently(reads))).reverse();
    this.count += end - this.position - reads.length;
    this.position = end;
    this.isBatchBarren = true;
    const characters = this.batch.reduce((sum, { texts }) => sum + (texts[0]?.text.length ?? 0), 1);
    this.batchSize = Math.min(4 * size, LARGEST_BATCH, Math.ceil((BATCH_CHARACTERS * size) / characters));
  }

  private *read(listed: ListedFile, mode: FileMode, open: OpenTexts): Task<Candidate> {
    const { root, prefix } = listed.searchPath;
    const file = { uri: uriIn(root, listed.path), name: prefix + listed.path, mode };
    const cells = open.cellsOf(file.uri);
    if (cells) {
      const texts = cells.flatMap((cell, index) =>
        cell ? this.textOf(cell, `${file.name}, cell ${index + 1}`, root) : [],
      );
      return { listed, texts };
    }
    try {
      const current = yield* currentText(this.ports, file);
      // The user may have given its document another language.
      if (current?.document) file.mode = this.modes.ofLanguage(root, current.document.buffer.language);
      return { listed, texts: current ? [{ file, text: current.text }] : [] };
    } catch (error) {
      return { listed, texts: [], note: noteFor(file, error) };
    }
  }

  /** As in VS Code's Search, they belong to the whole project, and to no part of it. */
  private takeUntitled(): void {
    const { searchPaths, glob, isWhole } = this.fileSet;
    const untitled = this.ports.documents.all().filter(({ isUntitled, hasTab }) => isUntitled && hasTab);
    const taken = isWhole && !glob ? untitled.reverse() : [];
    this.batch = taken.map((document) => ({ texts: [this.textOf(document, document.name, searchPaths[0].root)] }));
    this.hasTakenUntitled = true;
  }

  private textOf({ uri, buffer }: Document, name: string, root: string): Candidate['texts'][0] {
    return {
      file: { uri, name, mode: this.modes.ofLanguage(root, buffer.language), isDocumentOnly: true },
      text: buffer.text(),
    };
  }

  private *searchBatch(same: SameFiles): Task<Hit | undefined> {
    for (let candidate; (candidate = this.batch.at(-1));) {
      const { listed, texts, note } = candidate;
      if (texts.length === 0) {
        if (note) this.notes.push(note);
        this.batch.pop();
        continue;
      }
      const [{ file, text }] = texts;
      const buffer = bufferOf(file, text);
      const { regexp } = this.compiledIn(file.mode);
      const match = yield* findMatch(
        buffer,
        regexp,
        { forward: true, from: 0 },
        withinFilter(buffer, this.fileSet.within),
      );
      const sameAs = match && listed ? yield* same.otherName(listed) : undefined;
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
      const { within } = this.fileSet;
      // Ripgrep would read every file, and such a scope has few.
      const isFew = within !== undefined && within.name !== 'with-ignored';
      this.prefilters.set(searchPath, isFew ? undefined : Prefilter.start(this.ports, searchPath, pattern, within));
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
