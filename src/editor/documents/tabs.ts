import * as vscode from 'vscode';

export type TextTab = vscode.Tab & { input: vscode.TabInputText };

export function textTabs(shows: (uri: vscode.Uri) => boolean = () => true): TextTab[] {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter((tab): tab is TextTab => tab.input instanceof vscode.TabInputText && shows(tab.input.uri));
}

export function hasTab({ uri }: vscode.TextDocument): boolean {
  const wanted = uri.toString();
  return textTabs((shown) => shown.toString() === wanted).length > 0;
}
