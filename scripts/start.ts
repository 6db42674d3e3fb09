// Usage: npm start [FOLDER] [-- --serve]
// Builds the extension and opens it in the user's VS Code or Cursor. Without one, or with --serve, serves one on loopback.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from './lib/code-server';
import { findProgram, run } from './lib/programs';
import { inCache, inProject, script } from './lib/project';
import { stageExtension } from './lib/stage';

/** A browser's address cannot ask for a file simply, but VS Code can be set to open a folder's README. */
const TUTORIAL = inCache('tutorial', 'README.txt');

const SERVED_SETTINGS = {
  'workbench.startupEditor': 'readme',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  // It only adds to the wait before the first key.
  'chat.disableAIFeatures': true,
  // In a browser the default is to save at once, which gives no time to look at a replacement first.
  'files.autoSave': 'off',
};

const WHY_NOT_UNDER_WSL = `Under WSL, \`code\` ignores a request to load an extension from a folder, so this serves a VS Code to your browser.
To use your own VS Code: npm run package && code --install-extension emacs-search.vsix`;

function findDesktopEditor(): string | undefined {
  const { DISPLAY, WAYLAND_DISPLAY, LOCALAPPDATA = '/' } = process.env;
  // On Linux it needs a display, and refuses to run as root.
  const mayOpenWindow = (DISPLAY || WAYLAND_DISPLAY) && process.getuid?.() !== 0;
  if (process.platform === 'linux' && !mayOpenWindow) return undefined;
  const program = findProgram(
    'code',
    '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
    path.join(LOCALAPPDATA, 'Programs/Microsoft VS Code/bin/code.cmd'),
    ...['code-insiders', 'codium', 'cursor'],
    '/Applications/Cursor.app/Contents/Resources/app/bin/cursor',
    path.join(LOCALAPPDATA, 'Programs/cursor/resources/app/bin/cursor.cmd'),
  );
  // The `code` of a terminal in a remote window only passes file names on to that window.
  return program?.includes('remote-cli') ? undefined : program;
}

function chooseFolder(argument: string | undefined): string {
  if (argument === undefined) {
    fs.cpSync(inProject('media/tutorial.txt'), TUTORIAL);
    return path.dirname(TUTORIAL);
  }
  // npm runs scripts in the checkout; INIT_CWD is where the user was.
  const folder = path.resolve(process.env.INIT_CWD ?? '', argument);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder`);
  return folder;
}

function openOnDesktop(program: string, paths: string[]): void {
  const extension = inProject('dist/staged');
  stageExtension(extension);
  run(program, ['--new-window', `--extensionDevelopmentPath=${extension}`, ...paths]);
  console.log('Emacs Search is running in a new window. Press Ctrl+S there.');
}

async function openInBrowser(args: string[]): Promise<void> {
  const profile = inCache('profile');
  stageExtension(path.join(profile, 'extensions/emacs-search'));
  // Without its list of extensions VS Code reads the folders again, and so sees today's manifest.
  fs.rmSync(path.join(profile, 'extensions/extensions.json'), { force: true });
  const settings = path.join(profile, 'data/User/settings.json');
  fs.mkdirSync(path.dirname(settings), { recursive: true });
  if (!fs.existsSync(settings)) fs.writeFileSync(settings, JSON.stringify(SERVED_SETTINGS, null, 2));
  const { address, password } = await serve(profile, ['--ignore-last-opened', ...args]);
  console.log(`
Emacs Search is running in a VS Code for your browser.

  Address:  ${address}
  Password: ${password}

A browser tab closes on Ctrl+W, which is an Emacs key. Install the page as an app
(in Chrome or Edge, the icon at the end of the address bar) to keep it.
Ctrl+C here stops the editor.`);
}

script(async () => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { serve: { type: 'boolean' } } });
  const folder = chooseFolder(positionals[0]);
  const practising = positionals.length === 0;
  const isWsl = Boolean(process.env.WSL_DISTRO_NAME);
  if (isWsl && !values.serve) console.log(WHY_NOT_UNDER_WSL);
  const desktop = values.serve || isWsl ? undefined : findDesktopEditor();
  if (desktop) openOnDesktop(desktop, practising ? [folder, TUTORIAL] : [folder]);
  else await openInBrowser(practising ? ['--disable-workspace-trust', folder] : [folder]);
});
