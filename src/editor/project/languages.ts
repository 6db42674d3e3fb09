// The language of a file that is not open, as far as its name tells. It decides the syntax table.
import * as vscode from 'vscode';
import { includeTest, type PathTest } from '../../features/project/filters';

interface Language {
  id: string;
  extensions?: string[];
  filenames?: string[];
}

export function languageGuesser(): (path: string) => string {
  const byName = new Map<string, string>();
  const languages = vscode.extensions.all.flatMap(
    ({ packageJSON }): Language[] => packageJSON.contributes?.languages ?? [],
  );
  for (const { id, extensions = [], filenames = [] } of languages) {
    for (const name of [...extensions, ...filenames]) byName.set(name.toLowerCase(), id);
  }
  const associations = Object.entries(
    vscode.workspace.getConfiguration('files').get<Record<string, string>>('associations', {}),
  );
  const own = associations.map(([glob, id]): [PathTest, string] => [includeTest(glob), id]);
  return (path) => {
    const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
    const associated = own.findLast(([test]) => test(path))?.[1];
    return associated ?? byName.get(name) ?? byName.get(name.slice(name.lastIndexOf('.'))) ?? 'plaintext';
  };
}
