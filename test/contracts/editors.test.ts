// The contracts for documents and their editors, on the implementations in memory.
import { pause, wait } from '../../src/base/task';
import type { MemoryDocument } from '../support/memory-documents';
import { memoryPorts } from '../support/memory-ports';
import { CLOSE_TAB, type Player, playKeys, type Step } from '../support/play-keys';
import { EDITOR_CONTRACTS } from './editors';
import type { Rig } from './rig';

function memoryRig(player: Player): Rig {
  const { window, files } = player;
  const { workbench } = window;
  const ports = memoryPorts({
    window,
    asOwnAction: (action) => wait(action()),
    closeBox: async () => undefined,
    keysCaughtUp: async () => undefined,
    enter: () => undefined,
  });
  function* play(step: Step) {
    player.rush(step);
    yield* wait(pause(50));
  }
  return {
    ...ports,
    *write(name, text) {
      files.write(name, text);
      return files.uriOf(name);
    },
    *read(uri) {
      return workbench.textFiles.disk.read(uri, 'utf8');
    },
    *show(uri) {
      yield* play(() => workbench.show(workbench.textFiles.open(uri)));
      return window.activeEditor!.document;
    },
    closeEditor: () => play(CLOSE_TAB),
    press: play,
    undo: () => play({ run: 'undo' }),
    edit: (document: MemoryDocument, { start, end, text }) => play(() => document.edit(start, end, text)),
    *highlights(colour) {
      return ports.decorations.highlights(window.activeEditor!.document, colour);
    },
    *status() {
      return [workbench.echo, ports.background.progress ?? ''].filter(Boolean);
    },
    *warnings() {
      return ports.workbench.warnings.map((text) => text.replaceAll('\n', ' '));
    },
    pause: () => wait(pause(50)),
  };
}

for (const [port, contract] of Object.entries(EDITOR_CONTRACTS)) {
  describe(`the ${port} port in memory`, () => {
    for (const [title, check] of Object.entries(contract)) {
      it(title, () => {
        const player = playKeys({ keys: [] });
        player.run(check(memoryRig(player)));
      });
    }
  });
}
