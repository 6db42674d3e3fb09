// A box that an extension has opened.
import type { Box } from '../../../src/interaction/frontend';
import { MOTIONS } from './motions';
import type { Reports } from './reports';

export class QuickPick {
  value = '';
  caret = 0;

  constructor(
    readonly id: number,
    /** Its `value` and `caret` count for nothing. */
    public content: Box,
    private readonly reports: Reports,
  ) {}

  setValue(value: string, caret: number) {
    if (value !== this.value) this.reports.boxValue.fire({ id: this.id, value });
    Object.assign(this, { value, caret });
  }

  type(text: string) {
    this.replace(this.caret, this.caret, text);
  }

  /** Does what one of an editor's commands does there. */
  run(command: string | undefined) {
    const { value, caret } = this;
    if (command === 'deleteLeft') this.replace(MOTIONS.cursorLeft(value, caret), caret, '');
    else if (command === 'deleteRight') this.replace(caret, MOTIONS.cursorRight(value, caret), '');
    else if (command && /Left|Right|Home|End/.test(command)) this.caret = MOTIONS[command]?.(value, caret) ?? caret;
  }

  private replace(start: number, end: number, text: string) {
    this.setValue(this.value.slice(0, start) + text + this.value.slice(end), start + text.length);
  }
}
