import { EDITOR_CONTRACTS } from '../contracts/editors';
import { useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';

for (const [port, contract] of Object.entries(EDITOR_CONTRACTS)) {
  describe(`the ${port} port in the editor`, () => {
    itHoldsInEditor(useEditor(), contract, require.resolve('./rigs/editors'), port.toLowerCase());
  });
}
