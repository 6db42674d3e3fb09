// All the ports, in memory and over the model of the window.
import type { Ports } from '../../src/interaction/ports';
import { MemoryBackground } from './memory-background';
import { memoryConfiguration } from './memory-configuration';
import { MemoryDecorations } from './memory-decorations';
import { MemoryDiffs } from './memory-diffs';
import { MemoryGit } from './memory-git';
import { MemoryLanguages } from './memory-languages';
import { MemoryLists } from './memory-lists';
import { MemoryPad } from './memory-pad';
import { MemoryPreviews } from './memory-previews';
import { MemoryProject } from './memory-project';
import { MemoryStore } from './memory-storage';
import { MemoryWorkbench } from './memory-workbench';
import type { MemoryWorkspace } from './memory-workspace';

export function memoryPorts(
  workspace: MemoryWorkspace,
  storage = { global: new MemoryStore(), workspace: new MemoryStore() },
) {
  const { window } = workspace;
  const { documents } = window;
  return {
    background: new MemoryBackground(window),
    configuration: memoryConfiguration(documents.settings),
    decorations: new MemoryDecorations(window),
    diffs: new MemoryDiffs(workspace),
    documents,
    files: documents.files,
    git: new MemoryGit(documents.files),
    languages: new MemoryLanguages(),
    lists: new MemoryLists(workspace),
    pad: new MemoryPad(workspace),
    previews: new MemoryPreviews(workspace),
    project: new MemoryProject(documents.settings),
    storage,
    workbench: new MemoryWorkbench(window),
  } satisfies Ports;
}
