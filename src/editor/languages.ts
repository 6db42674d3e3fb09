// VS Code's language features behind the Languages port.
import * as vscode from 'vscode';
import { type Task, wait } from '../base/task';
import type { Diagnostic, DocumentSymbol, Languages, Location } from '../interaction/ports/languages';
import type { EditorDocument } from './documents/document';
import { positionAt, spanOf } from './documents/positions';

const { Constant, Constructor, Field, Function, Method, Property, Variable } = vscode.SymbolKind;
/** By `vscode.DiagnosticSeverity`. The Problems view leaves out hints too. */
const SEVERITIES: Diagnostic['severity'][] = ['error', 'warning', 'note'];

function* provided<T>(command: string, ...args: unknown[]): Task<T[]> {
  return (yield* wait(vscode.commands.executeCommand<T[] | undefined>(command, ...args))) ?? [];
}

function kindOf(kind: vscode.SymbolKind): DocumentSymbol['kind'] {
  if ([Function, Method, Constructor].includes(kind)) return 'function';
  return [Variable, Constant, Field, Property].includes(kind) ? 'variable' : 'other';
}

function locationOf(uri: vscode.Uri, { start, end }: vscode.Range): Location {
  return {
    uri: uri.toString(),
    start: { line: start.line, column: start.character },
    end: { line: end.line, column: end.character },
  };
}

export const editorLanguages: Languages = {
  *symbols({ textDocument }: EditorDocument) {
    const { uri, version } = textDocument;
    const flat = (symbols: vscode.DocumentSymbol[]): DocumentSymbol[] =>
      symbols.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind: kindOf(kind), ...spanOf(textDocument, range) },
        ...flat(children),
      ]);
    const symbols = yield* provided<vscode.DocumentSymbol>('vscode.executeDocumentSymbolProvider', uri);
    return textDocument.version === version ? flat(symbols) : [];
  },

  *references({ textDocument }: EditorDocument, offset) {
    const place = [textDocument.uri, positionAt(textDocument, offset)];
    const locations = yield* provided<vscode.Location>('vscode.executeReferenceProvider', ...place);
    return locations.map(({ uri, range }) => locationOf(uri, range));
  },

  diagnostics: () =>
    vscode.languages.getDiagnostics().flatMap(([uri, diagnostics]) =>
      diagnostics
        .filter(({ severity }) => severity < SEVERITIES.length)
        .map(({ range, message, severity }) => ({
          ...locationOf(uri, range),
          message,
          severity: SEVERITIES[severity],
        })),
    ),
};
