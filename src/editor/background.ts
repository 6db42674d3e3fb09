// VS Code behind the Background port.
import { EmacsError, Quit } from '../base/errors';
import { runInSlices, wait } from '../base/task';
import type { Background } from '../interaction/background';
import { PREFIX } from '../interaction/context-keys';
import type { Echo } from './display/echo';
import { pause } from '../base/task';
import { run, setContext } from './workbench';

export function editorBackground(echo: Pick<Echo, 'show'>): Background {
  function report(error: Error): void {
    if (!(error instanceof EmacsError)) console.error(error);
    if (!(error instanceof Quit)) echo.show({ text: error.message, isError: true });
  }
  return {
    start: (task, interruption) => void runInSlices(task, interruption).catch(report),
    sleep: (milliseconds) => wait(pause(milliseconds)),
    message: (text, isError) => echo.show({ text, isError }),
    queueCommand: (name) => void run(PREFIX + name),
    setContext,
  };
}
