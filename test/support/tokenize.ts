// Runs a grammar of syntaxes/ through the tokenizer that VS Code uses.
import fs from 'node:fs';
import path from 'node:path';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

/** Gives the text and the innermost scope of each token that has a scope of its own. */
export type Tokenizer = (text: string) => [text: string, scope: string][];

/** `others` are the grammars that it can include. */
export async function tokenizerFor(file: string, others: object[] = []): Promise<Tokenizer> {
  const grammarPath = path.resolve(__dirname, '../../syntaxes', file);
  const raw = parseRawGrammar(fs.readFileSync(grammarPath, 'utf8'), grammarPath);
  const loaded = loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const onigLib = loaded.then(() => ({ createOnigScanner, createOnigString }));
  const all = [raw, ...others.map((other) => parseRawGrammar(JSON.stringify(other), 'other.json'))];
  const loadGrammar = async (scope: string) => all.find(({ scopeName }) => scopeName === scope);
  const grammar = await new Registry({ onigLib, loadGrammar }).loadGrammar(raw.scopeName);
  return (text) => {
    let state = INITIAL;
    return text.split('\n').flatMap((line) => {
      const { tokens, ruleStack } = grammar!.tokenizeLine(line, state);
      state = ruleStack;
      return tokens
        .filter(({ scopes }) => scopes.length > 1)
        .map(({ startIndex, endIndex, scopes }): [string, string] => [
          line.slice(startIndex, endIndex),
          scopes.at(-1)!,
        ]);
    });
  };
}
