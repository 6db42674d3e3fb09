// The link between a regexp and the text that it was written as.
import { EmacsError } from '../../base/errors';
import type { Span } from '../../engine/buffer/span';

export interface Spelling {
  regexp: string;
  /** Where a stretch of the regexp stands in the text. The regexp of an rx form stands nowhere in it. */
  locate?(span: Span): Span;
}

/** What is wrong with the builder's text, and where. */
export class Fault extends EmacsError {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super('user-error', message);
  }
}
