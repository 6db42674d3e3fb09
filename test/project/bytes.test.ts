import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { detectEncoding } from '../../src/files/encodings/detect-encoding';
import { decodeFile } from '../../src/files/read-file';
import { splice } from '../../src/files/writing/splice';
import { describe } from '../../src/features/re-builder/descriptions';
import { seed } from '../regexp/support/arbitraries';
import { ALWAYS, encoded, finding, inProject, replacing } from './play';
import { ALL_SAMPLES, CHINESE, HARMED_BY_SAVING, JAPANESE, RUSSIAN, SAVED_AS_READ, withWord } from './samples';

/** The bytes of a file after a replace on disk, behind a first file that takes the question. */
function replacedOnDisk(bytes: string | Uint8Array, from: string, to: string, settings = {}) {
  const player = inProject({ 'a.txt': 'first', 'b.txt': bytes }, [replacing(`first\\|${from}`, to), 'Y'], {
    settings: { ...ALWAYS, ...settings },
  });
  return { bytes: player.bytes('b.txt'), warning: player.warned() };
}

describe('a replace across files', () => {
  for (const [name, sample] of Object.entries(ALL_SAMPLES)) {
    it(`changes only the matched bytes of ${name} on disk, and takes them back`, () => {
      const player = inProject({ '0.txt': 'old', [name]: sample('old') }, [replacing('old', 'newer'), 'Y'], {
        settings: ALWAYS,
      });
      assert.deepEqual(player.bytes(name), sample('newer'));
      player.press({ run: 'project-undo-replace' });
      assert.deepEqual(player.bytes(name), sample('old'));
    });

    it(`does so when ${name} is the file that it asks about`, () => {
      const player = inProject({ [name]: sample('old') }, [replacing('old', 'newer')]);
      assert.match(player.view.box!.title, /Query replacing/);
      player.press('Y').saveAll();
      assert.deepEqual(player.bytes(name), sample('newer'));
    });
  }

  it('writes other letters in each encoding', () => {
    const player = inProject(withWord(SAVED_AS_READ, 'old'), [replacing('old', 'névé'), 'Y']);
    assert.match(player.echo, /^Replaced 9 occurrences in 7 files; 7 unsaved; read as windows1252: windows-1252.txt$/);
    player.saveAll();
    for (const [name, sample] of Object.entries(SAVED_AS_READ))
      assert.deepEqual(player.bytes(name), sample('névé'), name);
  });

  for (const [name, [sample, reason]] of Object.entries(HARMED_BY_SAVING)) {
    it(`leaves ${name} alone if it may not write on disk`, () => {
      const player = inProject({ [name]: sample('old') }, [replacing('old', 'new')], {
        settings: { 'project-replace-write': 'never' },
      });
      assert.match(player.warned(), reason);
      player.saveAll();
      assert.deepEqual(player.bytes(name), sample('old'));
    });
  }

  it('gives new lines the line end of their place', () => {
    assert.equal(`${replacedOnDisk('a,b\r\nc,d\ne,f\r', ',', '\n').bytes}`, 'a\r\nb\r\nc\nd\ne\rf\r');
    assert.equal(`${replacedOnDisk('a\r\nb\nc\r\n', '\\(a\\)\n\\(b\\)', '\\2\n\\1').bytes}`, 'b\r\na\nc\r\n');
  });

  it('keeps invalid bytes within a match, unless it would have to move them', () => {
    const file = (text: string) => Buffer.from(text, 'latin1');
    const damaged = file('\xc3\xa9 <a \xff b>');
    assert.deepEqual(replacedOnDisk(damaged, '<.*>', '\\&!').bytes, file('\xc3\xa9 <a \xff b>!'));
    const moved = replacedOnDisk(damaged, '<\\(.*\\)>', '[\\1]');
    assert.deepEqual(moved.bytes, damaged);
    assert.match(moved.warning, /would change bytes that are not valid utf8/);
  });

  it('takes no half of a character for a letter', () => {
    assert.deepEqual(
      replacedOnDisk(encoded(`${JAPANESE}A`, 'shiftjis'), 'A', 'ア').bytes,
      encoded(`${JAPANESE}ア`, 'shiftjis'),
    );
    const short = encoded('アカウント A\n', 'shiftjis');
    const { bytes, warning } = replacedOnDisk(short, 'A', 'B');
    assert.deepEqual(bytes, short);
    assert.match(warning, /encoding is not certain/);
    assert.deepEqual(
      replacedOnDisk(short, 'A', 'B', { 'files.encoding': 'shiftjis' }).bytes,
      encoded('アカウント B\n', 'shiftjis'),
    );
  });

  it('makes an edit that is the same in any encoding that a file could be in, and no other', () => {
    const comment = (word: string) => encoded(`${word} = 1 // номер\n`, 'windows1251');
    assert.deepEqual(replacedOnDisk(comment('old'), 'old', 'new').bytes, comment('new'));
    assert.deepEqual(replacedOnDisk(comment('old'), 'old', 'é').bytes, comment('old'));
  });

  it('asks nothing about a file that it would leave alone', () => {
    const player = inProject({ 'a.txt': encoded('アカウント A\n', 'shiftjis'), 'b.txt': 'A' }, [
      replacing('A', 'B'),
      'y',
    ]);
    assert.equal(player.echo, 'Replaced 1 occurrence in 1 file; 1 unsaved; 1 file left alone');
  });

  it('goes on after Y, though the file in which it was pressed is left alone', () => {
    const player = inProject({ 'a.txt': encoded('é x', 'latin1'), 'b.txt': 'x' }, [
      replacing('x', '\\,(string 8594)'),
      'Y',
    ]);
    assert.equal(player.echo, 'Replaced 1 occurrence in 1 file; 1 unsaved; 1 file left alone');
  });

  it('edits no file in another encoding if there is no fallback', () => {
    assert.match(
      replacedOnDisk(encoded('é x', 'latin1'), 'x', 'y', { 'project-fallback-encoding': false }).warning,
      /not valid utf8/,
    );
  });

  it('refuses an edit of a list that saving would turn into more', () => {
    const player = inProject({ 'a.txt': 'kiwi\r\n\n' }, [
      finding(),
      'e',
      { run: 'replace-string', args: { from: 'kiwi', to: 'fig' } },
    ]);
    assert.match(player.echo, /a.txt is left alone: its line ends are mixed/);
    assert.equal(player.document('a.txt').buffer.text(), 'kiwi\n\n');
  });
});

describe("a file's encoding", () => {
  const KNOWN: [string, string][] = [
    [JAPANESE, 'shiftjis'],
    [JAPANESE, 'eucjp'],
    [CHINESE, 'cp950'],
    [RUSSIAN, 'windows1251'],
    [RUSSIAN, 'koi8r'],
    ['Le café est prêt, à côté.\n', 'windows1252'],
  ];
  for (const [text, encoding] of KNOWN) {
    it(`is found to be ${encoding}, among any amount of English`, () => {
      const detected = detectEncoding(
        encoded('This is the code of the program.\n'.repeat(200) + text, encoding),
        'windows1252',
      );
      assert.deepEqual([detected.encoding, detected.doubt], [encoding, undefined]);
    });
  }
});

describe('splicing', () => {
  /** Each is some bytes, and the one character that a buffer has for them. */
  const PIECES = [
    ...[...'ab é漢😀\n\ufffd'].map((text) => ({ text, bytes: Buffer.from(text) })),
    { text: '\n', bytes: Buffer.from('\r\n') },
    { text: '\n.', bytes: Buffer.from('\r.') },
    ...[[0xff], [0xe2, 0x82], [0xf0, 0x9f, 0x98], [0xc3]].map((bytes) => ({
      text: '\ufffd.',
      bytes: Buffer.of(...bytes, 46),
    })),
  ];

  it('changes the bytes of the edited pieces, and no others', () => {
    const edited = fc.array(
      fc.tuple(fc.constantFrom(...PIECES), fc.option(fc.constantFrom('', 'x', 'ÿ😁'), { freq: 2 })),
    );
    const property = fc.property(edited, (pieces) => {
      let at = 0;
      const edits = pieces.flatMap(([piece, text]) => {
        const start = at;
        at += piece.text.length;
        return text === null ? [] : [{ start, end: at, text }];
      });
      const file = decodeFile(Buffer.concat(pieces.map(([{ bytes }]) => bytes)), { encoding: 'utf8' });
      const wanted = Buffer.concat(pieces.map(([{ bytes }, text]) => (text === null ? bytes : Buffer.from(text))));
      assert.deepEqual(Buffer.from(runToEnd(splice(file, edits)!.bytes), wanted));
    });
    fc.assert(property, { seed, numRuns: 2000 });
  });
});
