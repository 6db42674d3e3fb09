// The real ports for Git and for what languages provide. This runs in the extension host.
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { EditorDocuments } from '../../../src/editor/documents/documents';
import { editorGit } from '../../../src/editor/git';
import { editorLanguages } from '../../../src/editor/languages';
import { SettingsReader } from '../../../src/editor/settings';
import type { DocumentSymbol, Location } from '../../../src/interaction/ports/languages';
import { gitContract } from '../../contracts/git';
import { languagesContract } from '../../contracts/languages';
import { runGit } from '../harness/git';
import { runnerOf } from '../harness/in-host';

export const git = runnerOf(gitContract, function* (folder) {
  let last = folder;
  return {
    git: editorGit,
    uriOf: (name) => vscode.Uri.file(path.join(folder, name)).toString(),
    write(name, text) {
      const file = path.join(folder, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (text === undefined) fs.rmSync(file);
      else fs.writeFileSync(file, text);
    },
    init: (name) => runGit((last = path.join(folder, name)), 'init -b main'),
    commit: () => runGit(last, 'add .', 'commit -m a'),
    switchTo: (branch) => runGit(last, `switch -c ${branch}`),
    dispose() {},
  };
});

export const languages = runnerOf(languagesContract, function* (folder) {
  const file = path.join(folder, 'a.txt');
  fs.writeFileSync(file, 'one\r\ntwo\r\n');
  const settings = new SettingsReader();
  const documents = new EditorDocuments(settings);
  const document = yield* documents.open(vscode.Uri.file(file).toString());
  const problems = vscode.languages.createDiagnosticCollection();
  const subscriptions: vscode.Disposable[] = [settings, documents, problems];
  const rangeOf = ({ start, end }: Location) => new vscode.Range(start.line, start.column, end.line, end.column);
  const KINDS = {
    function: vscode.SymbolKind.Method,
    variable: vscode.SymbolKind.Constant,
    other: vscode.SymbolKind.Class,
  };
  return {
    languages: editorLanguages,
    document,
    provide({ symbols, references, diagnostics }) {
      const { uri } = document.textDocument;
      const [outer, ...children] = (symbols as DocumentSymbol[]).map(
        (one) => new vscode.DocumentSymbol(one.name, '', KINDS[one.kind], document.rangeOf(one), document.rangeOf(one)),
      );
      const selector = { pattern: file };
      subscriptions.push(
        vscode.languages.registerDocumentSymbolProvider(selector, {
          provideDocumentSymbols: () => [Object.assign(outer, { children })],
        }),
        vscode.languages.registerReferenceProvider(selector, {
          provideReferences: (_, { line, character }) =>
            line === 1 && character === 1
              ? (references as Location[]).map((one) => new vscode.Location(uri, rangeOf(one)))
              : [],
        }),
      );
      const { Hint, Warning } = vscode.DiagnosticSeverity;
      problems.set(
        uri,
        diagnostics!.flatMap((one) =>
          [Warning, Hint].map((severity) => new vscode.Diagnostic(rangeOf(one), one.message, severity)),
        ),
      );
    },
    dispose: () => vscode.Disposable.from(...subscriptions).dispose(),
  };
});
