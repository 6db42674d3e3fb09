// The contracts that run on a `Rig`, by the names of their ports.
import { backgroundContract } from './background';
import { configurationContract } from './configuration';
import { decorationsContract } from './decorations';
import { diffsContract } from './diffs';
import { documentsContract } from './documents';
import { listsContract } from './lists';
import { padContract } from './pad';
import { previewsContract } from './previews';
import { workbenchContract } from './workbench';

export const EDITOR_CONTRACTS = {
  Background: backgroundContract,
  Configuration: configurationContract,
  Decorations: decorationsContract,
  Diffs: diffsContract,
  Documents: documentsContract,
  Lists: listsContract,
  Pad: padContract,
  Previews: previewsContract,
  Workbench: workbenchContract,
};
