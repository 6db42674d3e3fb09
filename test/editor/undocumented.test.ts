import { undocumentedChecks } from '../contracts/undocumented';
import { useEditor } from './harness';
import { itHoldsInEditor } from './harness/contract';

describe('what VS Code does not document', () => {
  itHoldsInEditor(useEditor(), undocumentedChecks, require.resolve('./rigs/undocumented'), 'checks');
});
