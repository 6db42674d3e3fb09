// Runs the real driver, keyboard, mirror, commands and keybindings against the model of the window, in virtual time.
import FakeTimers from '@sinonjs/fake-timers';
import type { Keybinding } from '../../scripts/manifest/keybinding';
import { readingKeybindings } from '../../scripts/manifest/reading-keys';
import { startKeybindings } from '../../scripts/manifest/start-keys';
import { spend } from '../../src/base/task';
import { commandNamed, COMMANDS } from '../../src/features';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { History } from '../../src/interaction/prompts/history';
import { keyOf, keysFor } from '../../src/interaction/keys/input';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { Driver } from '../../src/interaction/window/driver';
import { WindowFrontend } from '../../src/interaction/window/frontend';
import { Terminal } from '../../src/interaction/window/terminal';
import { Player } from '../support/play-keys';
import { ModelWindow } from './model/window';

export const KEYBINDINGS = [...startKeybindings(), ...readingKeybindings()];

/** The letters of a Russian layout, and the keys that they are on. */
const RUSSIAN = 'йцукенгшщзфывапролдячсмить';
const RUSSIAN_KEYS = 'qwertyuiopasdfghjklzxcvbnm';

export interface Setup {
  text: string;
  settings?: object;
  hasTypeHolder?: boolean;
  /** How long each message takes. */
  delay?(): number;
  bindings?: readonly Keybinding[];
  /** Changes the model, or how the product uses it, before anything runs. */
  prepare?(window: ModelWindow): void;
}

class ModelFrontend extends WindowFrontend {
  readonly isTrusted = true;
  readonly folds = undefined;
  protected readonly hasStatusBar = true;

  *readClipboard() {
    return '';
  }

  *writeClipboard() {}

  *buffers() {
    return [];
  }
}

/** A user at the window. */
export class User {
  constructor(
    readonly window: ModelWindow,
    readonly history: History,
    readonly driver: Driver,
    private readonly clock: FakeTimers.Clock,
  ) {}

  get workbench() {
    return this.window.workbench;
  }

  get text() {
    return this.workbench.editor.text;
  }

  /** One key by its Emacs name, or a character. */
  press(name: string) {
    const isCharacter = [...name].length === 1;
    const place = RUSSIAN_KEYS[RUSSIAN.indexOf(name)] ?? (isCharacter ? keyOf(keysFor(name)[0])! : name);
    this.workbench.press(vscodeKeys(place), isCharacter ? name : undefined);
  }

  async wait(milliseconds: number) {
    if (milliseconds > 0) await this.clock.tickAsync(milliseconds);
  }

  /** Waits until nothing more is going to happen. */
  async settle() {
    await this.clock.runAllAsync();
  }
}

export async function simulate<T>(setup: Setup, play: (user: User) => Promise<T>): Promise<T> {
  const { text, hasTypeHolder, delay = () => 1, bindings = KEYBINDINGS } = setup;
  const clock = FakeTimers.install({
    toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance'],
    loopLimit: 20_000,
  });
  const window = new ModelWindow({
    text,
    settings: { ...DEFAULT_SETTINGS, ...setup.settings },
    bindings,
    delay,
    hasTypeHolder,
  });
  setup.prepare?.(window);
  // Where tasks pause must not depend on the schedule before this one.
  spend(Infinity);
  const terminal = new Terminal(window, window.mirrors);
  const history = new History();
  const driver = new Driver(terminal, {
    commands: COMMANDS,
    commandNamed,
    history,
    ports: new Player({ text: '', keys: [] }).ports,
    createFrontend: (loop) => new ModelFrontend(terminal, loop),
  });
  window.commands = driver;
  try {
    void driver.start();
    const user = new User(window, history, driver, clock);
    await user.settle();
    return await play(user);
  } finally {
    driver.dispose();
    clock.uninstall();
  }
}
