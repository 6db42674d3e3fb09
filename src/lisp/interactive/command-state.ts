// What Emacs's command loop tells a command and does after it: `this-command`, `last-command` and the region's fate.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Revision } from '../../engine/buffer/marker';
import { type Eval, nil, type Pending, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { maybe } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, setNamed, valueNamed } from '../eval/variables';

const THIS_COMMAND = ['this-command', 'real-this-command', 'this-original-command'];

for (const name of [...THIS_COMMAND, 'last-command', 'real-last-command']) defvar(name, () => nil);
defvar('current-prefix-arg', () => now.context.prefix);
defvar('noninteractive', () => now.interpreter.isBatch);
defvar('emacs-major-version', () => 30);
defvar('emacs-minor-version', () => 1);
defvar('emacs-version', () => '30.1');

// There is no bell, and the editor keeps point in view by itself.
defun('ding beep', [maybe], () => nil);
defun('recenter', [maybe, maybe], () => nil);

/** How the last Lisp command left each buffer. */
const endings = new WeakMap<Buffer, { command: Value; realCommand: Value; revision: Revision; point: number }>();

/** VS Code does not tell which commands ran in between, so `last-command` lasts while text and point stay the same. */
export function* asCommand(command: Value, body: () => Pending): Eval<Value> {
  const { buffer } = now.context;
  const ending = endings.get(buffer);
  const last = ending?.revision === buffer.revision && ending.point === buffer.point ? ending : undefined;
  setNamed('last-command', last?.command);
  setNamed('real-last-command', last?.realCommand);
  setNamed('current-prefix-arg', now.context.prefix);
  setNamed('deactivate-mark', nil);
  for (const name of THIS_COMMAND) setNamed(name, command);
  try {
    return yield body();
  } finally {
    if (isSet('deactivate-mark')) buffer.deactivateMark();
    const { revision, point } = buffer;
    endings.set(buffer, { command: valueNamed('this-command'), realCommand: command, revision, point });
    for (const name of ['last-command', 'current-prefix-arg']) setNamed(name, nil);
  }
}
