import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/project';
import { onRow, rows, typed } from '../sources/play';
import { playKeys } from '../support/play-keys';

const text = fs.readFileSync(inProject('media/tutorial.txt'), 'utf8');

describe('the tutorial', () => {
  it('fits into half a window, beside a list', () => {
    assert.deepEqual(
      text.split('\n').filter((line) => line.length > 44),
      [],
    );
  });

  it('renames in one function', () => {
    const keys = ['M-s .', 'M-s f d', 'M-%', ...typed('mugs'), '!'];
    const player = playKeys({ text, language: 'plaintext', point: text.indexOf('cups):'), keys });
    assert.equal(player.text, text.replace('brew(cups):\n    return 2 * cups', 'brew(mugs):\n    return 2 * mugs'));
  });

  it('lets a list grow', () => {
    const player = playKeys({ text, keys: ['M-s o', ...typed('^ *steep('), onRow(':      steep'), '+'] });
    assert.match(rows(player)[2], /leaves, 3/);
  });
});
