// Opens and closes the builder. There is at most one, and it lasts as long as its tab.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { perEditor } from '../../interaction/ports/per-editor';
import { Builder } from './builder';
import { BUILDER_LANGUAGES, type BuilderSyntax, writeRegexp } from './syntaxes';

export const IN_BUILDER = 'emacs-search.inReBuilder';

export interface PadText {
  syntax: BuilderSyntax;
  text: string;
}

/** The cursor goes inside the closing quote or parenthesis. */
function cursorIn({ syntax, text }: PadText): number {
  return syntax !== 'string' && /[")]$/.test(text) ? text.length - 1 : text.length;
}

class BuilderLifetime {
  builder?: Builder;
  /** What the last builder held when it was closed. */
  last?: PadText;
  /** The rx form that was left for another syntax. It comes back if its regexp is still the one. */
  private rx?: { regexp: string; text: string };

  constructor(private readonly ports: Ports) {
    const { background, pad } = ports;
    pad.onDidChangeFocus((hasFocus) => background.setContext(IN_BUILDER, hasFocus && this.builder !== undefined));
    pad.onDidClose(() => this.end());
    pad.setHoverProvider((offset) => this.explain(offset));
  }

  textFor(regexp: string, syntax: BuilderSyntax): PadText {
    const { builder } = this;
    if (builder?.syntax === 'rx') this.rx = { regexp: builder.regexp, text: builder.pad.buffer.text() };
    return { syntax, text: syntax === 'rx' && this.rx?.regexp === regexp ? this.rx.text : writeRegexp(regexp, syntax) };
  }

  /** Shows the builder, opening it if need be. Without `wanted`, its text stays. */
  *show({ frontend }: Context, target: Document, wanted?: PadText): Task {
    const { ports } = this;
    const pad = yield* ports.pad.show(wanted && BUILDER_LANGUAGES[wanted.syntax]);
    const { buffer } = pad;
    yield* frontend.switchToBuffer(buffer);
    ports.pad.readSelection(pad);
    if (wanted) {
      buffer.replace(0, buffer.size, wanted.text);
      buffer.deactivateMark();
      buffer.point = cursorIn(wanted);
      yield* frontend.flush();
    }
    const builder = (this.builder ??= new Builder(ports, pad, target));
    ports.background.setContext(IN_BUILDER, true);
    builder.syntax = wanted?.syntax ?? builder.syntax;
    if (builder.target !== target) builder.changeTarget(target);
    builder.update();
  }

  end(): void {
    const { builder } = this;
    if (!builder) return;
    this.last = { syntax: builder.syntax, text: builder.pad.buffer.text() };
    this.builder = undefined;
    builder.dispose();
    this.ports.background.setContext(IN_BUILDER, false);
  }

  private *explain(offset: number): ReturnType<Builder['explain']> {
    return this.builder && (yield* this.builder.explain(offset));
  }
}

export const lifetimeOf = perEditor((ports) => new BuilderLifetime(ports));

export function openBuilder({ ports }: Context): Builder {
  const { builder } = lifetimeOf(ports);
  if (!builder) throw userError('The regexp builder is not open. re-builder opens it');
  return builder;
}
