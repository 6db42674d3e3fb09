// The one quick-pick behind every prompt and question. It stays open between them, so no key falls in a gap.
import * as vscode from 'vscode';
import { editBetween } from '../../engine/buffer/span';
import { IN_BOX } from '../../interaction/context-keys';
import type { Box, BoxItem } from '../../interaction/frontend';
import { type Input, key } from '../../interaction/input';
import { withVisibleLineEnds } from '../../interaction/line-editor';
import type { InputQueue } from '../keyboard/input-queue';
import { roundTrip, setContext } from '../workbench';
import { shortened, withoutIcons } from './plain-text';

/** Nobody types this, so a value that ends in it is the window's report of one that we set. */
const MARKER = '\u200b';
const LONGEST_LABEL = 300;

interface Row extends vscode.QuickPickItem {
  input: Input;
}

interface Button extends vscode.QuickInputButton {
  input: Input;
}

/** Every quick input has `valueSelection`, though the typings give it to input boxes alone. */
type Pick = vscode.QuickPick<Row> & { valueSelection?: [number, number]; sortByLabel?: boolean };

const asLine = (text: string): string => withVisibleLineEnds(shortened(text, LONGEST_LABEL));
const inputOf = (item: BoxItem, index: number): Input => (item.key ? key(item.key) : { kind: 'pick', index });

function rowOf(item: BoxItem, index: number): Row {
  return {
    label: (item.icon ? `$(${item.icon}) ` : '') + withoutIcons(asLine(item.label)),
    description: item.description && withoutIcons(asLine(item.description)),
    alwaysShow: true,
    input: inputOf(item, index),
  };
}

function buttonOf(item: BoxItem, index: number): Button {
  const tooltip = item.description ? `${item.label} (${item.description})` : item.label;
  return { iconPath: new vscode.ThemeIcon(item.icon ?? 'circle'), tooltip, input: inputOf(item, index) };
}

export class QuickBox implements vscode.Disposable {
  private pick?: Pick;
  /** The text and caret that the window has, as far as it has told us. */
  private value = '';
  private caret = 0;
  /** Values that we have set and the window has yet to report. Other reports are the user's edits. */
  private awaited: string[] = [];
  private keysShown = 0;
  /** Its text is no more than the keys that were typed. */
  takesKeys = false;
  private shownRows = '';
  private shownButtons = '';

  constructor(private readonly queue: InputQueue) {}

  get isOpen(): boolean {
    return this.pick !== undefined;
  }

  show(box: Box): void {
    const pick = this.pick ?? this.open();
    this.keysShown = this.queue.keysSoFar;
    this.takesKeys = box.caret === undefined;
    pick.title = asLine(box.title);
    pick.placeholder = box.placeholder && asLine(box.placeholder);
    const { items = [], buttons = [] } = box;
    const [rows, icons] = [JSON.stringify([items, box.active]), JSON.stringify(buttons)];
    if (rows !== this.shownRows) {
      pick.items = items.map(rowOf);
      pick.activeItems = pick.items.filter((_, index) => index === box.active);
    }
    if (icons !== this.shownButtons) pick.buttons = buttons.map(buttonOf);
    [this.shownRows, this.shownButtons] = [rows, icons];
    // Showing selects the value, so the value comes after it.
    pick.show();
    this.setValue(pick, withVisibleLineEnds(box.value), box.caret ?? box.value.length);
  }

  setTitle(title: string): void {
    if (this.pick) this.pick.title = asLine(title);
  }

  /** What was typed in it until it closed is in the queue when this ends. */
  async close(): Promise<void> {
    const { pick } = this;
    if (!pick) return;
    this.pick = undefined;
    pick.hide();
    setContext(IN_BOX, false);
    await roundTrip();
    pick.dispose();
  }

  dispose(): void {
    this.pick?.dispose();
  }

  private open(): Pick {
    const pick: Pick = vscode.window.createQuickPick<Row>();
    // As the minibuffer does, it waits while the user fetches text from another window.
    pick.ignoreFocusOut = true;
    pick.keepScrollPosition = true;
    // Otherwise the rows that match the text come first, and RET would not take the row that is highlighted.
    pick.sortByLabel = false;
    pick.onDidChangeValue((value) => this.follow(value));
    pick.onDidAccept(() => {
      this.queue.push([pick.selectedItems[0]?.input ?? key('RET')]);
      // A row that is still selected takes no second click.
      pick.selectedItems = [];
    });
    pick.onDidTriggerButton((button) => this.queue.push([(button as Button).input]));
    pick.onDidHide(() => {
      if (this.pick !== pick) return;
      void this.close();
      this.queue.push([{ kind: 'leave' }]);
    });
    [this.value, this.caret, this.awaited, this.shownRows, this.shownButtons] = ['', 0, [], '', ''];
    setContext(IN_BOX, true);
    return (this.pick = pick);
  }

  private setValue(pick: Pick, value: string, caret: number): void {
    if (value === (this.awaited.at(-1) ?? this.value) && caret === this.caret) return;
    this.caret = caret;
    for (const step of [value + MARKER, value]) {
      this.awaited.push(step);
      pick.value = step;
      pick.valueSelection = [caret, caret];
      // This sends the change at once.
      pick.show();
    }
  }

  private follow(after: string): void {
    const before = this.value;
    this.value = after;
    if (after === this.awaited[0]) return void this.awaited.shift();
    const lagging = this.awaited.length > 0 || this.keysShown !== this.queue.keysSoFar;
    if (this.awaited.length === 0) {
      const { start, text } = editBetween(before, after, Math.min(this.caret, before.length));
      this.caret = start + text.length;
    }
    this.queue.push([{ kind: 'edit', before, after, lagging }]);
  }
}
