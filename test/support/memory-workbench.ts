// The Workbench port over the model of the window. test/contracts/workbench.ts holds it to the real editor.
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/project';
import type { Workbench } from '../../src/interaction/ports/workbench';
import type { ModelWindow } from '../simulation/model/window';

export class MemoryWorkbench implements Workbench {
  /** What it has been given to do. The model has no browser and no Markdown preview. */
  readonly jobs: string[] = [];
  readonly warnings: string[] = [];
  /** What the terminal's last command has printed. test/editor/sources.test.ts runs one in the real terminal. */
  terminal?: { text: string; folder?: string };

  constructor(private readonly window: ModelWindow) {}

  warn(heading: string, details: readonly string[]) {
    this.warnings.push([heading, ...details].join('\n'));
  }

  *lastCommandOutput() {
    return this.terminal;
  }

  save() {
    this.jobs.push('save');
    void this.window.run({ command: 'workbench.action.files.save' });
  }

  openInBrowser(address: string) {
    this.jobs.push(`browse ${address}`);
  }

  openTutorial() {
    const uri = `untitled:Untitled-${this.jobs.push('tutorial')}`;
    const text = fs.readFileSync(inProject('media/tutorial.txt'), 'utf8');
    void this.window.ask((workbench) => workbench.show(workbench.textFiles.create(uri, text)));
  }

  openManual() {
    this.jobs.push('manual');
  }
}
