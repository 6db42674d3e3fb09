// The ways in which the simulated user makes a list. Each has a row for the middle line of some blocks.
import type { Location } from '../../../src/interaction/ports/languages';
import type { Step } from '../../support/play-keys';
import { blocksIn } from './texts';
import type { World } from './world';

export interface ListSource {
  steps(world: World): Step[];
  /** It has no regexp of its own, so `r` takes the listed lines as they are shown, however often. */
  isForLines?: boolean;
  /** It leaves some blocks out. */
  isPartial?: boolean;
}

function locations(world: World): (Location & { name: string; offset: number })[] {
  return world.names.flatMap((name) => {
    const text = world.textOf(name);
    return blocksIn(text).map(({ start }) => {
      const line = text.slice(0, start).split('\n').length - 1;
      return {
        name,
        offset: start + 5,
        uri: world.disk.uriOf(name),
        start: { line, column: 4 },
        end: { line, column: 8 },
      };
    });
  });
}

export const LIST_SOURCES: Record<string, ListSource> = {
  search: { steps: () => [{ run: 'project-find-regexp', args: { regexp: 'kiwi' } }] },
  changes: {
    steps: () => [{ run: 'project-find-regexp', args: { regexp: 'kiwi', within: 'uncommitted' } }],
    isPartial: true,
  },
  references: {
    steps(world) {
      const references = locations(world);
      const [{ uri, offset }] = references;
      world.user.ports.languages.provided = { references };
      const { workbench } = world.user.window;
      const moving = () => workbench.show(workbench.textFiles.open(uri)).moveTo(offset, 'command');
      // Showing a file can have it read again.
      return [moving, moving, 'M-?'];
    },
  },
  problems: {
    steps(world) {
      const diagnostics = locations(world).map(
        (location) => ({ ...location, message: 'no', severity: 'error' }) as const,
      );
      world.user.ports.languages.provided = { diagnostics };
      return ['M-s p e'];
    },
    isForLines: true,
  },
  output: {
    steps(world) {
      const lines = locations(world).map(({ name, start }) => `${name}:${start.line + 1}:5: no`);
      world.user.workbench.terminal = { text: lines.join('\n') };
      return ['M-s p t'];
    },
    isForLines: true,
  },
};
