// Whether occur and the line commands are linear: ten times the text should take ten times as long, in one line too.
import { runToEnd, type Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { regexpQuery } from '../../src/engine/search/query';
import { flushLines, howMany, keepLines } from '../../src/features/lines/matching-lines';
import { searchBuffers } from '../../src/features/occur/search';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { median, ms, printTable, repeat, timed } from '../lib/measure';
import { sampleCode } from './support/sample-code';

/** It matches in about one line of four. */
const SOURCE = 'offset';
const RUNS = 3;

function* occur(buffer: Buffer, contextLines: number): Task<string> {
  const search = { query: regexpQuery(SOURCE, DEFAULT_SETTINGS), contextLines };
  const { listing } = yield* searchBuffers(search, [{ buffer }], DEFAULT_SETTINGS);
  return yield* listing!.text();
}

const regexp = compileRegexp(SOURCE, { caseFold: true });
const WORK: Record<string, (buffer: Buffer) => Task<unknown>> = {
  occur: (buffer) => occur(buffer, 0),
  'occur, with 2 lines of context': (buffer) => occur(buffer, 2),
  'keep-lines': (buffer) => keepLines(buffer, regexp),
  'flush-lines': (buffer) => flushLines(buffer, regexp),
  'how-many': (buffer) => howMany(buffer, regexp),
};

async function main(): Promise<void> {
  const large = sampleCode(10e6);
  const texts = [sampleCode(1e6), large, large.replaceAll('\n', ' ')];
  const rows = [];
  for (const [name, work] of Object.entries(WORK)) {
    const times = [];
    for (const text of texts)
      times.push(median(await repeat(RUNS, () => timed(() => runToEnd(work(new Buffer(text)))))));
    rows.push([name, ...times.map(ms), `${(times[1] / times[0]).toFixed(1)}×`]);
  }
  printTable(['work', '1 MB', '10 MB', 'one line of 10 MB', '10 MB over 1 MB'], rows);
}

void main();
