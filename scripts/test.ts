// Usage: npm test, or npm run test:quick. Both build first.
import { parseArgs } from 'node:util';
import { testOnDesktop } from './lib/desktop';
import { script } from './lib/project';
import { testInEditors, testInProcess } from './lib/suites';

const NOT_ON_LINUX = `The tests in test/editor are skipped: they press Linux's keys in code-server, and so need Linux or WSL.
The suite in test/integration runs in desktop VS Code in their place.`;

script(async () => {
  const { values } = parseArgs({ options: { quick: { type: 'boolean' } } });
  if (values.quick) return testInProcess('simulation');
  testInProcess();
  if (process.platform === 'linux') {
    // The build before this script has made the bundles.
    process.env.EXTENSION_IS_BUNDLED = '1';
    return testInEditors();
  }
  console.log(NOT_ON_LINUX);
  await testOnDesktop();
});
