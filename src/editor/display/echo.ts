// The echo area, in the status bar.
import * as vscode from 'vscode';
import { PREFIX } from '../../interaction/keys/context-keys';
import { withVisibleLineEnds } from '../../interaction/prompts/line-editor';
import type { EchoArea, Echoed } from '../../interaction/window/port';
import { disposeAll } from '../workbench';
import { shortened, withoutIcons } from './plain-text';

const LONGEST_SHOWN = 400;
/** Far to the left, where Emacs has it, but after the remote indicator. */
const PRIORITY = 1_000_000;

function statusItem(id: string, name: string, rank: number): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, PRIORITY - rank);
  item.name = `Emacs Search: ${name}`;
  return item;
}

function showIf(item: vscode.StatusBarItem, text: string | undefined, icon = ''): void {
  item.text = icon + withoutIcons(shortened(text ?? '', LONGEST_SHOWN));
  if (text) item.show();
  else item.hide();
}

export class Echo implements EchoArea, vscode.Disposable {
  private readonly main = statusItem('echo', 'Echo Area', 0);
  private readonly failing = statusItem('failing', 'Failing Part', 1);
  private readonly hint = statusItem('hint', 'Hint', 1.5);
  private readonly progress = statusItem('progress', 'Progress', 2);
  private readonly narrow = statusItem('narrow', 'Narrowing', 3);
  private readonly recursion = statusItem('recursion', 'Recursive Edit', 4);
  private shown = '';
  private hasExpired = false;

  constructor() {
    this.failing.backgroundColor = new vscode.ThemeColor('statusBarItem.errorBackground');
    this.failing.tooltip = 'The part of the search string that is not found';
    this.narrow.command = `${PREFIX}widen`;
    this.narrow.tooltip = 'Searches see only part of this document. Click to widen.';
    this.recursion.command = `${PREFIX}exit-recursive-edit`;
    this.recursion.tooltip = 'C-M-c or a click resumes the command that waits. C-] aborts it.';
  }

  get text(): string {
    return this.hasExpired ? '' : this.shown;
  }

  show({ text, failing, hint, isError, isSearch, spoken, command }: Echoed): void {
    this.hasExpired = false;
    if (!text && !this.shown) return;
    this.shown = text;
    this.main.command = command && PREFIX + command;
    this.main.tooltip = shortened(text, 10 * LONGEST_SHOWN);
    // VS Code allows an item no other backgrounds than this one and that of errors.
    this.main.backgroundColor =
      isError || isSearch ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    const label = shortened(spoken ? `${text}. ${spoken}` : text, LONGEST_SHOWN);
    this.main.accessibilityInformation = { label, role: 'status' };
    showIf(this.main, text.replaceAll('\n', ' '), isSearch ? '$(search) ' : '');
    showIf(this.failing, failing && withVisibleLineEnds(failing).replaceAll(' ', '␣'), '$(close) ');
    if (hint || this.hint.text) showIf(this.hint, hint, hint && '$(lightbulb) ');
  }

  /** The text goes at `settle`, unless another takes its place. Hiding it at once would flicker at each key. */
  expire(): void {
    this.hasExpired = true;
  }

  settle(): void {
    if (this.hasExpired) this.show({ text: '' });
  }

  /** The icon stands still: with no GPU, drawing one that spins takes a core from the work. */
  showProgress(isBusy: boolean): void {
    if (isBusy !== Boolean(this.progress.text))
      showIf(this.progress, isBusy ? 'Working… C-g stops it' : '', isBusy ? '$(watch) ' : '');
  }

  showNarrowing(isNarrowed: boolean): void {
    if (isNarrowed || this.narrow.text) showIf(this.narrow, isNarrowed ? 'Narrow' : '');
  }

  /** With brackets for each level, as in Emacs's mode line. */
  showRecursion(depth: number): void {
    showIf(this.recursion, depth > 0 ? `${'['.repeat(depth)}Recursive edit${']'.repeat(depth)}` : '');
  }

  dispose(): void {
    disposeAll([this.main, this.failing, this.hint, this.progress, this.narrow, this.recursion]);
  }
}
