// Reading and printing, and the echo area.
import { isPreview } from '../data/journal';
import { LispBuffer } from '../data/lisp-buffer';
import { Cons, type Eval, nil, Str, t, type Value } from '../data/values';
import { insert } from '../editing/insertion';
import { defmacro, defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, character, fixnum, flag, maybe, optional, rest, sequence, str, string } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { isSet, valueNamed } from '../eval/variables';
import { formatMessage } from '../text/format';
import { printing } from '../text/printer';
import { Reader } from '../text/reader';
import { part } from './sequences';

defun('read', [any], function* (source) {
  if (!(source instanceof LispBuffer)) return yield* new Reader(string(source)).reading();
  const { buffer } = source;
  const reader = new Reader(buffer.substring(buffer.point, buffer.pointMax));
  const form = yield* reader.reading();
  buffer.point += reader.offset;
  return form;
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

function echo(text: string): void {
  if (!isPreview() && !isSet('inhibit-message')) now.context.frontend.message(text);
}

defun('message', [optional(string), rest(any)], (template, args) => {
  const text = template === undefined ? undefined : formatMessage(template, args);
  echo(text ?? '');
  return text;
});

defvar('standard-output', () => t);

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

defun('prin1', [any, maybe], printer(true));
defun('princ', [any, maybe], printer(false));
defun('print', [any, maybe], printer(true, '\n'));
defun('terpri', [maybe], (stream) => output('\n', stream, t));
defun('write-char', [character, maybe], (code, stream) => output(String.fromCodePoint(code), stream, code));
defun('prin1-to-string', [any, flag], (value, plain) => printing(value, !plain));
defmacro(
  'with-output-to-string',
  [rest(any)],
  (body) =>
    code`(let ((standard-output (generate-new-buffer " *string-output*")))
         (unwind-protect
             (progn (let ((standard-output standard-output)) ${body}) (with-current-buffer standard-output (buffer-string)))
           (kill-buffer standard-output)))`,
);
