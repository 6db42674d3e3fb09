// Puts the editor layer together, and hands VS Code's commands to the driver.
import * as vscode from 'vscode';
import type { KeyArgument } from '../interaction/keys/context-keys';
import type { CommandArguments } from '../interaction/keys/input';
import { Driver } from '../interaction/window/driver';
import { commandNamed, COMMANDS, startFeatures } from '../features';
import { EditorFrontend } from './frontend';
import { isBesideMcx, takeMcxPrefix } from './keyboard/other-keymaps';
import { Services } from './services';

/** A menu gives its command the resource that was clicked, and the Explorer then all that are selected too. */
function argumentsFrom([first, second]: unknown[]): CommandArguments {
  if (first instanceof vscode.Uri) {
    return Array.isArray(second) ? { files: second.map(String) } : { fromMenu: true };
  }
  return typeof first === 'object' && first !== null ? { ...first } : {};
}

function whyNoEditor(): string | undefined {
  const isText = vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputText;
  return isText ? 'VS Code does not hand this document to extensions: it is over 50 MB, or not text' : undefined;
}

export class Dispatcher {
  private readonly driver: Driver;

  constructor(extension: vscode.ExtensionContext) {
    const services = new Services(extension, () => this.driver.frontend!);
    this.driver = new Driver(services.terminal, {
      commands: COMMANDS,
      history: services.history,
      ports: services.ports,
      commandNamed,
      createFrontend: (loop) => new EditorFrontend(services, loop),
      afterCommand: () => services.narrowing.update(),
      whyNoEditor,
      takeForeignPrefix: () => (isBesideMcx() ? takeMcxPrefix() : undefined),
    });
    extension.subscriptions.push(this.driver);
    void this.driver.start();
    startFeatures(services.ports);
  }

  /** Settles when the command has ended. */
  execute(name: string, given: unknown[]): Promise<void> {
    return this.driver.run(name, argumentsFrom(given));
  }

  press(pressed: KeyArgument): void {
    this.driver.press(pressed);
  }
}
