// How the editor reads and writes a document's file.
import iconv from '@vscode/iconv-lite-umd';
import type { MemoryFiles } from './memory-files';

const MARKS = { utf8bom: 'efbbbf', utf16le: 'fffe', utf16be: 'feff' };

const converterFor = (encoding: string) => (encoding === 'utf8bom' ? 'utf8' : encoding);

export class TextDisk {
  constructor(private readonly files: MemoryFiles) {}

  encodingOf(uri: string) {
    const start = Buffer.from(this.files.bytesOf(uri).subarray(0, 4)).toString('hex');
    const marked = Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
    return marked ?? (/^(..00){2}/.test(start) ? 'utf16le' : 'utf8');
  }

  /** Throws if there is no such file. */
  read(uri: string, encoding = 'utf8') {
    return iconv.decode(this.files.bytesOf(uri), converterFor(encoding));
  }

  write(uri: string, text: string, encoding = 'utf8') {
    this.files.write(uri, iconv.encode(text, converterFor(encoding), { addBOM: encoding in MARKS }));
  }
}
