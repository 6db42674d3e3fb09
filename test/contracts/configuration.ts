import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

export const configurationContract: Contract<Rig> = {
  *'sets an entry, keeps the others, and tells of it'(rig) {
    const document = yield* shownFile(rig, '');
    let seen: unknown[] = [];
    const listening = rig.configuration.onDidChange(() => {
      const { First, Second } = document.settings['replace-recipes'];
      seen = JSON.parse(JSON.stringify([First, Second]));
    });
    yield* rig.configuration.setEntry('replace-recipes', 'First', { steps: [], description: 'old' }, document);
    yield* rig.configuration.setEntry('replace-recipes', 'Second', { steps: [] });
    yield* rig.configuration.setEntry('replace-recipes', 'First', { steps: [], version: 1 }, document);
    yield* until(rig, () => seen, [{ steps: [], version: 1 }, { steps: [] }]);
    listening.dispose();
  },
};
