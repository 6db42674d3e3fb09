// Usage: npm run bench [NAME...] [-- --write]
// Runs the benchmarks in scripts/bench/, or the named ones, each in a process of its own. They print Markdown,
// which --write also puts between their marks in docs/performance.md.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { inProject, script } from './lib/project';

const FOLDER = inProject('scripts/bench');
const PAGE = inProject('docs/performance.md');

function figuresOf(name: string): string {
  const args = ['--expose-gc', '--require', 'tsx/cjs', path.join(FOLDER, `${name}.ts`)];
  return execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

function writeToPage(name: string, figures: string): void {
  const page = fs.readFileSync(PAGE, 'utf8');
  const place = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) throw new Error(`docs/performance.md has no <!-- ${name} --> and <!-- end -->`);
  fs.writeFileSync(
    PAGE,
    page.replace(place, () => `\n\n${figures}\n\n`),
  );
}

script(() => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
  const known = fs.readdirSync(FOLDER).flatMap((file) => (file.endsWith('.ts') ? path.basename(file, '.ts') : []));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. There are: ${known.join(', ')}`);

  const report = (name: string, figures: string): void => {
    console.log(`## ${name}\n\n${figures}\n`);
    if (values.write) writeToPage(name, figures);
  };
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  report('machine', `Measured on ${cores}, with ${os.type()} and Node ${process.versions.node}.`);
  for (const name of positionals.length > 0 ? positionals : known) {
    try {
      report(name, figuresOf(name));
    } catch (error) {
      console.error((error as Error).message);
      process.exitCode = 1;
    }
  }
});
