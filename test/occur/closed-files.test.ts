import assert from 'node:assert/strict';
import { finding, inProject, manyFiles } from '../project/play';
import { editList } from './play';

const FILES = manyFiles(5, 'a\nthe kiwi is ripe\n');

/** Edits a list of five files in an editor that, like VS Code with sixty, keeps only two of them open. */
function edited() {
  const player = inProject(FILES, [finding(), 'e']);
  const { textFiles } = player.window.workbench;
  const keepOpen = (count: number) => {
    const open = [...textFiles.models.values()].filter(({ uri }) => /\d\.txt$/.test(uri));
    for (const model of open.slice(0, Math.max(0, open.length - count))) {
      textFiles.save(model);
      textFiles.drop(model);
    }
  };
  player.documents.onDidOpen(() => keepOpen(2));
  editList(player, (text) => text.replaceAll('the kiwi', 'the fig'));
  const saved = () => {
    player.press(() => keepOpen(0));
    return Object.keys(FILES).map((name) => player.bytes(name).toString());
  };
  return { player, saved };
}

describe('editing a list whose files do not stay open', () => {
  it('writes to all of them, and takes all back', () => {
    const { player, saved } = edited();
    assert.deepEqual(saved(), Array(5).fill('a\nthe fig is ripe\n'));
    assert.equal(player.press('C-c C-k').echo, 'Took back the edits of 5 lines');
    assert.deepEqual(saved(), Object.values(FILES));
  });

  it('keeps what others have done to a file while it was closed', () => {
    const { player, saved } = edited();
    saved();
    player.files.write('1000.txt', 'new\na\nthe fig is ripe!\n');
    player.files.write('1001.txt', 'a\nthe plum is ripe\n');
    player.files.write('1002.txt', 'a\n');
    player.press('C-c C-k');
    assert.deepEqual(saved().slice(0, 4), [
      'new\na\nthe kiwi is ripe!\n',
      'a\nthe plum is ripe\n',
      'a\n',
      FILES['1003.txt'],
    ]);
    assert.equal(player.echo, 'Took back the edits of 3 lines; 1 line could not be found any more');
  });
});
