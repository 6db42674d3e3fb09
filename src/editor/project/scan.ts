// Goes through a project's files, and gives those in which a regexp matches.
import * as vscode from 'vscode';
import type { Settings } from '../../base/setting';
import { type Task, wait } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import type { Regexp } from '../../engine/regexp/types';
import { withLf } from '../../features/project/bytes';
import { readAhead } from '../../features/project/read-ahead';
import type { Services } from '../services';
import { diskOf } from './disk';
import { languageGuesser } from './languages';
import { causeOf, type Decoding, type FileText, readFile } from './read-file';
import { filesIn, type Listed, type Scope } from './scope';

/** While the file system says nothing, the task still breathes this often, so that it can be stopped. */
const PATIENCE_MILLISECONDS = 50;

export type Compile = (buffer: Buffer, settings: Settings) => Regexp;

export interface ProjectFile extends Listed, FileText {}

export interface Hit {
  file: ProjectFile;
  /** A copy of the file's text. */
  buffer: Buffer;
  regexp: Regexp;
}

/** A file that was passed over, and why. */
export interface Note {
  name: string;
  cause: string;
}

interface Reader {
  decoding: Decoding;
  model: Buffer;
  regexp: Regexp;
}

interface Read {
  listed: Listed;
  language: string;
  contents?: FileText;
}

function* patiently<T>(promise: Promise<T>): Task<T> {
  for (;;) {
    const outcome = yield* wait(
      new Promise<[T] | undefined>((resolve, reject) => {
        const timer = setTimeout(() => resolve(undefined), PATIENCE_MILLISECONDS);
        promise.then((value) => resolve([value]), reject).finally(() => clearTimeout(timer));
      }),
    );
    yield;
    if (outcome) return outcome[0];
  }
}

export class Scan {
  /** How many files have been searched. */
  count = 0;
  readonly notes: Note[] = [];
  private readonly reads: AsyncGenerator<Read[]>;
  /** These two are kept until their files have been searched, so that a scan that is stopped can go on. */
  private pending?: Promise<IteratorResult<Read[]>>;
  private batch: Read[] = [];
  private readonly languageOf = languageGuesser();
  private readonly readers = new Map<string, Reader>();

  constructor(
    private readonly services: Services,
    scope: Scope,
    private readonly compile: Compile,
  ) {
    this.reads = readAhead(
      filesIn(scope),
      (listed) => this.read(listed),
      ({ contents }) => contents?.bytes.length ?? 0,
      Math.max(...scope.starts.map(({ root }) => diskOf(root).batch)),
    );
  }

  *next(): Task<Hit | undefined> {
    for (;;) {
      if (this.batch.length === 0) {
        const { done, value } = yield* patiently((this.pending ??= this.reads.next()));
        if (done) return undefined;
        [this.batch, this.pending] = [value.reverse(), undefined];
      }
      const hit = yield* this.search(this.batch.at(-1)!);
      this.batch.pop();
      if (hit) return hit;
    }
  }

  private async read(listed: Listed): Promise<Read> {
    const language = this.languageOf(listed.name);
    try {
      if (listed.error) return { listed, language };
      return { listed, language, contents: await readFile(listed, this.readerFor(listed.root, language).decoding) };
    } catch (error) {
      return { listed: { ...listed, error }, language };
    }
  }

  private *search({ listed, language, contents }: Read): Task<Hit | undefined> {
    if (listed.error) this.notes.push({ name: listed.name, cause: causeOf(listed.error) });
    if (!contents) return undefined;
    const open = ownDocument(listed.uri);
    const read = open ? { ...contents, text: withLf(open.getText()), fallback: undefined } : contents;
    const { model, regexp } = this.readerFor(listed.root, open?.languageId ?? language);
    const buffer = new Buffer(read.text, listed.name, model.language);
    buffer.syntaxTable = model.syntaxTable;
    const match = yield* searchForward(buffer, regexp);
    this.count++;
    return match ? { file: { ...listed, ...read }, buffer, regexp } : undefined;
  }

  private readerFor(uri: vscode.Uri, languageId: string): Reader {
    const key = `${languageId} ${uri.toString()}`;
    if (!this.readers.has(key)) {
      const model = new Buffer();
      const settings = this.services.settings.applyTo(model, { uri, languageId });
      const encoding = vscode.workspace.getConfiguration('files', { uri, languageId }).get('encoding', 'utf8');
      const decoding = {
        prefersUtf8: encoding.startsWith('utf8'),
        fallback: settings['project-fallback-encoding'] || undefined,
      };
      this.readers.set(key, { decoding, model, regexp: this.compile(model, settings) });
    }
    return this.readers.get(key)!;
  }
}

/** The document of a file, if it knows better than the disk: it is unsaved, or was opened in an encoding of its own. */
function ownDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    (document) => (document.isDirty || document.encoding !== 'utf8') && document.uri.toString() === uri.toString(),
  );
}
