// Work is counted in yield points, which come at a steady rate, so that these tests need no clock.
import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { searchBackward, searchForward } from '../../src/engine/buffer/search';
import { compileCodePattern } from '../../src/engine/code-patterns/compile';
import { compileRegexp } from '../../src/engine/regexp/compile';
import type { Regexp } from '../../src/engine/regexp/types';

const language = 'typescript';
const compile = (source: string) => (source.includes('[[:') ? compileRegexp : compileCodePattern)(source, { language });

const TEXTS: Record<string, (count: number) => string> = {
  'nested brackets': (count) => `${'f('.repeat(count)}a${')'.repeat(count)}`,
  'unclosed brackets': (count) => 'f('.repeat(count),
  'unclosed brackets among calls': (count) => 'f(f(a, b) '.repeat(count),
  'many arguments': (count) => `f(${'a, '.repeat(count)}b)`,
  'one long argument': (count) => `f(${'a + '.repeat(count)}b)`,
  'a chain of calls': (count) => `a${'.f(b)'.repeat(count)}`,
  'unclosed type arguments': (count) => `f(${'a<'.repeat(count)})`,
  comments: (count) => `f(${'/* f */ '.repeat(count)})`,
};

const SOURCES = [
  'f[[:sexp:]];',
  'f([[:balanced:]][[:balanced:]];',
  '[[:argument:]];',
  'f($A, $B)',
  'f($A, $A)',
  'f($$$A, $B, $$$C, f)',
  'f($A + $B + $C + f)',
  '$A.f($B, f)',
];

function countYields(task: Task<unknown>): number {
  let yields = 0;
  while (!task.next().done) yields++;
  return yields;
}

/** Goes through all the matches, the nested ones too, and then searches backward. */
function* searchAll(regexp: Regexp, buffer: Buffer): Task {
  for (let match, at = 0; (match = yield* searchForward(buffer, regexp, at)); at = match[0] + 1);
  yield* searchBackward(buffer, regexp, buffer.size);
}

function* replaceAll(regexp: Regexp, buffer: Buffer): Task {
  for (let match, at = 0; (match = yield* searchForward(buffer, regexp, at)); at = match[0] + 3) {
    buffer.replace(match[0], match[1], 'g()');
  }
}

function assertLinear(
  work: (regexp: Regexp, buffer: Buffer) => Task,
  source: string,
  textOf: (count: number) => string,
) {
  const [small, large] = [300, 3000].map((count) =>
    countYields(work(compile(source), new Buffer(textOf(count), 'sample', language))),
  );
  assert.ok(large <= 12 * (small + 1), `${small} yields grew to ${large} for ${source}`);
}

describe('the work of a search through code', () => {
  for (const [name, textOf] of Object.entries(TEXTS)) {
    it(`grows with the text for ${name}`, () => {
      for (const source of SOURCES) assertLinear(searchAll, source, textOf);
    });
  }

  it('grows with the text when each match is edited, though brackets stay open', () => {
    assertLinear(replaceAll, 'f($A, $B)', TEXTS['unclosed brackets among calls']);
  });

  it('yields while it reads one long bracket, and takes 100,000 levels and arguments', () => {
    for (const [source, name] of [
      ['f[[:sexp:]]', 'nested brackets'],
      ['f($$$A, b)', 'many arguments'],
    ]) {
      const text = TEXTS[name](100_000);
      assert.ok(countYields(searchForward(new Buffer(text, 'sample', language), compile(source), 0)) >= 10);
      assert.deepEqual(compile(source).searchForward(text, 0)?.slice(0, 2), [0, text.length]);
    }
  });
});
