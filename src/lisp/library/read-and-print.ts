// Reading and printing, and the echo area.
import { isPreview } from '../data/journal';
import { LispBuffer } from '../data/lisp-buffer';
import { notSupported } from '../data/signals';
import { Cons, type Eval, nil, Str, t, type Value } from '../data/values';
import { insert } from '../editing/insertion';
import { defmacro, defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import {
  any,
  character,
  fixnum,
  flag,
  maybe,
  nullable,
  optional,
  rest,
  sequence,
  str,
  string,
  unsupported,
} from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { isSet, valueNamed } from '../eval/variables';
import { formatMessage } from '../text/format';
import { printing } from '../text/printer';
import { Reader } from '../text/reader';
import { part } from './sequences';

defun('read', [maybe], function* (source) {
  if (source === nil || source === t) throw notSupported('reading from standard input');
  if (!(source instanceof LispBuffer)) return yield* new Reader(string(source)).reading();
  const { buffer } = source;
  const reader = new Reader(buffer.substring(buffer.point, buffer.pointMax));
  try {
    return yield* reader.reading();
  } finally {
    buffer.point += reader.offset;
  }
});
defun('read-from-string', [str, optional(fixnum), optional(fixnum)], function* (source, from = 0, to) {
  const { text, index } = str(part(source, from, to));
  const reader = new Reader(text);
  return new Cons(
    yield* reader.reading(),
    (from < 0 ? from + source.index.length : from) + index.toCharacters(reader.offset),
  );
});

defvar('inhibit-message', () => nil);

export function echo(text: string): void {
  if (!isPreview() && !isSet('inhibit-message')) now.context.frontend.message(text);
}

defun('message', [nullable(string), rest(any)], (template, args) => {
  const text = template === undefined ? undefined : formatMessage(template, args);
  echo(text ?? '');
  return text;
});

defvar('standard-output', () => t);
for (const name of ['print-escape-newlines', 'print-length', 'print-level']) defvar(name, () => nil);

function* output(text: string, stream: Value, result: Value): Eval {
  const target = stream === nil ? valueNamed('standard-output') : stream;
  if (target === t || target === nil) echo(text);
  else if (target instanceof LispBuffer) insert(text, target);
  else for (const code of sequence(new Str(text))) yield call(target, code);
  return result;
}

function printer(escape: boolean, around = ''): (value: Value, stream: Value) => Eval {
  return function* (value, stream) {
    return yield* output(around + (yield* printing(value, escape)) + around, stream, value);
  };
}

const noOverrides = unsupported('the OVERRIDES of printing');

defun('prin1', [any, maybe, noOverrides], printer(true));
defun('princ', [any, maybe], printer(false));
defun('print', [any, maybe], printer(true, '\n'));
defun('terpri', [maybe, flag], (stream, onlyIfNeeded) => {
  const target = stream === nil ? valueNamed('standard-output') : stream;
  const isAtLineStart = target instanceof LispBuffer && target.buffer.lineStart() === target.buffer.point;
  return !(onlyIfNeeded && isAtLineStart) && output('\n', stream, t);
});
defun('write-char', [character, maybe], (code, stream) => output(String.fromCodePoint(code), stream, code));
defun('prin1-to-string', [any, flag, noOverrides], (value, plain) => printing(value, !plain));
defmacro(
  'with-output-to-string',
  [rest(any)],
  (body) =>
    code`(let ((standard-output (generate-new-buffer " *string-output*")))
         (unwind-protect
             (progn (let ((standard-output standard-output)) ${body}) (with-current-buffer standard-output (buffer-string)))
           (kill-buffer standard-output)))`,
);
