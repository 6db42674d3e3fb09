// Usage: tsx scripts/lisp-signatures.ts > test/cases/lisp-signatures.jsonl
// Asks GNU Emacs 30.1 what arguments each of our Lisp functions takes, and whether it is a command.
import '../src/features/settings';
import '../src/lisp/built-ins';
import { obarray } from '../src/lisp/data/values';
import { run } from './lib/programs';
import { inProject, script } from './lib/project';

script(() => {
  const names = [...obarray.values()].filter(({ builtin }) => builtin).map(({ name }) => name);
  const lisp = inProject('scripts/lisp-cases/signatures.el');
  run('emacs', ['-Q', '--batch', '-l', lisp, ...names.sort()]);
});
