// Each built-in takes the arguments that Emacs's does, and is a command if that is.
import assert from 'node:assert/strict';
import { evalLisp } from '../../src/core';
import '../../src/lisp/built-ins';
import { Cons, intern, obarray, Subr } from '../../src/lisp/data/values';
import { readCases } from '../support/read-cases';

/** A name that Emacs 30.1 lacks has no `min`, and `max` is null for any number. */
interface Signature {
  name: string;
  min?: number;
  max: number | null;
  command?: boolean;
}

const recorded = readCases<Signature>('lisp-signatures.jsonl');
const builtIns = [...obarray.values()].filter(({ builtin }) => builtin);

/** These take a buffer as one more argument, as in XEmacs. */
const TAKES_BUFFER = /^((re|posix|word)-)?search-(for|back)ward|^(looking-at|string-match)-p$/;
/** Emacs's generic functions take anything, and leave the check to their methods. */
const IS_GENERIC = /^seq-(drop|drop-while|empty-p|map|reverse|sort|take|uniq)$/;

describe('Lisp, as recorded in lisp-signatures.jsonl', () => {
  it('has no built-in that was not recorded', () => {
    assert.deepEqual(
      builtIns.map(({ name }) => name).sort(),
      recorded.map(({ name }) => name),
    );
  });

  it('takes the arguments that Emacs takes', () => {
    const wrong = recorded.flatMap(({ name, min, max }) => {
      const { builtin } = intern(name);
      const ours = builtin instanceof Cons ? builtin.cdr : builtin;
      if (min === undefined || !(ours instanceof Subr) || IS_GENERIC.test(name)) return [];
      // A macro may be more lenient, since its expansion checks what it needs.
      const [least, most] = [min, (max ?? Infinity) + Number(TAKES_BUFFER.test(name))];
      const fits = ours === builtin ? ours.min === least && ours.max === most : ours.min <= least && ours.max >= most;
      return fits ? [] : `${name} takes ${ours.min} to ${ours.max}, not ${least} to ${most}`;
    });
    assert.deepEqual(wrong, []);
  });

  it('has the commands that Emacs has', () => {
    const isCommand = (name: string) => evalLisp(`(commandp (intern ${JSON.stringify(name)}))`) === 't';
    const wrong = recorded.filter(({ name, min, command = false }) => min !== undefined && isCommand(name) !== command);
    assert.deepEqual(
      wrong.map(({ name }) => name),
      [],
    );
  });
});
