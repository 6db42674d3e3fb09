// What we use of VS Code beyond its documented API. test/editor/undocumented.test.ts fails when one of these changes.
// The keybindings lean on `_setContext` and on `^` before a command too, which test/editor/window.test.ts holds.
import * as vscode from 'vscode';

/**
 * When this ends, the window has had all that we sent, and we have had all that it sent before then. It rests on the
 * window's `noop` command, and on messages keeping their order.
 */
export async function roundTrip(): Promise<void> {
  await vscode.commands.executeCommand('noop');
}

/** Types as the editor itself would, even while an extension has the `type` command. */
export async function typeDirectly(text: string): Promise<void> {
  await vscode.commands.executeCommand('default:type', { text });
}

/**
 * Has the window stop sending us a command, while our handler stays for the calls that are on their way: disposing
 * of the handler would lose those. A `String` object is the same id to the window, but another to the extension host.
 */
export function unregisterInWindow(id: string): void {
  vscode.commands.registerCommand(Object(id) as string, () => undefined).dispose();
}

/** Every quick input has `valueSelection`, though the typings give it to input boxes alone. */
export function setCaret(pick: vscode.QuickPick<vscode.QuickPickItem>, caret: number): void {
  Object.assign(pick, { valueSelection: [caret, caret] });
}

/** Otherwise the rows that match the text come first, and RET would not take the row that is highlighted. */
export function keepRowOrder(pick: vscode.QuickPick<vscode.QuickPickItem>): void {
  Object.assign(pick, { sortByLabel: false });
}

export interface HighlightedItem extends vscode.QuickPickItem {
  highlights?: readonly { start: number; end: number }[];
}

/**
 * The window draws a row's own highlights, unless it matches the labels itself. The extension host does not pass them
 * on, and the method that sends rows has no stable name, so they are added to whatever the setter sends. Should that
 * stop working, the rows have VS Code's own highlights.
 */
export function setItems<T extends HighlightedItem>(pick: vscode.QuickPick<T>, items: readonly T[]): void {
  const withHighlights = (sent: { items?: unknown } | undefined): unknown => {
    if (!Array.isArray(sent?.items)) return sent;
    const rows = sent.items.map((row: object, index) => ({ ...row, highlights: { label: items[index]?.highlights } }));
    // The window takes them in this order, and its own matching would wipe the highlights.
    return { matchOnLabel: items.every(({ highlights }) => !highlights), ...sent, items: rows };
  };
  const receiver = new Proxy(pick, {
    get(_, name): unknown {
      const member: unknown = Reflect.get(pick, name);
      return typeof member === 'function' ? (...args: never[]) => member.apply(pick, args.map(withHighlights)) : member;
    },
  });
  try {
    Reflect.set(pick, 'items', items, receiver);
  } catch {
    pick.items = items;
  }
}

/** A Uri would decode the query, and lose the difference between `&` and `%26`. A string is opened as it is. */
export function openAddress(address: string): Thenable<boolean> {
  return vscode.env.openExternal(address as unknown as vscode.Uri);
}

/** The window's system, which in a remote window is not the extension host's. Only macOS has this setting. */
export function isMac(): boolean {
  return vscode.workspace.getConfiguration('editor').inspect('find.globalFindClipboard')?.defaultValue !== undefined;
}

/**
 * The right side of a diff tab, or of the first file in a tab of `vscode.changes`, whose input has no stable type.
 * The Diffs contract fails if that changes.
 */
export function modifiedIn({ input }: vscode.Tab): vscode.Uri | undefined {
  const diff = (input as { textDiffs?: unknown[] } | undefined)?.textDiffs?.[0] ?? input;
  return diff instanceof vscode.TabInputTextDiff ? diff.modified : undefined;
}

/** Where VS Code keeps the ripgrep of its own Search, in one release or another. */
export function ripgrepPlaces(platform: string, architecture: string): string[] {
  const folders = [`ripgrep-universal/bin/${platform}-${architecture}`, 'ripgrep/bin'];
  return ['node_modules', 'node_modules.asar.unpacked'].flatMap((modules) =>
    folders.map((folder) => `${vscode.env.appRoot}/${modules}/@vscode/${folder}`),
  );
}
