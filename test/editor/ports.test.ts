import { configurationContract } from '../contracts/configuration';
import { decorationsContract } from '../contracts/decorations';
import { diffsContract } from '../contracts/diffs';
import { documentsContract } from '../contracts/documents';
import { listsContract } from '../contracts/lists';
import { padContract } from '../contracts/pad';
import { previewsContract } from '../contracts/previews';
import { useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';

const CONTRACTS = {
  Documents: documentsContract,
  Decorations: decorationsContract,
  Configuration: configurationContract,
  Diffs: diffsContract,
  Lists: listsContract,
  Pad: padContract,
  Previews: previewsContract,
};

for (const [port, contract] of Object.entries(CONTRACTS)) {
  describe(`the ${port} port in the editor`, () => {
    itHoldsInEditor(useEditor(), contract, require.resolve('./rigs/editors'), port.toLowerCase());
  });
}
