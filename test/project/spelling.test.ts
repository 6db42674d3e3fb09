// Paths on systems where one file's name can be spelled in several ways.
import assert from 'node:assert/strict';
import type { Play } from '../support/play-keys';
import { ALWAYS, finding, inProject, replacing } from './play';

const [COMPOSED, DECOMPOSED] = ['caf\u00e9', 'cafe\u0301'];

function on(system: 'mac' | 'windows', files: Play['files'], settings = {}) {
  const player = inProject(files, [], { settings: { ...ALWAYS, ...settings } });
  player.files.system = system;
  player.project.machine = { system };
  return player;
}

const SPELLINGS = [
  { system: 'windows', onDisk: 'src', opened: 'src', typed: 'SRC', listed: 'src' },
  { system: 'windows', onDisk: 'src', opened: 'SRC', typed: '.', listed: 'src' },
  { system: 'mac', onDisk: 'src', opened: 'Src', typed: '/WORKSPACE/SRC', listed: 'src' },
  { system: 'mac', onDisk: DECOMPOSED, opened: COMPOSED, typed: '.', listed: COMPOSED },
  { system: 'mac', onDisk: COMPOSED, opened: DECOMPOSED, typed: DECOMPOSED.toUpperCase(), listed: COMPOSED },
] as const;

describe('another spelling of a path', () => {
  for (const { system, onDisk, opened, typed, listed } of SPELLINGS) {
    for (const unsaved of ['', 'kiwi ']) {
      const title = `${encodeURI(onDisk)}, opened as ${encodeURI(opened)} and typed as ${encodeURI(typed)}`;
      it(`leads to the ${unsaved ? 'unsaved' : 'saved'} document on ${system}: ${title}`, () => {
        const player = on(system, { [`${onDisk}/a.txt`]: 'kiwi\n' });
        const { model } = player.open(`${opened}/a.txt`);
        if (unsaved) model.setText(`${unsaved}kiwi\n`);
        player.press(finding('kiwi', { files: [typed] }));
        assert.deepEqual(player.listed(), [`${listed}/a.txt`]);
        player.press(replacing('kiwi', 'plum', { files: [typed] }), 'Y');
        assert.deepEqual(
          [model.text, player.files.textOf(`${onDisk}/a.txt`)],
          [unsaved ? 'plum plum\n' : 'plum\n', 'kiwi\n'],
        );
      });
    }
  }

  it('is excluded on macOS, whichever form the disk and the setting have', () => {
    for (const [onDisk, excluded] of [
      [COMPOSED, DECOMPOSED],
      [DECOMPOSED, COMPOSED],
    ]) {
      const player = on('mac', { [`${onDisk}/a`]: 'kiwi', b: 'kiwi' }, { 'search.exclude': { [excluded]: true } });
      player.press(finding());
      assert.deepEqual(player.listed(), ['b']);
    }
  });

  it('is another file on Linux', () => {
    const player = inProject({ 'src/a': 'kiwi', 'SRC/a': 'kiwi' }, []);
    player.open('SRC/a').model.setText('none');
    player.press(finding());
    assert.deepEqual(player.listed(), ['src/a']);
  });
});
