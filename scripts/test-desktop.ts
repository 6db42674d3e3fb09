// Runs the integration suite in desktop VS Code. The variable VSCODE_VERSION picks a release, such as 1.100.0 or insiders.
import { testOnDesktop } from './lib/desktop';
import { script } from './lib/project';

script(testOnDesktop);
