// Reads the settings that hold in a document.
import * as vscode from 'vscode';
import type { Setting, Settings } from '../base/setting';
import type { Buffer } from '../engine/buffer/buffer';
import { syntaxTableFor } from '../engine/characters/languages';
import { modifiedSyntaxTable } from '../engine/characters/modified-table';
import { SETTINGS } from '../features/settings';
import { shortened, withoutLinks } from './display/plain-text';

const SECTION = 'emacs-search';

/** A document, or a file that is not open. */
type SettingsScope = Pick<vscode.TextDocument, 'uri' | 'languageId'>;

function isSetByUser(configuration: vscode.WorkspaceConfiguration, name: string): boolean {
  const levels = Object.entries(configuration.inspect(name) ?? {});
  return levels.some(([level, value]) => /^(global|workspace).*Value$/.test(level) && value !== undefined);
}

export class SettingsReader implements vscode.Disposable {
  private cache = new WeakMap<object, { language?: string; settings: Settings }>();
  /** What each buffer's syntax table was made from. Until that changes the table stays, with what Lisp did to it. */
  private readonly tableSources = new WeakMap<Buffer, string>();
  private readonly warned = new Set<string>();
  private readonly watch = vscode.workspace.onDidChangeConfiguration((event) => {
    if (!event.affectsConfiguration(SECTION)) return;
    this.cache = new WeakMap();
    this.warned.clear();
  });

  in(document?: SettingsScope): Settings {
    const language = document?.languageId;
    const cached = this.cache.get(document ?? this);
    if (cached && cached.language === language) return cached.settings;
    const configuration = vscode.workspace.getConfiguration(SECTION, document);
    const entries = Object.entries(SETTINGS).map(([name, setting]) => [name, this.read(configuration, name, setting)]);
    const settings = Object.fromEntries(entries) as Settings;
    this.cache.set(document ?? this, { language, settings });
    return settings;
  }

  /** Gives the settings of a document, and brings its buffer's language and syntax table up to date. */
  applyTo(buffer: Buffer, document: SettingsScope): Settings {
    const settings = this.in(document);
    const source = JSON.stringify([document.languageId, settings['syntax-table']]);
    if (this.tableSources.get(buffer) === source) return settings;
    this.tableSources.set(buffer, source);
    buffer.language = document.languageId;
    buffer.syntaxTable = syntaxTableFor(buffer.language);
    try {
      buffer.syntaxTable = modifiedSyntaxTable(buffer.syntaxTable, settings['syntax-table']);
    } catch (error) {
      this.warn(`${SECTION}.syntax-table is ignored. ${(error as Error).message}`);
    }
    return settings;
  }

  dispose(): void {
    this.watch.dispose();
  }

  private read(configuration: vscode.WorkspaceConfiguration, ownName: string, setting: Setting<unknown>): unknown {
    const { alias } = setting;
    const name = alias && isSetByUser(configuration, alias) && !isSetByUser(configuration, ownName) ? alias : ownName;
    const value = configuration.get(name, setting.default);
    if (setting.accepts(value)) return value;
    this.warn(`${SECTION}.${name} cannot be ${shortened(JSON.stringify(value), 80)}, so its default holds.`);
    return setting.default;
  }

  private warn(text: string): void {
    if (!this.warned.has(text)) void vscode.window.showWarningMessage(withoutLinks(text));
    this.warned.add(text);
  }
}
