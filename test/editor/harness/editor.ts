// What a test does with a real editor: open, press, look. docs/development.md shows it in use.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Page } from 'playwright-core';
import { eventually } from './eventually';
import { sourceOf, type VSCode } from './extensions';
import { awaitActivation, closeEditors, flush, readState, showFile, type Placement, type State } from './host';
import { playwrightKey, typeText } from './keyboard';
import { readDecorations, readQuickInput, type Decoration, type QuickInput } from './screen';
import { settingId, startWorkbench, type Settings, type Workbench, type WorkbenchOptions } from './workbench';

/** As in a recorded case: Emacs keys (`'M-s o'`), typed text, or one of our commands by its Emacs name. */
export type Step = string | { type: string } | { run: string; prefix?: number };

export interface OpenOptions extends Placement {
  /** The file's path in the workspace. By default it is a case.txt in a new folder. */
  name?: string;
  crlf?: boolean;
  /** They hold until the next `open`. */
  settings?: Settings;
  clipboard?: string;
}

export interface Expectation extends Partial<Omit<State, 'occur'>> {
  occur?: string | RegExp;
  /** The whole text of one of our status bar items, or the quick input's title, alone or with its value. */
  echo?: string | RegExp;
  clipboard?: string;
}

const THEMES = {
  dark: ['Dark Modern', 'vs-dark'],
  light: ['Light Modern', 'vs'],
  'high-contrast': ['Default High Contrast', 'hc-black'],
  'high-contrast-light': ['Default High Contrast Light', 'hc-light'],
};

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

export class Editor {
  private workbench!: Workbench;
  private applied: Settings = {};
  private opened = 0;
  /** The file of the latest `open`, which `state` and `expect` read. Without one they read the active editor. */
  file?: string;

  constructor(private readonly options: WorkbenchOptions = {}) {}

  /** Playwright's page, for the mouse and for whatever else the methods here do not cover. */
  get page(): Page {
    return this.workbench.page;
  }

  get folder(): string {
    return this.workbench.folder;
  }

  async start(): Promise<this> {
    if (this.workbench) return this;
    this.workbench = await startWorkbench(this.options);
    // The Explorer would be drawn anew for each test's folder.
    await this.command('workbench.action.closeSidebar');
    if (!this.options.inactive) await this.evaluate(awaitActivation);
    return this;
  }

  async close(): Promise<void> {
    await this.workbench?.close();
  }

  /** Ends any search or prompt, closes every editor unsaved, and goes back to the first settings and these. */
  async reset(settings: Settings = {}): Promise<void> {
    await this.rush('ESC');
    // A command that is still ending can edit a document between its revert and its closing.
    const dontSave = this.page.getByRole('button', { name: "Don't Save" });
    const refusals = setInterval(() => dontSave.click({ timeout: 500 }).catch(() => undefined), 1000);
    await this.evaluate(closeEditors).finally(() => clearInterval(refusals));
    const dropped = Object.keys(this.applied).map((name) => [name, this.options.settings?.[name]]);
    await this.configure({ ...Object.fromEntries(dropped), ...settings });
    this.file = undefined;
  }

  /** Removes the files and the history that other suites have left. Which of them ran before depends on timing. */
  async clear(): Promise<void> {
    await this.open('');
    await this.command('emacs-search.clear-history');
    // This also empties the echo area.
    await this.untilIdle();
    await this.reset();
    for (const name of fs.readdirSync(this.folder)) fs.rmSync(path.join(this.folder, name), { recursive: true });
  }

  /** Resets the editor and opens a new file in it. Gives the file's path. */
  async open(text: string, options: OpenOptions = {}): Promise<string> {
    await this.reset(options.settings);
    const { clipboard, name = `${++this.opened}/case.txt` } = options;
    if (clipboard !== undefined) await this.evaluate(({ env }, value) => env.clipboard.writeText(value), clipboard);
    this.file = this.write(name, options.crlf ? text.replaceAll('\n', '\r\n') : text);
    await this.show(this.file, options);
    return this.file;
  }

  /** Writes a file in the workspace, and gives its path. */
  write(name: string, content: string | Uint8Array): string {
    const file = path.resolve(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    return file;
  }

  /** Shows a file that exists, and leaves the other editors open. */
  async show(name: string, placement: Placement = {}): Promise<void> {
    await this.evaluate(showFile, path.resolve(this.folder, name), placement);
    await this.settle();
  }

  async configure(settings: Settings): Promise<void> {
    for (const [name, value] of Object.entries(settings)) {
      if (isDeepStrictEqual(value, name in this.applied ? this.applied[name] : this.options.settings?.[name])) continue;
      await this.evaluate(
        ({ workspace }, id, wanted) => workspace.getConfiguration().update(id, wanted, true),
        settingId(name),
        value,
      );
      this.applied[name] = value;
    }
  }

  /** Plays the steps at a human pace: the editor settles after each. */
  async press(...steps: Step[]): Promise<void> {
    for (const step of steps) {
      await this.rush(step);
      await this.settle(step === 'RET' ? 60 : undefined);
    }
  }

  async type(text: string): Promise<void> {
    await this.press({ type: text });
  }

  /** Plays the steps with no pause between keys. */
  async rush(...steps: Step[]): Promise<void> {
    const { keyboard } = this.page;
    for (const step of steps) {
      if (typeof step === 'string') for (const key of step.split(' ')) await keyboard.press(playwrightKey(key));
      else if ('type' in step) await typeText(keyboard, step.type);
      else if (step.run === 'undo') await this.command('undo');
      else if (step.run === 'other-window') await this.otherWindow();
      else await this.run(step.run, step.prefix === undefined ? undefined : { prefixArgument: step.prefix });
    }
  }

  /** VS Code's command does not wait its turn among our keys, so as a user would, this waits to see a second editor. */
  async otherWindow(): Promise<void> {
    await eventually(async () => assert.ok(await this.evaluate(({ window }) => window.visibleTextEditors.length > 1)));
    await this.command('workbench.action.focusNextGroup');
  }

  async settle(milliseconds = 15): Promise<void> {
    await this.evaluate(flush);
    await sleep(milliseconds);
    await this.evaluate(flush);
  }

  /** Waits until no command runs and the keyboard is back with the editor. A command settles only then. */
  async untilIdle(): Promise<void> {
    await this.command('emacs-search.widen');
    await this.settle();
  }

  /** Blocks the extension host, as another extension's work would. Returns at once. */
  async stall(milliseconds: number): Promise<void> {
    await this.evaluate((_, time) => {
      setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time));
    }, milliseconds);
  }

  /** Plays keys and text, and only then lets the extension host go on. */
  async whileStalled(...steps: (string | { type: string })[]): Promise<void> {
    await this.during(() => this.rush(...steps));
  }

  /** Blocks the extension host for as long as `action` takes, so `action` can use only the page. */
  async during(action: () => Promise<void>): Promise<void> {
    const flag = path.join(this.folder, '../stalled');
    fs.writeFileSync(flag, '');
    await this.evaluate((_, file) => {
      const sleeper = new Int32Array(new SharedArrayBuffer(4));
      setImmediate(() => {
        while (process.getBuiltinModule('fs').existsSync(file)) Atomics.wait(sleeper, 0, 0, 10);
      });
    }, flag);
    await action().finally(() => fs.rmSync(flag));
    await this.settle();
  }

  /** Presses the key in a place of the US keyboard, on a layout where it types `character`. */
  async pressAt(code: string, character: string, ...held: ('option' | 'shift')[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const modifiers = (held.includes('option') ? 1 : 0) + (held.includes('shift') ? 8 : 0);
    const event = { key: character, code, windowsVirtualKeyCode: code.charCodeAt(code.length - 1), modifiers };
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', text: character, ...event });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
    await session.detach();
  }

  /** Inserts text at the start of a line of the active document, as a formatter or an agent would. */
  async insertFromOutside(line: number, text: string): Promise<void> {
    await this.evaluate(
      async ({ window, workspace, WorkspaceEdit, Position }, at, inserted) => {
        const edit = new WorkspaceEdit();
        edit.insert(window.activeTextEditor!.document.uri, new Position(at, 0), inserted);
        await workspace.applyEdit(edit);
      },
      line,
      text,
    );
  }

  /** That of the active document. It is 1 until the first change. */
  version(): Promise<number> {
    return this.evaluate(({ window }) => window.activeTextEditor!.document.version);
  }

  /** Starts one of our commands by its Emacs name. It may prompt, so this does not wait for its end. */
  async run(name: string, args?: unknown): Promise<void> {
    await this.evaluate(
      ({ commands }, id, ...rest) => void commands.executeCommand(id, ...rest),
      `emacs-search.${name}`,
      args,
    );
    await this.settle(60);
  }

  /** Runs any command by its full id, to its end. */
  async command(id: string, ...args: unknown[]): Promise<void> {
    await this.evaluate(async ({ commands }, ...call) => void (await commands.executeCommand(...call)), id, ...args);
  }

  /** Calls `fn` in the extension host. It travels as text, and its arguments and value as JSON. */
  evaluate<A extends unknown[], R>(fn: (vscode: VSCode, ...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return this.workbench.probe.evaluate(fn, ...args);
  }

  state(file = this.file): Promise<State> {
    return this.evaluate(readState, file && path.resolve(this.folder, file));
  }

  /** The texts of our status bar items, from left to right, with runs of blanks as one space. */
  async status(): Promise<string[]> {
    // A contract's rig makes its items in the name of the probe.
    const items = this.page.locator('.statusbar-item:is([id^="emacs-search."], [id*=".probe."]):visible');
    return (await items.allInnerTexts()).map(squeeze);
  }

  async notifications(): Promise<string[]> {
    return (await this.page.locator('.notification-list-item-message').allInnerTexts()).map(squeeze);
  }

  /** The input box or quick-pick, if one is open. */
  quickInput(): Promise<QuickInput | undefined> {
    return this.page.evaluate(`${sourceOf(readQuickInput)}()`);
  }

  decorations(colorId?: string): Promise<Decoration[]> {
    return this.page.evaluate(`${sourceOf(readDecorations)}(${JSON.stringify(colorId)})`);
  }

  /** The texts in view whose background is this theme colour. */
  async highlights(colorId: string): Promise<string[]> {
    return (await this.decorations(colorId)).map(({ text }) => text);
  }

  /** Waits until all that `expected` names is so. */
  async expect(expected: Expectation, file = this.file): Promise<void> {
    await eventually(async () => {
      const found: Expectation = await this.state(file);
      if (expected.echo !== undefined) found.echo = await this.findEcho(expected.echo);
      if (expected.occur instanceof RegExp && expected.occur.test(`${found.occur}`)) found.occur = expected.occur;
      if (expected.clipboard !== undefined)
        found.clipboard = await this.evaluate(({ env }) => env.clipboard.readText());
      const names = Object.keys(expected) as (keyof Expectation)[];
      assert.deepEqual(Object.fromEntries(names.map((name) => [name, found[name]])), expected);
    });
  }

  /** Gives `echo` back if it is shown, and otherwise all that is. */
  private async findEcho(echo: string | RegExp): Promise<string | RegExp> {
    const shown = await this.status();
    const box = await this.quickInput();
    if (box) shown.push(box.title, squeeze(`${box.title} ${box.value}`));
    const found = shown.some((text) => (typeof echo === 'string' ? text === squeeze(echo) : echo.test(text)));
    return found ? echo : shown.join(' | ');
  }

  /** Holds until the next `open`. */
  async theme(name: keyof typeof THEMES): Promise<void> {
    const [label, className] = THEMES[name];
    await this.configure({ 'workbench.colorTheme': label });
    await this.page.waitForSelector(`.monaco-workbench.${className}`);
    await this.settle(300);
  }

  async screenshot(file: string): Promise<void> {
    await this.settle(200);
    await this.page.screenshot({ path: file });
  }

  /** Plays keys that the extension host never sees, and loads the page anew once `files.hotExit` has backed them up. */
  async crashAfter(...steps: (string | { type: string })[]): Promise<void> {
    const pid = await this.evaluate(() => process.pid);
    process.kill(pid, 'SIGSTOP');
    await this.rush(...steps);
    // The window objects to leaving for as long as unsaved text has no backup.
    const mayLeave = `dispatchEvent(new Event('beforeunload', { cancelable: true }))`;
    await eventually(async () => assert.ok(await this.page.evaluate(mayLeave)));
    const started = this.workbench.probe.nextHost();
    await this.page.reload();
    process.kill(pid, 'SIGKILL');
    await started;
    await this.evaluate(awaitActivation);
  }

  /** Reloads the window, which starts a new extension host. With `activate: false` ours may not be active yet. */
  async reload({ activate = true, reset = true } = {}): Promise<void> {
    if (reset) await this.reset(this.applied);
    const started = this.workbench.probe.nextHost();
    await this.evaluate(({ commands }) => void commands.executeCommand('workbench.action.reloadWindow'));
    await started;
    if (activate) await this.evaluate(awaitActivation);
  }
}
