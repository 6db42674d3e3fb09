// Bundles the editor-free core and the extension into dist/.
import { bundleCore, bundleExtension } from './lib/bundle';
import { script } from './lib/project';

script(() => {
  bundleCore();
  bundleExtension();
});
