// An edit of a project's list that reaches many files.
import assert from 'node:assert/strict';
import { finding, inProject, manyFiles } from './play';

const FILES = manyFiles(45);
const REPLACE = { run: 'replace-string', args: { from: 'kiwi', to: 'plum', wholeBuffer: true } };
const textsOf = (player: ReturnType<typeof inProject>) => {
  player.saveAll();
  return new Set(Object.keys(FILES).map((name) => player.files.textOf(name)));
};

describe('an edit of many files through their list', () => {
  it('says how far it has come', () => {
    const player = inProject(FILES, [finding(), 'e']);
    const shown: (string | undefined)[] = [];
    player.background.showProgress = (text) => void shown.push(text);
    player.press(REPLACE);
    assert.deepEqual([shown[0], ...shown.slice(-2)], ['Editing: 0 of 45 files', 'Editing: 45 of 45 files', undefined]);
    assert.deepEqual(textsOf(player), new Set(['plum\n']));
  });

  it('changes none if the last refuses', () => {
    const player = inProject(FILES, [finding(), 'e']);
    player.files.write('1044.txt', 'fig\n');
    assert.match(player.press(REPLACE).echo, /1044\.txt has changed/);
    assert.deepEqual(textsOf(player), new Set(['kiwi\n', 'fig\n']));
  });
});
