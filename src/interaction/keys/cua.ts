// With a selection, Ctrl+X and Ctrl+C are both VS Code's cut and copy and Emacs's prefix keys. As in Emacs's
// cua-mode, the next key decides. Their bindings hand them over as `<cut>` and `<copy>`.
import type { Task } from '../../base/task';
import type { Frontend } from '../frontend';
import { type Input, isQuit, key, keyOf } from './input';
import { type KeySequence, readKeySequence } from './key-sequence';
import type { Keymap } from './keymap';

/** A key that comes later than this finds the selection cut. */
export const CUA_PREFIX_MILLISECONDS = 500;

const CUA_KEYS = new Map<string | undefined, { prefix: string; alone: Input }>([
  ['<cut>', { prefix: 'C-x', alone: { kind: 'command', name: 'cua-cut-region', args: {} } }],
  // Copying harms no text, so the binding has done it already.
  ['<copy>', { prefix: 'C-c', alone: { kind: 'leave' } }],
]);

export const isCuaKey = (input: Input): boolean => CUA_KEYS.has(keyOf(input));

/** Reads what follows such a key. Unless that makes a command's keys, the key acts alone and the rest is read again. */
export function* readCuaKeys(
  frontend: Pick<Frontend, 'read' | 'unread' | 'inputPending'>,
  keymap: Keymap,
  first: Input,
): Task<KeySequence<string>> {
  const { prefix, alone } = CUA_KEYS.get(keyOf(first))!;
  if (!frontend.inputPending) return { inputs: [alone] };
  const read: Input[] = [];
  frontend.unread(key(prefix));
  const recording: Pick<Frontend, 'read'> = {
    *read(view) {
      read.push(yield* frontend.read(view));
      return read.at(-1)!;
    },
  };
  const sequence = yield* readKeySequence(recording, {}, keymap);
  if (sequence.name || sequence.inputs.some(isQuit)) return sequence;
  frontend.unread(...read.slice(1));
  return { inputs: [alone] };
}
