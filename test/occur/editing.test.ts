import assert from 'node:assert/strict';
import { CLOSE_TAB, type Player } from '../support/play-keys';
import { documentNamed, editList, editSource, inList, OTHER_WINDOW, rowsOf, sourceTexts } from './play';

const UNDO = { run: 'undo' };
const TEXT = 'one\nhit 2\nthree\nhit 4\n';

const editing = (...args: Parameters<typeof inList>) => inList(...args).press('e');
const trimming = (player: Player) => editSource(player, (text) => text.replace(/ +$/gm, ''));

describe('editing a list', () => {
  it('writes back entries and context, again and again', () => {
    const player = editList(editing('x', 'x\nb\nc\nd\n😀x', 1), (text) => text.replace(/(?<=^.{7}:)/gm, '> '));
    editSource(player, (text) => `top\n${text}`);
    editList(player, (text) => text.replace(/> |😀/gu, '😁'));
    assert.equal(player.text, 'top\n😁x\n😁b\nc\n😁d\n😁😁x');
  });

  it('writes back a replace, which passes over headings and line numbers', () => {
    const player = editing('1', '1 1\n').press({ run: 'replace-string', args: { from: '1', to: 'one' } });
    assert.equal(player.occur, '2 matches in 1 line for "1" in buffer: case.txt\n      1:one one\n');
    assert.equal(player.text, 'one one\n');
  });

  it('splits a source line at a newline, and numbers the rows anew when editing ends', () => {
    const player = editing('hit', TEXT).press('<down> <end> <left> RET x');
    assert.equal(player.text, 'one\nhit \nx2\nthree\nhit 4\n');
    assert.deepEqual(rowsOf(player.press('C-c C-c')), ['2:hit ', ':x2', '5:hit 4']);
    assert.equal(player.press('e <down> <end> !').text, 'one\nhit \nx2\nthree\nhit 4!\n');
  });

  it('joins a line that it has split', () => {
    assert.equal(editing('hit', TEXT).press('<down> <end> <left> RET DEL !').text, TEXT.replace('2', '!2'));
  });

  it('deletes a source line with C-c C-d, and an undo brings it back', () => {
    const player = editing('hit', TEXT).press('<down> C-c C-d');
    assert.deepEqual(
      [player.text, rowsOf(player), player.echo],
      ['one\nthree\nhit 4\n', ['4:hit 4'], 'Deleted 1 line'],
    );
    assert.equal(player.press(UNDO).text, TEXT);
    player.editor.moveTo(player.occur!.indexOf('hit 2'), 'keyboard');
    assert.equal(player.press('C-c C-d C-c C-c').occur, '1 match for "hit" in buffer: case.txt\n      3:hit 4\n');
  });

  it('deletes the right one of two lines of context', () => {
    const player = editing('x', 'x\na\nb\n', 2).press('<down> <down> C-c C-d');
    assert.equal(player.text, 'x\nb\n');
    assert.equal(player.press(UNDO).text, 'x\na\nb\n');
  });

  it('takes back every edit since e with C-c C-k, and no earlier one', () => {
    const player = editing('hit', [TEXT, 'a\nhit b']).press('<down> <down> <end> 0 C-c C-c e');
    player.press('1 RET 2 <down> C-c C-d <down> C-c C-d');
    assert.deepEqual(sourceTexts(player), ['one\nhit 201\n2\nthree\n', 'a\n']);
    player.press('C-c C-k');
    assert.deepEqual(sourceTexts(player), [TEXT.replace('2', '20'), 'a\nhit b']);
    assert.deepEqual([player.echo, player.editor.model.isReadOnly], ['Took back the edits of 3 lines', true]);
  });

  it('gives e to a new list after another was closed while it was being edited', () => {
    const player = editing('hit', TEXT);
    player.press(CLOSE_TAB);
    player.press({ run: 'occur', args: { regexp: 'three' } });
    // The window picks a key's binding before we hear that the list has the focus.
    assert.equal(player.window.workbench.contextKeys.get('emacs-search.editingOccur'), false);
    assert.equal(player.press(OTHER_WINDOW, 'e <down> <end> !').text, TEXT.replace('three', 'three!'));
  });

  describe('an edit that is refused changes nothing', () => {
    const texts = ['kiwi a\nkiwi z\n', 'kiwi b\n', 'kiwi c\n'];
    const sorted = (text: string) => {
      const [heading, ...lines] = text.trimEnd().split('\n');
      return [heading, ...lines.sort(), ''].join('\n');
    };
    const refusals: [string, (text: string) => string, RegExp][] = [
      ['sorting', sorted, /Rows cannot be moved/],
      ['rows that change places', (text) => text.replace(/(.*kiwi a\n)(.*kiwi z\n)/, '$2$1'), /Rows cannot be moved/],
      ['a row that is deleted by hand', (text) => text.replace(/.*kiwi a\n/, ''), /C-c C-d deletes a line/],
      ['a row that is copied', (text) => text.replace(/.*kiwi a\n/, '$&$&'), /Rows cannot be moved, copied/],
      ['rows that are joined', (text) => text.replace('a\n', 'a'), /joined/],
      ['a heading, with rows', (text) => text.replaceAll('kiwi', 'fig'), /Headings/],
      ['the last heading, with rows', (text) => text.replace('kiwi b', 'fig').replace('c.txt', 'd'), /Headings/],
      ['a line number, with rows', (text) => text.replace('1:kiwi c', '7:kiwi c').replace('kiwi a', 'fig'), /numbers/],
      ['text at the end', (text) => `${text}x`, /end of the list/],
    ];
    for (const [name, edit, reason] of refusals) {
      it(name, () => {
        const player = editing('kiwi', texts);
        const { occur } = player;
        editList(player, edit);
        assert.deepEqual([sourceTexts(player), player.occur], [texts, occur]);
        assert.match(player.echo, reason);
      });
    }

    it('an edit of several sources, of which the last is read-only', () => {
      const player = editing('kiwi', texts);
      player.files.write('c.txt', documentNamed(player, 'c.txt').buffer.text());
      player.files.allow('c.txt', 'read');
      editList(player, (text) => text.replaceAll(':kiwi', ':fig'));
      assert.deepEqual([sourceTexts(player), player.echo], [texts, 'Buffer is read-only: c.txt']);
      assert.equal(documentNamed(player).isDirty, false);
    });

    it('a line number of a row that was deleted and has come back', () => {
      const player = editing('hit', TEXT).press('<down> <down> C-c C-d', UNDO);
      editList(player, (text) => text.replace(' 4:', 'x4:'));
      assert.deepEqual([player.text, player.echo], [TEXT, 'Line numbers in the list cannot be edited']);
    });

    it('an edit of a deleted line, whose twin is left', () => {
      const player = editing('x', 'x\nx\n');
      documentNamed(player).edit(0, 2, '');
      player.press('<down> <end> 1');
      assert.equal(player.echo, 'Line 1 of case.txt has changed, so the edit was not made');
      assert.equal(editList(player, (text) => text.replace('2:x', '2:y')).text, 'y\n');
    });
  });

  describe('while others edit the source', () => {
    it('keeps the space that saving has trimmed before the next word', () => {
      const player = trimming(editing('hit', TEXT).press('<down> <end> SPC'));
      assert.equal(player.press({ type: 'more' }).text, TEXT.replace('2', '2 more'));
    });

    it('does not bring back trimmed blanks for an edit elsewhere in the line', () => {
      const player = trimming(editing('hit', 'hit 1  \nhit 2  \n').press('<down> <end> <left> <left> <left> x'));
      assert.equal(player.press('y').text, 'hit xy1\nhit 2\n');
    });

    it('shows what a formatter has done, and carries on', () => {
      const player = editing('hit', 'f(\nhit(1,2)\n)\nhit(3)').press('<down> <end> ;');
      editSource(player, () => '// new\nf(\n  hit(1, 2);\n);\nhit(3);\n');
      assert.deepEqual(rowsOf(player), ['2:  hit(1, 2);', '4:hit(3);']);
      assert.equal(player.press('<end> a <down> <end> b').text, '// new\nf(\n  hit(1, 2);a\n);\nhit(3);b\n');
    });

    it('merges edits of one line that cross on their way', () => {
      const player = editing('hit', TEXT);
      documentNamed(player).edit(4, 4, '// ');
      editList(player, (text) => text.replace('hit 2', 'hit 2!'));
      assert.deepEqual([player.text, rowsOf(player)[0]], [TEXT.replace('hit 2', '// hit 2!'), '2:// hit 2!']);
    });

    it('never overwrites text that the user has not seen', () => {
      const player = editing('hit', TEXT);
      documentNamed(player).edit(8, 9, 'theirs');
      editList(player, (text) => text.replace('hit 2', 'hit ours'));
      assert.deepEqual([player.text, rowsOf(player)[0]], [TEXT.replace('2', 'theirs'), '2:hit theirs']);
      assert.match(player.echo, /^Line 2 of case.txt has changed/);
    });

    it('shows at e what has changed since the search', () => {
      const player = editSource(inList('hit', TEXT), (text) => text.replace('2', 'two')).press('e');
      assert.deepEqual(rowsOf(player), ['2:hit two', '4:hit 4']);
    });

    it('leaves their edit alone at an undo and at C-c C-k', () => {
      const player = editSource(editing('hit', TEXT).press('<down> <end> !'), (text) => text.replace('hit', '> hit'));
      player.press(UNDO);
      assert.deepEqual(
        [player.text, player.echo],
        [TEXT.replace('hit 2', '> hit 2!'), 'Undo stops here: line 2 of case.txt was changed from outside'],
      );
      assert.equal(player.press('C-c C-k').text, TEXT.replace('hit 2', '> hit 2'));
    });
  });
});
