// What the keys that are not ours do to a buffer, as far as the recorded cases press them.
import type { Buffer } from '../../src/engine/buffer/buffer';
import { widthOf } from '../../src/engine/characters/code-points';
import { characterOf, key } from '../../src/interaction/keys/input';

function inLineOf(buffer: Buffer, offset: number) {
  if (offset !== buffer.clamp(offset)) return offset;
  return Math.min(buffer.lineStart(offset) + buffer.point - buffer.lineStart(), buffer.lineEnd(offset));
}

const MOTIONS: Record<string, (buffer: Buffer) => number> = {
  '<right>': (buffer) => buffer.point + widthOf(buffer.charAfter()),
  '<left>': (buffer) => buffer.point - widthOf(buffer.charBefore()),
  '<home>': (buffer) => buffer.lineStart(),
  '<end>': (buffer) => buffer.lineEnd(),
  '<up>': (buffer) => inLineOf(buffer, buffer.lineStart() - 1),
  '<down>': (buffer) => inLineOf(buffer, buffer.lineEnd() + 1),
};

export function doPlainKey(buffer: Buffer, name: string) {
  const [region] = buffer.regions();
  if (name in MOTIONS) buffer.point = MOTIONS[name](buffer);
  else if (buffer.readOnly) return;
  else if (name === 'DEL' && region) buffer.replace(region.start, region.end, '');
  else if (name === 'DEL') buffer.replace(buffer.clamp(MOTIONS['<left>'](buffer)), buffer.point, '');
  else if (name === 'RET') buffer.insert('\n');
  else if (!/^(C-|ESC)/.test(name)) buffer.insert(characterOf(key(name)) ?? '');
  buffer.deactivateMark();
}
