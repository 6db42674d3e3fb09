// Starts a real VS Code with the extension in it: code-server on loopback, shown in headless Chromium.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { installChromium } from '../../../scripts/lib/chromium';
import { serve } from '../../../scripts/lib/code-server';
import { layOutExtension } from '../../../scripts/lib/stage';
import { writeExtension, type Extension } from './extensions';
import { prepareEditors } from './prepare';
import { Probe, probeExtension } from './probe';

export type Settings = Record<string, unknown>;

/** Off go whatever could take the focus, and background work. Auto-save and the typing aids stay on. */
const QUIET: Settings = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.editorLargeFileConfirmation': 1024,
  'chat.disableAIFeatures': true,
  'files.autoSave': 'afterDelay',
  'files.hotExit': 'off',
  'remote.autoForwardPorts': false,
  'explorer.autoReveal': false,
  'editor.cursorBlinking': 'solid',
  'editor.unusualLineTerminators': 'off',
};

/** For a test that looks at unsaved text. */
export const NO_AUTO_SAVE: Settings = { 'files.autoSave': 'off' };

/** For a test that types text which VS Code would add to, where Emacs would not. */
export const NO_TYPING_AIDS: Settings = {
  'editor.quickSuggestions': false,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.autoIndent': 'none',
};

/** Built-in extensions that only cost time here. */
const SKIPPED = [
  'GitHub.copilot-chat',
  ...['git', 'git-base', 'github', 'github-authentication', 'debug-auto-launch', 'npm'].map((name) => `vscode.${name}`),
  ...['emmet', 'merge-conflict', 'extension-editing', 'configuration-editing'].map((name) => `vscode.${name}`),
  ...['css', 'html', 'json', 'markdown', 'php', 'typescript'].map((name) => `vscode.${name}-language-features`),
];

const PLATFORMS = {
  linux: 'X11; Linux x86_64',
  mac: 'Macintosh; Intel Mac OS X 10_15_7',
  windows: 'Windows NT 10.0; Win64; x64',
};

export interface WorkbenchOptions {
  /** More extensions to install. */
  extensions?: Extension[];
  /** Settings that hold from the start. */
  settings?: Settings;
  /** Does not wait for our extension to be active. */
  inactive?: boolean;
  /** Opens this in place of the folder on disk. */
  folderUri?: string;
  /** Opens the folder in Restricted Mode. */
  untrusted?: boolean;
  /** Puts our extension into the given folder, in place of the one that ships. */
  install?: (folder: string) => void;
  /** VS Code takes its keys from the browser's user agent. */
  platform?: keyof typeof PLATFORMS;
  /** Leaves VS Code's own extensions on, such as its language servers and its Markdown preview. */
  hasBuiltIns?: boolean;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

export interface Workbench {
  page: Page;
  probe: Probe;
  /** The workspace folder, empty at first. */
  folder: string;
  close(): Promise<void>;
}

/** A setting's full name. One without a dot or a bracket is ours. */
export const settingId = (name: string): string => (/[.[]/.test(name) ? name : `emacs-search.${name}`);

function writeProfile(profile: string, options: WorkbenchOptions): void {
  const settings = Object.entries({ ...QUIET, ...options.settings }).map(([name, value]) => [settingId(name), value]);
  fs.mkdirSync(path.join(profile, 'data/User'), { recursive: true });
  fs.writeFileSync(path.join(profile, 'data/User/settings.json'), JSON.stringify(Object.fromEntries(settings)));
  const extensions = path.join(profile, 'extensions');
  for (const extension of [probeExtension, ...(options.extensions ?? [])]) writeExtension(extensions, extension);
  (options.install ?? layOutExtension)(path.join(extensions, 'emacs-search'));
}

export async function startWorkbench(options: WorkbenchOptions): Promise<Workbench> {
  prepareEditors();
  const executablePath = installChromium();
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'emacs-search-')));
  const removeProfile = (): void => fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  process.on('exit', removeProfile);
  const folder = path.join(profile, 'project');
  fs.mkdirSync(folder);
  writeProfile(profile, options);

  const socket = path.join(profile, 'probe');
  const probe = new Probe(socket);
  const [server, browser] = await Promise.all([
    serve(profile, options.untrusted ? [] : ['--disable-workspace-trust'], {
      EXTENSIONS_GALLERY: '{}',
      PROBE_SOCKET: socket,
      VSCODE_SKIP_BUILTIN_EXTENSIONS: (options.hasBuiltIns ? SKIPPED.slice(0, 1) : SKIPPED).join(),
    }),
    chromium.launch({
      executablePath,
      args: ['--disable-background-networking', '--disable-quic', '--disable-gpu'],
    }),
  ]);
  const { viewport = { width: 1200, height: 700 }, deviceScaleFactor } = options;
  const permissions = ['clipboard-read', 'clipboard-write'];
  // Compressing the workbench's 15 MB of script takes longer than sending it over loopback.
  const extraHTTPHeaders = { 'accept-encoding': 'identity' };
  const system = options.platform && PLATFORMS[options.platform];
  const userAgent = system && `Mozilla/5.0 (${system}) AppleWebKit/537.36 Chrome/${browser.version()} Safari/537.36`;
  const page = await browser.newPage({ userAgent, viewport, deviceScaleFactor, permissions, extraHTTPHeaders });
  await page.request.post(`${server.address}/login`, { form: { password: server.password }, maxRedirects: 0 });
  await Promise.all([
    probe.nextHost(),
    page.goto(`${server.address}/?folder=${options.folderUri ?? folder}`, { timeout: 120_000 }),
  ]);

  async function close(): Promise<void> {
    await browser.close();
    server.stop();
    probe.close();
    process.off('exit', removeProfile);
    removeProfile();
  }
  return { page, probe, folder, close };
}
