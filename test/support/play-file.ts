// Usage: tsx test/support/play-file.ts FILE.jsonl...   Plays newly recorded key cases and lists those that differ.
import path from 'node:path';
import { checkKeyCase, readKeyCases } from './key-cases';

const cases = process.argv.slice(2).flatMap((file) => readKeyCases(path.resolve(file)));
// A module is loaded inside a promise callback, where virtual time cannot pass.
setImmediate(() => {
  let failed = 0;
  for (const keyCase of cases) {
    try {
      checkKeyCase(keyCase);
    } catch (error) {
      console.log(`${++failed}. ${JSON.stringify(keyCase)}\n${(error as Error).message}`);
    }
  }
  console.log(`${cases.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
