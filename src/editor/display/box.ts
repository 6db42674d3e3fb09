// The box, as one of VS Code's quick-picks.
import * as vscode from 'vscode';
import type { Box, BoxItem } from '../../interaction/frontend';
import { type Input, key } from '../../interaction/keys/input';
import { withVisibleLineEnds } from '../../interaction/prompts/line-editor';
import type { BoxListener, QuickPick } from '../../interaction/window/port';
import { type HighlightedItem, keepRowOrder, setCaret, setItems } from '../undocumented';
import { shortened, withoutIcons } from './plain-text';

const LONGEST_LABEL = 300;

interface Row extends HighlightedItem {
  /** A heading has none. */
  input?: Input;
}

interface Button extends vscode.QuickInputButton {
  input: Input;
}

const asLine = (text: string): string => withVisibleLineEnds(shortened(text, LONGEST_LABEL));
const inputOf = (item: BoxItem, index: number): Input =>
  item.key ? { kind: 'key', key: item.key, clicked: true } : { kind: 'pick', index };

function rowOf(item: BoxItem, index: number): Row {
  const label = (item.icon ? `$(${item.icon}) ` : '') + withoutIcons(asLine(item.label));
  return {
    label,
    // In a label that had to be escaped, a highlight could split the escape.
    highlights: item.matches && (label.length === item.label.length ? item.matches : []),
    description: item.description && withoutIcons(asLine(item.description)),
    alwaysShow: true,
    input: inputOf(item, index),
  };
}

function headingOf({ heading }: BoxItem): Row[] {
  return heading ? [{ label: withoutIcons(asLine(heading)), kind: vscode.QuickPickItemKind.Separator }] : [];
}

function buttonOf(item: BoxItem, index: number): Button {
  const tooltip = item.description ? `${item.label} (${item.description})` : item.label;
  return { iconPath: new vscode.ThemeIcon(item.icon ?? 'circle'), tooltip, input: inputOf(item, index) };
}

export class EditorQuickPick implements QuickPick {
  private readonly pick = vscode.window.createQuickPick<Row>();
  private shownRows = '';
  private shownButtons = '';
  private active: Row[] = [];

  constructor(listener: BoxListener) {
    const { pick } = this;
    // As the minibuffer does, it waits while the user fetches text from another window.
    pick.ignoreFocusOut = true;
    pick.keepScrollPosition = true;
    keepRowOrder(pick);
    pick.onDidChangeValue((value) => listener.onValue(value));
    pick.onDidAccept(() => {
      listener.onInput(pick.selectedItems[0]?.input ?? key('RET'));
      // A row that is still selected takes no second click.
      pick.selectedItems = [];
    });
    pick.onDidTriggerButton((button) => listener.onInput((button as Button).input));
    pick.onDidHide(() => listener.onHide());
  }

  show(box: Box): void {
    const { pick } = this;
    this.setTitle(box.title);
    pick.placeholder = box.placeholder && asLine(box.placeholder);
    const { items = [], buttons = [] } = box;
    const [rows, icons] = [JSON.stringify([items, box.active]), JSON.stringify(buttons)];
    if (rows !== this.shownRows) {
      const made = items.map(rowOf);
      setItems(
        pick,
        items.flatMap((item, index) => [...headingOf(item), made[index]]),
      );
      pick.activeItems = this.active = made.filter((_, index) => index === box.active);
    }
    if (icons !== this.shownButtons) pick.buttons = buttons.map(buttonOf);
    [this.shownRows, this.shownButtons] = [rows, icons];
    pick.show();
  }

  setTitle(title: string): void {
    this.pick.title = asLine(title);
  }

  setValue(value: string, caret: number): void {
    this.pick.value = value;
    setCaret(this.pick, caret);
    // A new value makes the first row the active one.
    if (this.active.length > 0) this.pick.activeItems = this.active;
    // This sends the change at once.
    this.pick.show();
  }

  hide(): void {
    this.pick.hide();
  }

  dispose(): void {
    this.pick.dispose();
  }
}
