// The argument `within` and its key, in each kind of command.
import assert from 'node:assert/strict';
import { ALWAYS, encoded, finding, inProject, replacing } from '../project/play';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';

const typed = (text: string): Step[] => [{ type: text }, 'RET'];
const rows = ({ occur }: Player) => [...occur!.matchAll(/^ *\d+:(.*)/gm)].map(([, text]) => text);
const dimmed = ({ faces, buffer }: Player) => faces.shadow?.map(({ start, end }) => buffer.substring(start, end));

describe('within a function', () => {
  const [ABOVE, OWN, BELOW] = ['let n;\n', 'function f(n) {\n  n++;\n  x;\n}\n', 'g(n);\n'];
  const play = (...keys: Step[]) =>
    playKeys({ text: ABOVE + OWN + BELOW, point: (ABOVE + OWN).indexOf('x'), language: 'javascript', keys });
  const within = 'defun';
  const RENAMED = ABOVE + OWN.replace('(n)', '(size)').replace('n++', 'size++') + BELOW;
  const N = '\\_<n\\_>';

  for (const run of [
    'replace-regexp',
    'query-replace-regexp',
    'replace-regexp-as-diff',
    'project-query-replace-regexp',
  ]) {
    it(`${run} takes all of it, above point too`, () => {
      const player = inProject({ 'a.ts': ABOVE + OWN + BELOW, 'b.ts': 'n\n' }, []);
      const { model } = player.open('a.ts');
      player.press(({ window }) => window.workbench.show(model).moveTo(ABOVE.length + OWN.indexOf('x'), 'command'));
      player.press({ run, args: { from: N, to: 'size', within } }, ...(run === 'replace-regexp' ? [] : ['!']));
      assert.deepEqual([model.text, player.saveAll().files.textOf('b.ts')], [RENAMED, 'n\n']);
    });
  }

  it('is picked in the prompt of a replace, which names it and dims the rest', () => {
    const player = play('C-M-%', { type: N }, 'M-s f', 'd');
    assert.match(player.view.box!.title, /^Query replace regexp \(in this function\)/);
    assert.deepEqual([player.echo, dimmed(player)], ['2 matches in this function', [ABOVE, BELOW]]);
    assert.match(
      player.press('RET', ...typed('size')).view.box!.title,
      /^1\/2 Query replacing “.*” \(regexp, in this function\)$/,
    );
    assert.deepEqual([player.press('!').echo, player.text], ['Replaced 2 occurrences', RENAMED]);
  });

  it('is left again by e, and C-g in the menu leaves the prompt as it was', () => {
    const player = play('M-s o', { type: N }, 'M-s f', 'd', 'M-s f', 'C-g');
    assert.deepEqual(
      [player.view.box!.title, player.view.box!.value],
      ['List lines matching regexp in this function', N],
    );
    assert.deepEqual(dimmed(player.press('M-s f', 'e')), []);
    assert.equal(rows(player.press('RET')).length, 4);
  });

  it('bounds a search, which wraps in it and hands it to a replace', () => {
    const player = play('M-s _', 'M-s f', 'd', 'n');
    assert.match(player.echo, /Failing symbol I-search in this function: n/);
    assert.match(player.press('C-s').echo, /^1\/2 Wrapped/);
    assert.deepEqual(dimmed(player), [ABOVE, BELOW]);
    assert.equal(player.press('M-%', ...typed('size'), '!').text, RENAMED);
  });

  it('is handed from a search to occur, whose g follows the function as it grows', () => {
    const player = play({ run: 'isearch-forward-symbol', args: { string: 'n', within } }, 'M-s o', 'RET');
    assert.match(player.occur!, /^2 matches for symbol "n" in this function in buffer/);
    player.press(({ editor }) =>
      editor.model.edit([{ start: ABOVE.length + 16, end: ABOVE.length + 16, text: 'n;\n' }]),
    );
    player.press(({ window, lists }) => window.workbench.click(0, lists.shown[0].document.model), 'g');
    assert.deepEqual(rows(player), ['function f(n) {', 'n;', '  n++;']);
  });

  it('bounds the line commands', () => {
    assert.equal(play({ run: 'keep-lines', args: { regexp: 'x', within } }).text, `${ABOVE}  x;\n${BELOW}`);
    assert.equal(play({ run: 'flush-lines', args: { regexp: N, within } }).text, `${ABOVE}  x;\n}\n${BELOW}`);
    assert.equal(play({ run: 'how-many', args: { regexp: '^', within } }).echo, '4 occurrences');
    assert.equal(
      play({ run: 'align-regexp', args: { regexp: ';', within } }).text,
      `${ABOVE}function f(n) {\n  n++\t;\n  x\t;\n}\n${BELOW}`,
    );
  });

  it('bounds a nonincremental search and a recipe', () => {
    assert.match(play({ run: 'search-forward', args: { string: 'g', within } }).echo, /^Search failed/);
    const settings = { 'replace-recipes': { r: { steps: [{ from: N, to: 'size', regexp: true }] } } };
    const keys = [{ run: 'replace-run-recipe', args: { name: 'r', within } }];
    assert.equal(
      playKeys({ text: ABOVE + OWN + BELOW, point: 10, language: 'javascript', settings, keys }).text,
      RENAMED,
    );
  });

  it('bounds a picker, before any term is typed too', () => {
    const player = play('M-s M-l', 'M-s f', 'd');
    assert.match(player.view.box!.title, /^Go to line in this function \(1\/4\)/);
    assert.deepEqual(rows(player.press({ type: ';' }, 'C-c C-o')), ['  n++;', '  x;']);
  });

  it('is repeated with its command, and is no part of a recipe', () => {
    const player = play({ run: 'replace-string', args: { from: 'x', to: 'y', within } });
    assert.match(player.press({ run: 'replace-save-recipe', args: { name: 'r' } }).echo, /^Saved/);
    assert.equal(player.press('M-s z').view.box!.value, '(replace-string "x" "y" :within "defun")');
  });

  it('changes nothing where there is none, or for a scope that does not exist', () => {
    const refused = (name: string) =>
      playKeys({ text: 'n\n', keys: [{ run: 'replace-string', args: { from: 'n', to: '', within: name } }] });
    assert.deepEqual([refused('defun').echo, refused('defun').text], ['There is no function around point', 'n\n']);
    assert.match(refused('file').echo, /"within" must be one of defun, uncommitted, branch/);
    assert.match(refused('with-ignored').echo, /^Only a project command/);
  });
});

describe('within changes', () => {
  /** a.txt has a line from main, one from the branch and one that is not committed. */
  function onBranch(more: Partial<Play> = {}) {
    const files = {
      'a.txt': 'kiwi main\n',
      'same.txt': 'kiwi same\n',
      'old.txt': 'kiwi moved\n',
      '.gitignore': 'out\n',
    };
    const player = inProject(files, [], more);
    const repository = player.ports.git.init().commit().switchTo('work');
    player.files.write('a.txt', 'kiwi main\nkiwi branch\n');
    player.files.write('moved.txt', 'kiwi moved\n');
    player.files.remove('old.txt');
    repository.commit();
    player.files.write('a.txt', 'kiwi saved\nkiwi main\nkiwi branch\n');
    player.files.write('new.txt', 'kiwi untracked\n');
    player.files.write('out/a.txt', 'kiwi ignored\n');
    return Object.assign(player, { repository });
  }
  const found = (player: Player, within: string) =>
    rows(player.press(finding('kiwi', { within }))).map((row) => row.slice(5));
  const visiting =
    (name: string): Step =>
    (player) =>
      player.window.workbench.show(player.window.workbench.textFiles.open(player.files.uriOf(name)));

  for (const [within, expected] of Object.entries({
    uncommitted: ['saved', 'untracked'],
    branch: ['saved', 'branch', 'untracked'],
    'uncommitted-files': ['saved', 'main', 'branch', 'untracked'],
    'with-ignored': ['saved', 'main', 'branch', 'moved', 'untracked', 'ignored', 'same'],
  })) {
    it(`a project search finds what is ${within}`, () => assert.deepEqual(found(onBranch(), within), expected));
  }

  it('reads no unchanged file', () => {
    const player = onBranch();
    found(player, 'uncommitted');
    assert.deepEqual(
      player.files.reads.filter((uri) => uri.endsWith('.txt')),
      ['a.txt', 'new.txt'].map((name) => player.files.uriOf(name)),
    );
  });

  it('takes unsaved text, through a link too, but none of an ignored file', () => {
    const player = onBranch();
    player.files.symlink('out/link.txt', '../same.txt');
    player.press(visiting('out/link.txt'), { type: 'kiwi unsaved' }, 'RET', visiting('out/a.txt'), { type: 'kiwi ' });
    assert.deepEqual([...new Set(found(player, 'uncommitted'))].sort(), ['saved', 'unsaved', 'untracked']);
  });

  it('works in a workspace that is opened through a link', () => {
    const player = inProject({ 'real/a.txt': 'kiwi old\n', 'real/b.txt': 'kiwi old\n' }, []);
    player.files.symlink('link', 'real');
    player.project.openFolders = [{ uri: player.files.uriOf('link'), name: 'link' }];
    player.ports.git.init('link').commit();
    player.files.write('real/a.txt', 'kiwi old\nkiwi saved\n');
    player.press(visiting('link/b.txt'), { type: 'kiwi unsaved' }, 'RET');
    assert.deepEqual(found(player, 'uncommitted'), ['saved', 'unsaved']);
  });

  it('compares texts, whatever their line ends and encoding', () => {
    const player = inProject({ 'a.txt': encoded('kiwi café, très bien\nkiwi b\n', 'latin1') }, []);
    player.ports.git.init().commit();
    player.files.write('a.txt', encoded('kiwi café, très bien\r\nkiwi b\r\nkiwi new\r\n', 'latin1'));
    assert.deepEqual(found(player, 'uncommitted'), ['new']);
  });

  it('takes all that a new repository has, and the changes of one within it', () => {
    const player = inProject({ 'a.txt': 'kiwi outer\n', 'inner/a.txt': 'kiwi old\n' }, []);
    player.ports.git.init('inner').commit();
    player.files.write('inner/a.txt', 'kiwi old\nkiwi inner\n');
    assert.deepEqual(found(player, 'branch'), ['inner']);
    player.ports.git.init();
    assert.deepEqual(found(player, 'branch'), ['outer', 'inner']);
  });

  it('starts the branch at the newer of the local and the remote default branch', () => {
    const player = inProject({ 'a.txt': 'kiwi pushed\n' }, []);
    const repository = player.ports.git.init().commit().switchTo('origin/main').switchTo('main');
    player.files.write('b.txt', 'kiwi local\n');
    repository.commit();
    assert.deepEqual(found(player, 'branch'), ['local']);
    player.files.write('c.txt', 'kiwi work\n');
    repository.switchTo('work').commit();
    assert.deepEqual(found(player, 'branch'), ['work']);
  });

  it('asks Git again at g', () => {
    const player = onBranch();
    found(player, 'uncommitted');
    player.repository.commit();
    player.files.write('same.txt', 'kiwi same\nkiwi later\n');
    assert.deepEqual(rows(player.press('g')), ['kiwi later']);
  });

  for (const settings of [{}, ALWAYS]) {
    it(`a project replace deletes just the branch's lines, with ${JSON.stringify(settings)}`, () => {
      const player = onBranch({ settings }).press(replacing('kiwi.*\n', '', { within: 'branch' }), 'y', 'Y');
      assert.match(player.echo, /^Replaced 3 occurrences in 2 files/);
      player.saveAll();
      assert.deepEqual(
        ['a', 'new', 'moved'].map((name) => player.files.textOf(`${name}.txt`)),
        ['kiwi main\n', '', 'kiwi moved\n'],
      );
    });
  }

  it('is picked in a project prompt and in consult-grep', () => {
    const player = onBranch().press('M-s p g', 'M-s f', 'u', ...typed('kiwi'));
    assert.match(player.occur!, /^2 matches total for "kiwi" in uncommitted lines:/);
    assert.match(
      player.press('M-s g', { type: 'kiwi' }, 'M-s f', 'b').view.box!.title,
      /in the branch's lines \(1\/3\)/,
    );
  });

  it('bounds the commands of one document', () => {
    const player = onBranch().press(visiting('a.txt'), 'M-s l d', 'M-s f', 'b');
    assert.deepEqual(dimmed(player), ['kiwi main\n']);
    assert.equal(player.press(...typed('kiwi')).editor.text, 'kiwi main\n');
  });

  it('replaces nothing in a file with no changes', () => {
    const player = onBranch().press(visiting('same.txt'), {
      run: 'replace-regexp',
      args: { from: '^', to: '!', within: 'branch' },
    });
    assert.deepEqual([player.echo, player.editor.text], ['Replaced 0 occurrences', 'kiwi same\n']);
  });

  it('says so when there is no repository, no default branch or no trust', () => {
    const player = inProject({ 'a.txt': 'kiwi\n' }, [replacing('kiwi', 'plum', { within: 'branch' })]);
    assert.equal(player.echo, 'There is no Git repository here');
    player.press(visiting('a.txt'), 'M-%', 'M-s f', 'u');
    assert.deepEqual([player.echo, player.view.box!.title], ['a.txt is not in a Git repository', 'Query replace']);
    player.ports.git.init().switchTo('work').commit();
    assert.match(player.press('M-s f', 'b').echo, /^There is no default branch/);
    Object.assign(player.window, { isTrusted: false });
    assert.match(player.press('M-s f', 'u').echo, /not trusted/);
  });
});
