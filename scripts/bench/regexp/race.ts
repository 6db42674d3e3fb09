// Counts each workload's matches with the engine, the native RegExp and GNU Emacs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ms, printTable } from '../../lib/measure';
import { findProgram } from '../../lib/programs';
import type * as Engine from './engine';
import { readText, type Workload, WORKLOADS } from './workloads';

interface Run {
  count: number;
  time: number;
}

function bestOfThree(countMatches: () => number): Run {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    return { count: countMatches(), time: performance.now() - start };
  });
  return runs.reduce((best, run) => (run.time < best.time ? run : best));
}

function countOurs({ compileRegexp }: typeof Engine, { regexp, native, caseFold }: Workload, text: string): number {
  const compiled = compileRegexp(regexp, { caseFold });
  let count = 0;
  if (native) for (let at = 0, match; (match = compiled.searchForward(text, at)); at = match[1]) count++;
  else for (let at = text.length, match; (match = compiled.searchBackward(text, at)); at = match[0]) count++;
  return count;
}

function countNative({ native, caseFold }: Workload, text: string): number {
  const regexp = new RegExp(native!, caseFold ? 'gimu' : 'gmu');
  let count = 0;
  while (regexp.exec(text)) count++;
  return count;
}

function runEmacs(emacs: string, { regexp, native, caseFold }: Workload, file: string): Run {
  const args = ['-Q', '--batch', '-l', path.join(__dirname, 'count.el'), file, regexp, `${caseFold}`, `${!native}`];
  const output = execFileSync(emacs, args, { env: { ...process.env, LC_ALL: 'C.UTF-8' }, timeout: 60_000 });
  const [count, time] = `${output}`.split(' ').map(Number);
  return { count, time };
}

export function race(engine: typeof Engine, folder: string): void {
  const emacs = findProgram('emacs');
  const texts = { code: readText('code'), prose: readText('prose'), world: readText('world') };
  for (const [name, text] of Object.entries(texts)) fs.writeFileSync(path.join(folder, name), text);
  const rows = WORKLOADS.map((workload) => {
    const text = texts[workload.text];
    const peers = [
      workload.native ? bestOfThree(() => countNative(workload, text)) : undefined,
      emacs ? runEmacs(emacs, workload, path.join(folder, workload.text)) : undefined,
    ];
    const ours = bestOfThree(() => countOurs(engine, workload, text));
    if (peers.some((peer) => peer && peer.count !== ours.count)) throw new Error(`The counts differ: ${workload.name}`);
    return { name: workload.name, ours, peers };
  });
  const means = [0, 1].map((peer) => {
    const logs = rows.flatMap(({ ours, peers }) => (peers[peer] ? Math.log(ours.time / peers[peer].time) : []));
    return logs.length > 0 ? `${Math.exp(logs.reduce((a, b) => a + b) / logs.length).toFixed(2)}×` : '';
  });
  printTable(
    ['counting in 4 million characters, best of three', 'matches', 'ours', 'native RegExp', 'Emacs'],
    [
      ...rows.map(({ name, ours, peers }) => [
        name,
        ours.count,
        ...[ours, ...peers].map((run) => (run ? ms(run.time) : '')),
      ]),
      ["our time over the peer's, geometric mean", '', '', ...means],
    ],
  );
}
