// The Background port over the model of the window. test/contracts/background.ts holds it to the real editor.
import { EmacsError, Quit } from '../../src/base/errors';
import { type Interruption, pause, runInSlices, type Task, wait } from '../../src/base/task';
import { PREFIX } from '../../src/interaction/keys/context-keys';
import type { Background } from '../../src/interaction/ports/background';
import type { ModelWindow } from '../simulation/model/window';

export class MemoryBackground implements Background {
  progress?: string;
  private readonly lifetime = new AbortController();

  constructor(private readonly window: ModelWindow) {}

  start(task: Task<unknown>, interruption?: Interruption) {
    const { signal } = this.lifetime;
    runInSlices(task, interruption, signal).catch((error: Error) => {
      if (signal.aborted) return;
      if (!(error instanceof EmacsError)) console.error(error);
      if (!(error instanceof Quit)) this.message(error.message);
    });
  }

  sleep(milliseconds: number) {
    return wait(pause(milliseconds));
  }

  message(text: string) {
    this.window.echo.show({ text });
  }

  showProgress(text: string | undefined) {
    this.progress = text;
  }

  queueCommand(name: string) {
    void this.window.run({ command: PREFIX + name });
  }

  setContext(key: string, value: boolean) {
    this.window.setContext(key, value);
  }

  dispose() {
    this.lifetime.abort();
  }
}
