// How the editor reads and writes a document's file.
import iconv from '@vscode/iconv-lite-umd';
import type { MemoryFiles } from './memory-files';

const MARKS = { utf8bom: 'efbbbf', utf16le: 'fffe', utf16be: 'feff' };

export class TextDisk {
  constructor(private readonly files: MemoryFiles) {}

  encodingOf(uri: string) {
    const start = Buffer.from(this.files.bytesOf(uri).subarray(0, 4)).toString('hex');
    const marked = Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
    return marked ?? (/^(..00){2}/.test(start) ? 'utf16le' : 'utf8');
  }

  /** Throws if there is no such file. */
  read(uri: string, encoding = 'utf8') {
    const bytes = this.files.bytesOf(uri);
    return encoding.startsWith('utf8') ? new TextDecoder().decode(bytes) : iconv.decode(bytes, encoding);
  }

  write(uri: string, text: string, encoding = 'utf8') {
    this.files.write(uri, iconv.encode(text, encoding.replace('bom', ''), { addBOM: encoding in MARKS }));
  }
}
