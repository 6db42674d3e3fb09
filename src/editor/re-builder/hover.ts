// Explains the construct under the mouse.
import * as vscode from 'vscode';
import { runInSlices, type Task } from '../../base/task';
import { BUILDER_LANGUAGES } from '../../features/re-builder';
import { type Explanation, explainRegexp, explainRx } from '../../features/re-builder/explain';
import { shortened } from '../display/plain-text';
import type { Builder } from './builder';

const LONGEST_SHOWN = 300;

function* explain(builder: Builder, offset: number): Task<Explanation | undefined> {
  if (builder.syntax === 'rx') return yield* explainRx(builder.pad.buffer.text(), offset, builder.settings);
  const { source } = yield* builder.draft();
  return source && explainRegexp(source, offset, builder.settings);
}

export async function hoverIn(builder: Builder, position: vscode.Position): Promise<vscode.Hover | undefined> {
  const explanation = await runInSlices(explain(builder, builder.pad.offsetAt(position)));
  if (!explanation) return undefined;
  const { span, regexp, meaning } = explanation;
  // Line ends and a fence could end the code block early.
  const code = shortened(regexp, LONGEST_SHOWN).replaceAll('\n', '↵').replaceAll('```', '`\u200b``');
  const contents = new vscode.MarkdownString().appendCodeblock(code, BUILDER_LANGUAGES.string);
  return new vscode.Hover(meaning ? contents.appendText(meaning) : contents, builder.pad.rangeOf(span));
}
