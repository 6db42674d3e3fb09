// Opens and closes the builder. There is at most one, and it lasts as long as its tab.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { BUILDER_LANGUAGES, IN_BUILDER } from '../../features/re-builder';
import { type BuilderSyntax, writeDraft } from '../../features/re-builder/draft';
import { BUILDER_SCHEME } from '../../interaction/schemes';
import type { EditorDocument } from '../documents/document';
import { saveInTurn } from '../documents/memory-files';
import type { EditorContext } from '../feature';
import { disposeAll, setContext } from '../workbench';
import { Builder } from './builder';
import { hoverIn } from './hover';
import { isPad, padTabs, showPad, writePad } from './pad';

/** A builder's text, to be taken up again. */
export interface Sheet {
  syntax: BuilderSyntax;
  text: string;
}

/** The cursor goes inside the closing quote or parenthesis. */
function cursorIn({ syntax, text }: Sheet): number {
  return syntax !== 'string' && /[")]$/.test(text) ? text.length - 1 : text.length;
}

class Session {
  builder?: Builder;
  /** What the last builder held when it was closed. */
  last?: Sheet;
  /** The rx form that was left for another syntax. It comes back if its regexp is still the one. */
  private rx?: { regexp: string; text: string };
  private readonly subscriptions: vscode.Disposable[] = [];

  get open(): Builder {
    if (!this.builder) throw userError('The regexp builder is not open. re-builder opens it');
    return this.builder;
  }

  sheetFor(regexp: string, syntax: BuilderSyntax): Sheet {
    const { builder } = this;
    if (builder?.syntax === 'rx') this.rx = { regexp: builder.regexp, text: builder.pad.buffer.text() };
    return { syntax, text: syntax === 'rx' && this.rx?.regexp === regexp ? this.rx.text : writeDraft(regexp, syntax) };
  }

  /** Shows the builder, opening it if need be. Without a sheet, its text stays. */
  *show({ frontend }: EditorContext, target: EditorDocument, sheet?: Sheet): Task {
    const { services } = frontend;
    yield* wait(services.terminal.box.close());
    const editor = yield* frontend.asOwnAction(async () => {
      const shown = await showPad();
      if (!sheet) return shown;
      await vscode.languages.setTextDocumentLanguage(shown.document, BUILDER_LANGUAGES[sheet.syntax]);
      await writePad(shown, sheet.text, cursorIn(sheet));
      await saveInTurn(shown.document);
      return shown;
    });
    frontend.useEditor(editor);
    frontend.readSelection();
    const builder = (this.builder ??= this.start(
      new Builder(services, services.documents.of(editor.document), target, 'string'),
    ));
    builder.syntax = sheet?.syntax ?? builder.syntax;
    if (builder.target !== target) builder.changeTarget(target);
    void builder.update();
  }

  end(): void {
    const { builder } = this;
    if (!builder) return;
    this.last = { syntax: builder.syntax, text: builder.pad.buffer.text() };
    this.builder = undefined;
    disposeAll(this.subscriptions);
    setContext(IN_BUILDER, false);
  }

  private start(builder: Builder): Builder {
    const { languages, window } = vscode;
    setContext(IN_BUILDER, true);
    this.subscriptions.push(
      builder,
      window.onDidChangeActiveTextEditor((editor) => setContext(IN_BUILDER, isPad(editor?.document.uri))),
      window.tabGroups.onDidChangeTabs(() => padTabs().length === 0 && this.end()),
      window.tabGroups.onDidChangeTabGroups(() => padTabs().length === 0 && this.end()),
      languages.registerHoverProvider({ scheme: BUILDER_SCHEME }, { provideHover: (_, at) => hoverIn(builder, at) }),
    );
    return builder;
  }
}

export const session = new Session();
