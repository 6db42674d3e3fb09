// The contracts for documents and their editors, on the implementations in memory.
import { runToEnd } from '../../src/base/task';
import type { MemoryDocument } from '../support/memory-documents';
import { WORKSPACE } from '../support/memory-documents';
import { playKeys } from '../support/play-keys';
import { configurationContract } from './configuration';
import { decorationsContract } from './decorations';
import { diffsContract } from './diffs';
import { documentsContract } from './documents';
import { listsContract } from './lists';
import { padContract } from './pad';
import { previewsContract } from './previews';
import type { Rig } from './rig';

function memoryRig(): Rig {
  const player = playKeys({ text: '', keys: [] });
  const { documents, decorations, lists } = player;
  const focused = () => documents.holding(player.buffer)!;
  return {
    ...player.ports,
    *write(name, text) {
      const uri = WORKSPACE + encodeURI(name);
      documents.disk.write(uri, text);
      return uri;
    },
    *read(uri) {
      return documents.disk.read(uri, 'utf8');
    },
    *show(uri) {
      const document = yield* documents.open(uri);
      lists.bringIntoView(document, true);
      player.diffs.moveTo(undefined);
      return document;
    },
    *closeEditor() {
      if (player.diffs.isActive) yield* player.diffs.close();
      else focused().hasTab = false;
    },
    *press(keys) {
      player.press(keys);
    },
    *undo() {
      player.press({ run: 'undo' });
    },
    *edit(document: MemoryDocument, { start, end, text }) {
      document.edit(start, end, text);
    },
    *highlights(colour) {
      return decorations.highlights(focused(), colour);
    },
    *pause() {},
  };
}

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
  describe(`the ${port} port in memory`, () => {
    for (const [title, check] of Object.entries(contract)) it(title, () => runToEnd(check(memoryRig())));
  });
}
