// The command table: every feature's commands, keys, menus and colours.
import type { Area, NamedCommand } from '../interaction/command-table';
import type { Ports } from '../interaction/ports';
import { arrangeArea } from './arrange';
import { avyArea } from './avy';
import { generalArea } from './general';
import { helpArea } from './help';
import { hiLockArea } from './hi-lock';
import { isearchArea } from './isearch';
import { linesArea } from './lines';
import { lispArea } from './lisp';
import { occurArea } from './occur';
import { pickerArea } from './picker';
import { projectArea } from './project';
import { reBuilderArea } from './re-builder';
import { replaceArea } from './replace';
import { sourcesArea } from './sources';

// prettier-ignore
export const AREAS: readonly Area[] = [
  generalArea,
  isearchArea,
  replaceArea,
  occurArea,
  linesArea,
  arrangeArea,
  projectArea,
  sourcesArea,
  pickerArea,
  avyArea,
  hiLockArea,
  reBuilderArea,
  helpArea(() => AREAS),
  lispArea,
];

export const COMMANDS: readonly NamedCommand[] = AREAS.flatMap(({ commands }) =>
  Object.entries(commands).map(([name, command]) => ({ ...command, name })),
);

export function commandNamed(name: string): NamedCommand | undefined {
  return COMMANDS.find((command) => command.name === name || command.aliases?.includes(name));
}

export function startFeatures(ports: Ports): void {
  for (const { start } of AREAS) if (start) ports.background.start(start(ports));
}
