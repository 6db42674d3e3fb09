// The suite of `npm run test:desktop`, in code-server's extension host.
import assert from 'node:assert/strict';
import { bundleIntegrationSuite } from '../../scripts/lib/bundle';
import { useEditor } from './harness';

describe('the integration suite', () => {
  const editor = useEditor();

  it('passes in a remote extension host', async () => {
    await editor.reset();
    const folder = await editor.evaluate(
      ({ extensions }) => extensions.getExtension('emacs-search.emacs-search')!.extensionPath,
    );
    const passes = await editor.evaluate(
      (_, file) => process.getBuiltinModule('node:module').createRequire(file)(file).run(),
      bundleIntegrationSuite(folder),
    );
    assert.ok(passes > 0);
  });
});
