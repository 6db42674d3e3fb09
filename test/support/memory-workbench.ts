import type { Workbench } from '../../src/interaction/ports/workbench';

/** Records the jobs that it is given. */
export class MemoryWorkbench implements Workbench {
  readonly jobs: string[] = [];
  readonly warnings: string[] = [];
  warn = (heading: string, details: readonly string[]) => void this.warnings.push([heading, ...details].join('\n'));
  save = () => void this.jobs.push('save');
  openInBrowser = (address: string) => void this.jobs.push(`browse ${address}`);
  openTutorial = () => void this.jobs.push('tutorial');
  openManual = () => void this.jobs.push('manual');
}
