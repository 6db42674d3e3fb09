// Whether occur and the line commands are linear: ten times the text should take ten times as long, in one line too.
import { runToEnd, type Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { compileRegexp } from '../../src/engine/regexp/compile';
import { flushLines, howMany, keepLines } from '../../src/engine/lines/matching-lines';
import { findRows } from '../../src/lists/find-rows';
import { Listing } from '../../src/lists/listing';
import { type Origin, Section } from '../../src/lists/rows/section';
import { median, ms, printTable, repeat, timed } from '../lib/measure';
import { sampleCode } from './support/sample-code';

/** It matches in about one line of four. */
const SOURCE = 'offset';
const RUNS = 3;

const regexp = compileRegexp(SOURCE, { caseFold: true });

function* occur(buffer: Buffer, contextLines: number): Task<string> {
  const section = new Section({ name: buffer.name } as Origin, yield* findRows({ buffer, regexp }, { contextLines }));
  section.follow(buffer);
  return (yield* Listing.of({ sections: [section] })).text;
}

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
