import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { literalAt } from '../../src/engine/buffer/syntax-ppss';
import { syntaxFilter } from '../../src/engine/search/syntax-filter';
import { playKeys, type Step } from '../support/play-keys';

/** In each text, `C` stands in code and `S` in a string or comment. */
const SAMPLES: [language: string, text: string][] = [
  ['javascript', 'C /* S */ C // S\nC "S\\"S" C \'S\' C'],
  ['typescript', 'C = /S"[/]S/.test(C / C / C); `S ${C + `S${{ C }}`} S` C'],
  ['typescriptreact', `<p C="S\nS">don't {C}</p>\nC; return'S'`],
  ['python', `C f"S{C!r:#x}S{{S}}{C['S']:'>{C}}" C rf'''S\\{C}''' "{S}" C`],
  ['kotlin', 'C "S ${C("S")} S" C'],
  ['swift', 'C "S \\(C("S")) S\\"" C'],
  ['csharp', 'C $"S{C:#,0}{{S" C @"S""S" C'],
  ['php', "#[C] C <<<EOT\nS'\nEOT; C # S"],
  ['ruby', "C $' C $` C"],
  ['c', 'C \'"\' C 1\'000 C /**/ C /*/ S */ C "S\\\nS" C'],
  ['cpp', 'C R"x(S)" S\\)x" C'],
  ['csharp', 'C @"S\\" C'],
  ['java', 'C """\nS " S\n""" C'],
  ['go', "C `S\\` C '\"' C"],
  ['rust', 'C<\'a>(C: &\'a C) \'"\' C r#"S"S"# C "S\nS" C'],
  ['python', 'C # S\nC """S"\nS""" C \'\'\'S\'S\'\'\' C "" C'],
  ['shellscript', 'C $# C ${#C} \'S\\\' C "S $(C "S") S" C # S\nC <<EOF\nS\'\nEOF\nC $((1<<n)) C'],
  ['perl', 'C $#C $" C =~ /S#/ C # S'],
  ['ruby', 'C "S #{C} S" C # S\n=begin\nS\n=end\nC'],
  ['lua', 'C --[[ S\nS ]] C [=[S]]S]=] C -- S\nC'],
  ['lisp', '(C ?" C ?\\; C "S;" C) ; S\n\'C'],
  ['scheme', 'C #| S #| S |# S |# C'],
  ['sql', "C -- S\nC 'S''S' /* S */ C"],
  ['yaml', "C: it's C#C # S\nC: 'S'"],
  ['scss', 'C: url(http://C); // S\nC'],
  ['html', '<C a="S\\">it\'s C<!-- S --> C'],
];

describe('search-syntax-filter', () => {
  for (const [language, text] of SAMPLES) {
    it(`tells code from comments and strings in ${language}`, () => {
      const buffer = new Buffer(text, 'sample', language);
      const seen = (where: 'code' | 'comments-and-strings', yes: string, no: string): string =>
        text.replace(/[CS]/g, (_, at: number) => (runToEnd(syntaxFilter(buffer, where)!([at, at + 1])) ? yes : no));
      assert.equal(seen('code', 'C', 'S'), text);
      assert.equal(seen('comments-and-strings', 'S', 'C'), text);
    });
  }

  it('sees a comment that starts before the narrowing', () => {
    const buffer = new Buffer('/* one two */', 'sample', 'c');
    buffer.narrow(7, 10);
    assert.equal(runToEnd(literalAt(buffer, 7))?.kind, 'comment');
  });

  it('answers after any edits as it does for a fresh buffer', () => {
    const piece = fc.constantFrom('/', '*', '"', '`', '${', '}', '\\', '\n', '= ', '😀', 'word '.repeat(20));
    const text = (maxLength: number) => fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
    const steps = fc.array(fc.tuple(fc.nat(), text(2), fc.nat()));
    const property = fc.property(text(200), steps, (initial, edits) => {
      const buffer = new Buffer(initial, 'sample', 'javascript');
      for (const [place, inserted, asked] of edits) {
        buffer.replace(place % (buffer.size + 1), place % (buffer.size + 1), inserted);
        const startIn = (where: Buffer) => runToEnd(literalAt(where, asked % (buffer.size + 1)))?.start;
        assert.equal(startIn(buffer), startIn(new Buffer(buffer.text(), 'fresh', 'javascript')));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('a search that hands itself over', () => {
  const TEXT = 'kiwi(); // kiwi\n// kiwi\nkiwi;\n';
  const inCode = (...keys: Step[]) =>
    playKeys({ text: TEXT, language: 'javascript', keys: ['C-s', { type: 'kiwi' }, 'M-s ;', ...keys] });

  it('keeps occur to code', () => {
    const listed = '2 matches for "kiwi" in code in buffer: case.txt\n      1:kiwi(); // kiwi\n      3:kiwi;\n';
    const player = inCode('M-s o', 'RET');
    assert.equal(player.occur, listed);
  });

  it('keeps a picker to code', () => {
    const { box } = inCode({ run: 'consult-line' }).view;
    assert.match(box!.title, /Go to line in code/);
    assert.equal(box!.items!.length, 2);
  });

  it('is obeyed by the line commands', () => {
    const args = { regexp: 'kiwi', syntaxFilter: 'comments-and-strings', wholeBuffer: true };
    const running = (run: string) => playKeys({ text: TEXT, language: 'javascript', keys: [{ run, args }] });
    assert.equal(running('how-many').echo, '2 occurrences');
    assert.equal(running('flush-lines').text, 'kiwi;\n');
    assert.equal(running('keep-lines').text, 'kiwi(); // kiwi\n// kiwi\n');
  });
});
