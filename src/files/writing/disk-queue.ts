// Files on their way straight to disk.
import { concurrently, uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import { FileError } from '../../interaction/ports/files';
import { unsavedDocument } from '../current-text';
import { reasonFor } from '../notes';
import { CHANGED } from './checks';
import { noteWriting, noteWritten } from './leftovers';

export interface DiskWrite {
  uri: string;
  before: Uint8Array;
  after: Uint8Array;
  /** Is told the reason if the file was left alone. */
  onDone(refusal?: string): void;
}

const MOST_FILES = 256;
const MOST_BYTES = 2 ** 26;
/** Each file waits for the disk to confirm it, so several go at once. On macOS one slow confirmation serves them all. */
const AT_ONCE = { linux: 16, windows: 16, mac: 64 };

export class DiskQueue {
  private readonly waiting = new Set<DiskWrite>();
  private bytes = 0;

  constructor(private readonly ports: Ports) {}

  get isFull(): boolean {
    return this.waiting.size >= MOST_FILES || this.bytes >= MOST_BYTES;
  }

  add(write: DiskWrite): void {
    this.waiting.add(write);
    this.bytes += write.before.length + write.after.length;
  }

  /** It can be stopped between two groups of files. The others then go on waiting. */
  *write(onProgress?: () => void): Task {
    if (this.waiting.size === 0) return;
    yield* noteWriting(
      this.ports,
      [...this.waiting].map(({ uri }) => uri),
    );
    while (this.waiting.size > 0) {
      const group = [...this.waiting].slice(0, AT_ONCE[this.ports.project.machine.system]);
      yield* uninterruptibly(concurrently(group.map((write) => this.writeOne(write))));
      onProgress?.();
      yield;
    }
    this.bytes = 0;
    yield* noteWritten(this.ports);
  }

  private *writeOne(write: DiskWrite): Task {
    const { ports } = this;
    let refusal: string | undefined;
    try {
      const isWritten =
        !(yield* unsavedDocument(ports, write)) && (yield* ports.files.replace(write.uri, write.before, write.after));
      refusal = isWritten ? undefined : CHANGED;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      refusal = reasonFor(error, 'write');
    }
    this.waiting.delete(write);
    write.onDone(refusal);
  }
}
