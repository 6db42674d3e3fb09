// VS Code reads markup into some of the texts that it shows. The user's text must stay text.

/** For status bar items and quick-pick rows, where `$(name)` is an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([A-Za-z0-9-]+(?:~[A-Za-z]+)?\)/g, '\\$&');
}

/** For notifications, where `[a](command:b)` is a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
