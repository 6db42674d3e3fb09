// What VS Code's test runner calls, inside the extension host.
import Mocha from 'mocha';
import { addTests } from './suite';

/** Gives the number of tests that passed, or throws what failed. */
export async function run(): Promise<number> {
  const mocha = new Mocha({ timeout: 30_000 });
  addTests((title, body) => mocha.suite.addTest(new Mocha.Test(title, body)));
  const failures: string[] = [];
  let passes = 0;
  await new Promise((resolve) =>
    mocha
      .run(resolve)
      .on('pass', () => passes++)
      .on('fail', ({ title }, error) => failures.push(`${title}: ${error.message}`)),
  );
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return passes;
}
