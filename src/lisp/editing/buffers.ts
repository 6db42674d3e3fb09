// The current buffer, the open documents' buffers, and those that Lisp makes for itself.
import { Buffer } from '../../engine/buffer/buffer';
import { created, forbidInPreview, remember, setEntry } from '../data/journal';
import { allocate, work } from '../data/limits';
import { LispBuffer } from '../data/lisp-buffer';
import { error } from '../data/signals';
import { type Eval, nil, type Pending, type Value } from '../data/values';
import { defmacro, defspecial, defun, defvar } from '../eval/define';
import { progn } from '../eval/evaluate';
import { any, maybe, optional, rest, string } from '../eval/parameters';
import { now } from '../eval/state';
import { code, temporary } from '../eval/template';
import { bufferObject, currentDocument, here, wrap } from './current-buffer';

export function isOwn(target: LispBuffer): boolean {
  return now.interpreter.ownBuffers.get(target.buffer.name) === target;
}

function select(target: LispBuffer): LispBuffer {
  if (!target.live) throw error('Selecting deleted buffer');
  if (target.buffer !== now.context.buffer) forbidInPreview(target);
  return (now.buffer = target);
}

/** Runs `body` with `target` current, and then goes back to the buffer that is current now. */
export function* withBuffer(target: LispBuffer | undefined, body: () => Pending): Eval {
  const previous = now.buffer;
  try {
    if (target) select(target);
    return yield body();
  } finally {
    if (previous.live) now.buffer = previous;
  }
}

function* allBuffers(): Eval<LispBuffer[]> {
  const documents = new Set([now.context.buffer, ...(yield* now.context.frontend.buffers())]);
  return [...new Set([...[...documents].map((buffer) => wrap(buffer)), ...now.interpreter.ownBuffers.values()])];
}

function* find(name: Value): Eval<LispBuffer | undefined> {
  if (name instanceof LispBuffer) return name;
  return (
    now.interpreter.ownBuffers.get(string(name)) ??
    (yield* allBuffers()).find(({ buffer }) => buffer.name === string(name))
  );
}

export function* existing(name: Value): Eval<LispBuffer> {
  const found = yield* find(name);
  if (!found) throw error(`No such buffer: ${string(name)}`);
  return found;
}

function generate(base: string): LispBuffer {
  const { ownBuffers, standardSyntaxTable } = now.interpreter;
  let name = base;
  for (let count = 2; ownBuffers.has(name); count++, work(2)) name = `${base}<${count}>`;
  allocate(1024);
  const made = created(wrap(new Buffer('', name)));
  made.buffer.syntaxTable = standardSyntaxTable;
  setEntry(ownBuffers, name, made);
  return made;
}

defun('current-buffer', [], () => now.buffer);
defun('set-buffer', [any], function* (name) {
  return select(yield* existing(name));
});
defspecial('save-current-buffer', 0, (body, scope) => withBuffer(undefined, () => progn(body, scope)));
defmacro(
  'with-current-buffer',
  [any, rest(any)],
  (name, body) => code`(save-current-buffer (set-buffer ${name}) ${body})`,
);
defmacro('with-temp-buffer', [rest(any)], (body) => {
  const made = temporary('buffer');
  return code`(let ((${made} (generate-new-buffer " *temp*")))
                (unwind-protect (with-current-buffer ${made} ${body}) (kill-buffer ${made})))`;
});

defun('buffer-list', [maybe], allBuffers);
defun('get-buffer', [any], find);
defun('generate-new-buffer', [string, maybe], generate);
defun('get-buffer-create', [any, maybe], function* (name) {
  return (yield* find(name)) ?? generate(string(name));
});
defun('kill-buffer', [maybe], function* (name) {
  const target = name === nil ? now.buffer : yield* existing(name);
  if (!target.live) return false;
  if (!isOwn(target)) throw error(`Lisp cannot close the document ${target.buffer.name}`);
  remember(target, 'live');
  target.live = false;
  setEntry(now.interpreter.ownBuffers, target.buffer.name, undefined);
  if (target === now.buffer) now.buffer = wrap(now.context.buffer);
  return true;
});

defun('bufferp', [any], (value) => value instanceof LispBuffer);
defun('buffer-live-p', [any], (value) => value instanceof LispBuffer && value.live);
defun('buffer-name', [optional(bufferObject)], (target = now.buffer) => target.live && target.buffer.name);
defun('buffer-size', [optional(bufferObject)], (target = now.buffer) => target.positionOf(target.buffer.size) - 1);

function fileNameOf(target?: LispBuffer): string | undefined {
  const document = currentDocument(target);
  return document?.isUntitled ? undefined : document?.path;
}

defun('buffer-file-name', [optional(bufferObject)], fileNameOf);
defvar('buffer-file-name', fileNameOf, { perBuffer: true });
defvar('buffer-read-only', () => here().readOnly, { perBuffer: true });
defvar('inhibit-read-only', () => nil);

/** Call it before a command that shows the user the current buffer. */
export function* showCurrentBuffer(): Eval<void> {
  forbidInPreview();
  if (isOwn(now.buffer)) throw error(`No editor can show the buffer ${here().name}`);
  yield* now.context.frontend.switchToBuffer(here());
}
