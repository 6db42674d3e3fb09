// Lists, diffs and replaces across files, when what they knew is out of date.
import assert from 'node:assert/strict';
import { Buffer as TextBuffer } from '../../src/engine/buffer/buffer';
import { LONGEST_ROW } from '../../src/lists/rows/clip';
import type { Player, Step } from '../support/play-keys';
import { ALWAYS, finding, inProject, replacing } from './play';

type Project = ReturnType<typeof inProject>;

const to = (text: string): Step[] => [{ type: text }, 'RET'];
const textOf = (player: Project, name = 'a.txt') => player.saveAll().files.textOf(name);
const rows = ({ occur }: Player) =>
  occur!
    .split('\n')
    .filter((line) => /^[ \d]{7}:/.test(line))
    .map((line) => line.trim());
const inList: Step = ({ window, lists }) => window.workbench.click(0, lists.shown.at(-1)!.document.model);
/** Puts the cursor at the end of the first line that has `text`. */
const after =
  (text: string): Step =>
  ({ window, editor }) =>
    window.workbench.click(editor.text.indexOf('\n', editor.text.indexOf(text)));
const writes =
  (name: string, text: string): Step =>
  ({ files }) =>
    files.write(name, text);
const asDiff = (from = 'kiwi', to = 'plum') => ({ run: 'multi-file-replace-regexp-as-diff', args: { from, to } });

describe('a row whose file has changed', () => {
  const typing = (before: string, now: string, row = ':import') =>
    inProject({ 'a.txt': before }, [finding(), writes('a.txt', now), 'e', after(row), { type: 's' }]);

  it('edits its own line, and not a longer one in its place', () => {
    const player = typing('top\nimport kiwi\nend\n', 'top\nimport kiwi_tools\nimport kiwi\nend\n');
    assert.equal(textOf(player), 'top\nimport kiwi_tools\nimport kiwis\nend\n');
  });

  it('refuses the edit if its line has gone', () => {
    const player = typing('top\nimport kiwi\nend\n', 'top\nimport kiwi_tools\nend\n');
    assert.match(player.echo, /Line 2 of a.txt has changed/);
    assert.equal(textOf(player), 'top\nimport kiwi_tools\nend\n');
  });

  it('shows a line that is only like its own before it can edit that', () => {
    const player = typing('import a, b, kiwi\n', 'import a, b, kiwi_tools\n');
    assert.deepEqual([rows(player), player.document('a.txt').isDirty], [['1:import a, b, kiwi_tools'], false]);
    assert.equal(textOf(player.press(after(':import'), { type: '2' })), 'import a, b, kiwi_tools2\n');
  });

  it('is not taken for a twin that was dropped', () => {
    const player = inProject({ 'a.txt': 'a\nkiwi\nb\nc\nkiwi\nd\n' }, [
      finding(),
      'M-n M-n',
      'k',
      writes('a.txt', 'c\nkiwi\nd\n'),
    ]);
    player.press('r', ...to('plum'));
    assert.equal(player.echo, 'Replaced 0 occurrences in 0 files; 1 changed match passed over');
  });

  it('is not taken for a new twin when its document is read again', () => {
    const player = inProject({ 'a.txt': 'a\nkiwi\nb\n' }, [finding()], { prepare: (it) => it.open('a.txt') });
    player.document('a.txt').setText('top\na\nfig\nb.\nc\nkiwi\nd\n');
    assert.match(player.press('r', ...to('plum')).echo, /^Replaced 0 .* 1 changed match passed over/);
  });

  it('stays with its line when a block that begins alike comes above it', () => {
    const player = inProject({ 'a.txt': '#1\nuse kiwi a\n/1\n' }, [finding()], { prepare: (it) => it.open('a.txt') });
    player.document('a.txt').setText('#17\nuse kiwi\n/17\n#1\nuse kiwi b a\n/1\n');
    assert.deepEqual(rows(player.press('e')), ['2:use kiwi b a']);
  });

  it('stays between its neighbours when its line changes and a twin of the old one comes below', () => {
    const player = inProject({ 'a.txt': '#1\nuse kiwi\n/1\n' }, [finding()], { prepare: (it) => it.open('a.txt') });
    player.document('a.txt').setText('#1\nuse kiwi_x\n/1\n#2\nuse kiwi\n/2\n');
    assert.deepEqual(rows(player.press('e')), ['2:use kiwi_x']);
  });

  it('has no match that has grown into another word', () => {
    const player = inProject({ 'a.txt': 'use kiwi\nkiwi  \nfig\nkiwi_a\n' }, [finding()], {
      prepare: (it) => it.open('a.txt'),
    });
    player.document('a.txt').setText('use kiwi_tools\nkiwi\nfig\nkiwi_ab\n');
    assert.match(player.press('r', ...to('plum'), 'Y').echo, /1 occurrence .* 2 changed matches passed over/);
    assert.equal(textOf(player), 'use kiwi_tools\nplum\nfig\nkiwi_ab\n');
  });

  it('has no match at whose edge new text may stand', () => {
    const player = inProject({ 'a.txt': 'kiwi.ripe\na\nb.kiwi\nc\nkiwi(1)\n' }, [finding()], {
      prepare: (it) => it.open('a.txt'),
    });
    player.document('a.txt').setText('kiwi.x.ripe\na\nb.x.kiwi\nc\nkiwi(2)\n');
    assert.match(player.press('r', ...to('plum'), 'Y').echo, /1 occurrence .* 2 changed matches passed over/);
    assert.equal(textOf(player), 'kiwi.x.ripe\na\nb.x.kiwi\nc\nplum(2)\n');
  });
});

describe('r in a list', () => {
  for (const [replacement, settings] of [
    ['kiwi2', {}],
    ['kiwi kiwi', ALWAYS],
    ['a\nkiwi', ALWAYS],
  ] as const) {
    it(`passes over what an earlier one has made ${JSON.stringify(replacement)}`, () => {
      const again = { run: 'xref-query-replace-in-results', args: { to: replacement } };
      const files = { 'a.txt': 'x kiwi 1\nx kiwi 2\n', 'b.txt': 'x kiwi 3\n' };
      const player = inProject(files, [finding(), again, 'y q', inList, again, 'Y', inList], { settings });
      assert.equal(player.press(again).echo, 'This list has no matches left to replace; g searches again');
      for (const [name, text] of Object.entries(files))
        assert.equal(textOf(player, name), text.replaceAll('kiwi', replacement));
    });
  }

  it('leaves rows that show the new text and its numbers, and can replace again after an undo', () => {
    const player = inProject(
      { 'a.txt': 'kiwi\n', 'b.txt': 'kiwi 1\nfig\nkiwi 2\n' },
      [finding(), 'r', { type: 'a' }, 'C-q C-j', ...to('b'), 'Y'],
      { settings: ALWAYS },
    );
    assert.deepEqual(rows(player), ['1:a', ':b', '1:a', ':b 1', '4:a', ':b 2']);
    player.press({ run: 'project-undo-replace' });
    assert.deepEqual(rows(player), ['1:kiwi', '1:kiwi 1', '3:kiwi 2']);
    assert.match(player.press(inList, 'r', ...to('plum'), 'Y').echo, /^Replaced 3 occurrences/);
  });

  it('shows a replacement under every path to its file', () => {
    const player = inProject({ 'real/a.txt': 'kiwi\n' }, [finding(), 'r', ...to('plum'), 'Y'], {
      prepare: ({ files }) => files.symlink('link', 'real'),
    });
    assert.deepEqual(rows(player), ['1:plum', '1:plum']);
  });

  it('takes neighbouring matches that end in a newline', () => {
    const text = 'keep\ndebug 1\ndebug 2\ndebug 3\nend\n';
    const player = inProject({ 'a.txt': text, 'b.txt': text }, [finding('^debug.*\n')]);
    assert.equal(rows(player).length, 6);
    player.press('r RET', 'y y u U y Y');
    assert.deepEqual([textOf(player), textOf(player, 'b.txt'), rows(player)], ['keep\nend\n', 'keep\nend\n', []]);
  });

  it('is the last replace, for a recipe', () => {
    const player = inProject({ 'a.txt': 'kiwi fig nut\n' }, []);
    const saved = (name: string, ...keys: Step[]) =>
      JSON.stringify(
        player.press(...keys, { run: 'replace-save-recipe', args: { name } }).settings['replace-recipes'][name],
      );
    assert.match(saved('1', finding(), 'r', ...to('plum'), 'Y'), /"from":"kiwi","to":"plum"/);
    assert.match(saved('2', replacing('fig', 'lime'), 'Y'), /"from":"fig","to":"lime"/);
    assert.match(saved('3', asDiff('nut', 'date'), '!'), /"from":"nut","to":"date"/);
  });
});

describe('a replace in an edited list', () => {
  const regexp = (from: string, to: string, args = {}): Step => ({
    run: 'replace-regexp',
    args: { from, to, wholeBuffer: true, ...args },
  });
  const editing = (files: Record<string, string>, sought: Step, ...keys: Step[]) =>
    inProject(files, [sought, 'e', ...keys]);
  const SWAP = regexp('put(\\([^,]+\\),\\([^,]+\\))', 'put(\\2,\\1)');

  it('lets no match run over a gap', () => {
    const player = editing({ 'a.txt': 'put(\n  x, y)\nput(a,b)\n' }, finding('put('), SWAP);
    assert.deepEqual([player.echo, textOf(player)], ['Replaced 1 occurrence', 'put(\n  x, y)\nput(b,a)\n']);
  });

  it('takes neighbouring rows for one text, with no margins in it', () => {
    const files = { 'a.txt': 'put(a,\n  b)\nput(c,\n  d)\nend\n' };
    const sought = finding('put(', { contextLines: 1 });
    assert.equal(textOf(editing(files, sought, SWAP)), 'put(\n  b,a)\nput(\n  d,c)\nend\n');
    assert.equal(textOf(editing(files, sought, regexp('^ +', '\t'))), 'put(a,\n\tb)\nput(c,\n\td)\nend\n');
    assert.equal(
      textOf(editing(files, sought, regexp('^', '>', { backward: true }))),
      '>put(a,\n>  b)\n>put(c,\n>  d)\nend\n',
    );
  });

  it('can join rows, and take that back', () => {
    const text = 'put(a,\n  b)\nput(c,\n  d)\nend\n';
    const joining = (...keys: Step[]) =>
      textOf(
        editing(
          { 'a.txt': text },
          finding('put(', { contextLines: 1 }),
          { run: 'query-replace-regexp', args: { from: ',\n +', to: ', ', wholeBuffer: true } },
          ...keys,
        ),
      );
    assert.equal(joining('!'), 'put(a, b)\nput(c, d)\nend\n');
    assert.equal(joining('y u n y'), 'put(a,\n  b)\nput(c, d)\nend\n');
    assert.equal(joining('!', 'C-c C-k'), text);
  });

  it("goes by each file's own syntax", () => {
    const files = { 'a.py': 'kiwi # kiwi\n', 'b.ts': 'kiwi # kiwi // kiwi\n' };
    const player = editing(files, finding(), regexp('kiwi', 'plum', { syntaxFilter: 'code' }));
    assert.deepEqual([textOf(player, 'a.py'), textOf(player, 'b.ts')], ['plum # kiwi\n', 'plum # plum // kiwi\n']);
  });

  it('gives Lisp the match as it is in the source', () => {
    const expression = '(replace-regexp "a\nb" "\\\\,(upcase \\\\&)" nil (point-min) (point-max))';
    for (const step of [regexp('a\nb', '\\,(upcase \\&)'), { run: 'eval-expression', args: { expression } }]) {
      assert.equal(textOf(editing({ 'a.txt': 'x a\nb x\n' }, finding('x'), step)), 'x A\nB x\n');
    }
  });
});

describe('an edited list', () => {
  for (const line of ['        : size', '       :', '     12:30 lunch', '      1:']) {
    it(`takes ${JSON.stringify(line)} for source text`, () => {
      const player = inProject({ 'a.txt': 'top\nKiwi(n)\nend\n', 'b.txt': 'kiwi\n' }, [
        finding('kiwi', { contextLines: 1 }),
        'e',
        after('Kiwi('),
        'RET',
        { type: line },
      ]);
      player.press(after(':top'), { type: '!' }, 'RET');
      assert.equal(textOf(player), `top!\n\nKiwi(n)\n${line}\nend\n`);
    });
  }

  it('says that its sources are unsaved, and saves them at C-x C-s', () => {
    const player = inProject({ 'a.txt': 'kiwi\n', 'b.txt': 'fig\n' }, [finding(), 'e', after(':kiwi'), { type: 's' }]);
    player.open('b.txt').edit(0, 0, 'mine');
    assert.equal(player.press('C-x C-s').echo, 'Saved 1 file');
    assert.deepEqual([player.files.textOf('a.txt'), player.files.textOf('b.txt')], ['kiwis\n', 'fig\n']);
    assert.equal(player.press({ type: '!' }, 'C-c C-c').echo, '1 file unsaved; C-x C-s saves it');
  });

  it('shows a part of a huge line, and does not edit it', () => {
    const text = `${'a'.repeat(LONGEST_ROW)} kiwi ${'b'.repeat(LONGEST_ROW)}\n`;
    const player = inProject({ 'a.txt': text }, [finding(), 'e', after(' kiwi '), { type: 's' }]);
    assert.match(rows(player)[0], /^1:…a{99} kiwi b{9895}…$/);
    assert.equal(player.echo, 'Line 1 of a.txt is too long to edit in a list');
    player.press('C-c C-c', 'r', ...to('plum'), 'Y');
    assert.equal(textOf(player), text.replace('kiwi', 'plum'));
  });
});

describe('a diff', () => {
  it('follows a file that has changed elsewhere', () => {
    const player = inProject({ 'a.txt': 'top\nkiwi\nend\n' }, [
      asDiff(),
      writes('a.txt', 'kiwi new\ntop\nkiwi\nend\n'),
      '!',
    ]);
    assert.equal(textOf(player), 'kiwi new\ntop\nplum\nend\n');
  });

  it('is not done again by M-s ,', () => {
    const player = inProject({ 'a.txt': 'kiwi kiwi\n', 'b.txt': 'kiwi\n', 'c.txt': 'kiwi\n' }, [
      replacing('kiwi', 'kiwi2'),
      'y d',
      'y y',
      'M-s ,',
    ]);
    assert.match(player.view.box!.title, /^c\.txt/);
    assert.match(player.press('Y').echo, /^Replaced 4 occurrences in 3 files/);
    assert.deepEqual(
      [...'abc'].map((name) => textOf(player, `${name}.txt`)),
      ['kiwi2 kiwi2\n', 'kiwi2\n', 'kiwi2\n'],
    );
    assert.equal(player.diffs.isOpen, false);
  });
});

describe('U after a line has been trimmed', () => {
  it('does not join the old text to the word before it', () => {
    const trim: Step = ({ editor }) => editor.model.setText(editor.text.replace(/ +$/gm, ''));
    const player = inProject({}, ['M-%', ...to('kiwi'), 'RET', 'y', trim, 'y U q'], {
      text: 'red kiwi\nripe kiwi\nlast kiwi\n',
    });
    assert.equal(player.text, 'red\nripe kiwi\nlast kiwi\n');
  });
});

describe('the files of a project', () => {
  it('have their unsaved text, by whichever path it was opened', () => {
    const player = inProject({ 'real/a.txt': 'fig\n' }, [], {
      settings: ALWAYS,
      prepare: ({ files }) => files.symlink('link', 'real'),
    });
    player.open('link/a.txt').edit(3, 3, ' kiwi');
    assert.deepEqual(player.press(finding()).listed(), ['link/a.txt', 'real/a.txt']);
    assert.match(player.press(replacing('fig\\|kiwi'), 'Y').echo, /^Replaced 2 occurrences in 1 file/);
    assert.deepEqual([player.document('real/a.txt'), textOf(player, 'real/a.txt')], [undefined, 'plum plum\n']);
  });

  it('include untitled documents, and ignored files that have a tab', () => {
    const files = { '.gitignore': '*.local\n', 'closed.local': 'kiwi\n', 'open.local': 'kiwi\n', 'out/a': 'kiwi\n' };
    const player = inProject(files, [], { settings: { 'search.exclude': { out: true } } });
    for (const name of ['open.local', 'out/a']) player.open(name);
    const draft = player.documents.add(new TextBuffer('kiwi draft'), 'untitled:Untitled-1');
    player.window.workbench.groups.add(draft);
    assert.deepEqual(player.press(finding()).listed(), ['open.local', 'Untitled-1']);
    assert.deepEqual(player.press(finding('kiwi', { glob: '*.local' })).listed(), ['open.local']);
    player.press(replacing(), 'Y');
    assert.equal(draft.text, 'plum draft');
    player.press({ run: 'project-undo-replace' });
    assert.equal(draft.text, 'kiwi draft');
  });

  it('are written on disk if they are closed notebooks, unless that would break one', () => {
    const files = { 'a.txt': 'kiwi\n', 'm.book': 'kiwi', 'n.ipynb': '{"source": "kiwi"}' };
    const player = inProject(files, [replacing(), 'Y']);
    assert.deepEqual([player.files.textOf('m.book'), player.files.textOf('n.ipynb')], ['plum', '{"source": "plum"}']);
    assert.match(inProject(files, [replacing('kiwi', '"'), 'Y']).warned(), /n.ipynb: the replacement would break/);
    const never = inProject(files, [replacing(), 'Y'], { settings: { 'project-replace-write': 'never' } });
    assert.match(never.echo, /^Replaced 1 occurrence in 1 file.*2 files left alone/);
  });

  it('are not edited in a document that the editor has kept while its file changed', () => {
    const player = inProject({ 'a.txt': 'kiwi\n', 'b.txt': 'kiwi\nport = 1\n' }, []);
    player.run(player.documents.open(player.files.uriOf('b.txt')));
    player.press(writes('b.txt', 'kiwi\nport = 2\n'), replacing(), 'Y');
    assert.equal(textOf(player, 'b.txt'), 'plum\nport = 2\n');
  });

  it('are not said to be gone if their names are not UTF-8', () => {
    const player = inProject({ 'caf\ufffd.txt': 'kiwi\n' }, []);
    const list = player.files.list.bind(player.files);
    player.files.list = function* (uri) {
      const entries = yield* list(uri);
      player.files.remove('caf\ufffd.txt');
      return entries;
    };
    assert.match(player.press(finding()).occur!, /its name is not valid UTF-8/);
  });
});
