// When npm installs us from a git URL, gives it the padded manifest and the page that the .vsix has.
import fs from 'node:fs';
import { inProject, script } from './lib/project';
import { readManifest, useExtensionPage, withPadding } from './lib/stage';

script(() => {
  // npm's fetcher sets this in its throwaway clone alone. A checkout's manifest stays as it is.
  if (!process.env._PACOTE_NO_PREPARE_) return;
  fs.writeFileSync(inProject('package.json'), JSON.stringify(withPadding(readManifest())));
  useExtensionPage(inProject());
});
