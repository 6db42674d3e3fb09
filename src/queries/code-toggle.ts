// `M-s $` in a prompt: whether its text is a code pattern.
import { findHoles } from '../engine/code-patterns/holes';
import { compileQuery, type SearchMode } from '../engine/search/query';
import type { BoxItem, Context } from '../interaction/frontend';
import { findsSomething, TAKE_HINT } from '../interaction/prompts/hints';
import type { Prompt } from '../interaction/prompts/minibuffer';

export const TOGGLE_CODE = 'M-s $';
export const CASE_COUNTS = 'Case always counts in a code pattern';
/** The texts with holes that were last used as code patterns. One that is recalled brings that mode along. */
const HISTORY = 'code-pattern-history';

export class CodeToggle {
  /** Undefined until an argument or the user has chosen. */
  private chosen: boolean | undefined;

  constructor(
    private readonly context: Context,
    private readonly given?: SearchMode,
  ) {
    this.chosen = given && given === 'code';
  }

  isOn(text: string): boolean {
    return this.chosen ?? this.context.history.get(HISTORY).includes(text);
  }

  /** Undefined stands for the command's usual mode. */
  modeFor(text: string): SearchMode | undefined {
    return this.isOn(text) ? 'code' : this.given === 'code' ? undefined : this.given;
  }

  /** For a text that came as an argument, which means the same whatever was typed before. */
  ignoreHistory(): void {
    this.chosen ??= false;
  }

  /** Call this with the answer. */
  settle(text: string): void {
    const { history, settings } = this.context;
    this.chosen = this.isOn(text);
    const known = history.get(HISTORY);
    if (this.chosen && findHoles(text).length > 0) history.add(HISTORY, text, settings['history-length']);
    else if (known.includes(text))
      history.set(
        HISTORY,
        known.filter((entry) => entry !== text),
      );
  }

  /** `prompt` with the key, a button for it, and a hint. `patternIn` gives the pattern that a text stands for. */
  addTo(prompt: Prompt, patternIn = (text: string): string => text || (prompt.default ?? '')): Prompt {
    return {
      ...prompt,
      keys: { ...prompt.keys, [TOGGLE_CODE]: ({ text }) => this.toggle(text && patternIn(text)) },
      items: (text) => {
        const [usual, hint] = [prompt.items?.(text) ?? [], this.hint(patternIn(text))];
        // Its brackets are then no JavaScript groups to respell.
        return hint ? [...usual.filter(({ key }) => key !== TAKE_HINT), hint] : usual;
      },
      adjustBox: (usual) => {
        const isOn = this.isOn(patternIn(usual.value));
        const title = isOn ? usual.title.replace(prompt.prompt, asCodePrompt) : usual.title;
        const box = prompt.adjustBox?.({ ...usual, title }) ?? { ...usual, title };
        const label = isOn ? 'Stop reading it as a code pattern' : 'Read it as a code pattern';
        const button = { key: TOGGLE_CODE, description: `press ${TOGGLE_CODE}`, icon: 'code', label };
        return { ...box, buttons: [...(box.buttons ?? []), button] };
      },
    };
  }

  /** Before anything is typed, the first press turns it on, though the default be a code pattern. */
  private toggle(typed: string): void {
    this.chosen = !this.isOn(typed);
  }

  private hint(text: string): BoxItem | undefined {
    const { buffer, settings } = this.context;
    if (this.isOn(text) || !/[([{]/.test(text) || findHoles(text).length === 0) return undefined;
    if (!findsSomething(buffer, () => compileQuery({ text, mode: 'code', caseFold: false }, buffer, settings)))
      return undefined;
    const description = `(${TOGGLE_CODE} or a click reads it so)`;
    return { label: 'This has matches as a code pattern', icon: 'lightbulb', key: TOGGLE_CODE, description };
  }
}

function asCodePrompt(prompt: string): string {
  const renamed = prompt.replace(/\bregexp\b/, 'code pattern').replace(/^(Regexp|RE)\b/, 'Code pattern');
  return renamed === prompt ? `${prompt} (code pattern)` : renamed;
}
