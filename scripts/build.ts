// Bundles the editor-free core, with its type declarations, and the extension into dist/.
import { bundleCore, bundleExtension, declareCore } from './lib/bundle';
import { script } from './lib/project';

script(() => {
  bundleCore();
  declareCore();
  bundleExtension();
});
