// Usage: npm run bench [NAME...]
// Runs the benchmarks in scripts/bench/, or the named ones, each in a process of its own. They print Markdown.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from './lib/programs';
import { inProject, script } from './lib/project';

const FOLDER = inProject('scripts/bench');

script(() => {
  const known = fs.readdirSync(FOLDER).flatMap((file) => (file.endsWith('.ts') ? path.basename(file, '.ts') : []));
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. There are: ${known.join(', ')}`);

  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.version}`);
  for (const name of names) {
    console.log(`\n## ${name}\n`);
    try {
      run(process.execPath, ['--expose-gc', '--require', 'tsx/cjs', path.join(FOLDER, `${name}.ts`)]);
    } catch (error) {
      console.error((error as Error).message);
      process.exitCode = 1;
    }
  }
});
