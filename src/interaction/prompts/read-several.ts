// Asking for several buffers or files, as the `multi-` commands do.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import { compileRegexp } from '../../engine/regexp/compile';
import type { Regexp } from '../../engine/regexp/types';
import { regexpNames } from '../../engine/search/query';
import type { BoxItem, Context } from '../frontend';
import { argumentOrRead, stringsArgument } from './arguments';
import { completingRead } from './completing-read';

/** One at a time, in the order wanted, until an empty answer. */
export function* readSeveral<T extends BoxItem>(context: Context, noun: string, candidates: readonly T[]): Task<T[]> {
  const chosen = [yield* completingRead(context, `First ${noun} to search`, candidates)];
  for (;;) {
    const done = { label: '', icon: 'check', description: `Search ${chosen.map(({ label }) => label).join(', ')}` };
    const rest = candidates.filter((candidate) => !chosen.includes(candidate));
    const prompt = `Next ${noun} to search (RET to end)`;
    const answer = yield* completingRead<BoxItem>(context, prompt, rest, (text) => (text ? [] : [done]));
    if (answer === done) return chosen;
    chosen.push(answer as T);
  }
}

/** The open documents that the argument `buffers` names, or that the user picks. */
export function* readBuffers(context: Context): Task<Buffer[]> {
  const all = yield* context.frontend.buffers();
  const names = stringsArgument(context, 'buffers');
  if (all.length === 0) throw userError('No document is open');
  if (names) return [...new Set(names.flatMap((name) => buffersNamed(all, name)))];
  const currentFirst = [...all].sort((a, b) => Number(b === context.buffer) - Number(a === context.buffer));
  const candidates = currentFirst.map((buffer) => ({ label: buffer.name, buffer }));
  return (yield* readSeveral(context, 'buffer', candidates)).map(({ buffer }) => buffer);
}

function buffersNamed(all: Buffer[], wanted: string): Buffer[] {
  const named = all.filter(({ name }) => name === wanted);
  if (named.length === 0) throw userError(`No open document is named ${wanted}`);
  return named;
}

/** The open documents whose names or paths match the argument `bufferRegexp`, or a regexp that the user gives. */
export function* readMatchingBuffers(context: Context, pathOf?: (buffer: Buffer) => string): Task<Buffer[]> {
  const options = { caseFold: context.settings['case-fold-search'], ...regexpNames(context.settings) };
  const compile = (source: string): Regexp => compileRegexp(source, options);
  const source = yield* argumentOrRead(context, 'bufferRegexp', {
    prompt: `Search in buffers whose ${pathOf ? 'filenames' : 'names'} match regexp`,
    history: 'regexp-history',
    validate: compile,
  });
  const matching: Buffer[] = [];
  for (const buffer of yield* context.frontend.buffers()) {
    if (yield* searchForward(new Buffer(pathOf?.(buffer) ?? buffer.name), compile(source))) matching.push(buffer);
  }
  if (matching.length === 0) throw userError(`No open document's name matches ${source}`);
  return matching;
}
