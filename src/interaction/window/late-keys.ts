// Keys that we get to only when the user has gone elsewhere. The editor would do their jobs at the new cursor, so they
// are done in the buffer, where the cursor was when they were pressed.
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { isLeave, isMove, keyOf } from '../keys/input';
import { textTypedBy } from '../keys/usual-jobs';
import { CommandEditor } from './command-editor';
import type { Editor } from './port';
import type { Terminal } from './terminal';

const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);
const before = (buffer: Buffer): number => buffer.clamp(buffer.point - widthOf(buffer.charBefore()));
const after = (buffer: Buffer): number => buffer.clamp(buffer.point + widthOf(buffer.charAfter()));

/** Does a key's job, with no typing aids. False if its outcome would depend on the editor. */
function doInBuffer(buffer: Buffer, name: string): boolean {
  const { point, markActive, mark = point } = buffer;
  const [start, end] = markActive ? [Math.min(point, mark), Math.max(point, mark)] : [point, point];
  const text = name === 'TAB' ? '\t' : textTypedBy(name);
  const replace = (from: number, to: number, inserted = ''): void => {
    buffer.replace(from, to, inserted);
    buffer.point = from + inserted.length;
  };
  if (buffer.selections.length > 1) return false;
  if (text) replace(start, end, text);
  else if (name === 'DEL') replace(markActive ? start : before(buffer), end);
  else if (name === '<delete>') replace(start, markActive ? end : after(buffer));
  else if (name === '<left>') buffer.point = markActive ? start : before(buffer);
  else if (name === '<right>') buffer.point = markActive ? end : after(buffer);
  else if (name === '<end>') buffer.point = buffer.lineEnd();
  else return name === 'ESC' || name === 'C-g';
  buffer.deactivateMark();
  return true;
}

export function* doLateKey({ keyboard, leaving, window }: Terminal, editor: Editor, name: string): Task {
  const { queue } = keyboard;
  const { document } = editor;
  const { buffer, mirror } = document;
  if (!buffer.hasChanges && (buffer.readOnly = yield* document.isReadOnly())) return;
  // To an extension that has `type`, a letter may be a command.
  if (!keyboard.canHoldTyping || !doInBuffer(buffer, name)) {
    // Where the keys after it belong is no longer known.
    if (queue.has(isLeave)) queue.dropLeading((input) => !isLeave(input));
    window.notify(`Dropped ${name} and the keys after it: you had left ${buffer.name} before they could act there.`);
  }
  // A run of text makes one undo step.
  if (queue.next && textTypedBy(keyOf(queue.next) ?? '')) return;
  yield* wait(mirror.flush());
  if (editor.isVisible && !queue.has(isMove)) new CommandEditor(editor, leaving.select).writeSelection();
}
