// Which group of editors a list goes to, and which its sources.
import * as vscode from 'vscode';

type Column = vscode.ViewColumn;

const { window } = vscode;

export const activeColumn = (): Column => window.tabGroups.activeTabGroup.viewColumn;

/** The next group of editors, or the one before, or else a new one. */
function columnBeside(column: Column): Column {
  const isLast = column >= window.tabGroups.all.length;
  return isLast && column > vscode.ViewColumn.One ? column - 1 : column + 1;
}

/** In a window with no editor, there is nothing to stand beside. */
export function columnForList(): Column {
  return window.activeTextEditor || window.tabGroups.all.length > 1 ? columnBeside(activeColumn()) : activeColumn();
}

/** Where the source is in view, or else where the list was made from, as long as that is not where the list is. */
export function columnForSource(source: vscode.TextDocument, origin?: Column, list?: Column): Column | undefined {
  const showing = window.visibleTextEditors.filter(({ document }) => document === source);
  const shown = showing.find(({ viewColumn }) => viewColumn === origin) ?? showing[0];
  const isUsable = origin !== undefined && origin !== list && origin <= window.tabGroups.all.length;
  return shown?.viewColumn ?? (isUsable ? origin : list && columnBeside(list));
}
