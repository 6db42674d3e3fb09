import type { SyntaxTable } from '../characters/syntax-table';
import type { Span } from './span';

/** Neighbouring lines of some text, as a list shows them: each behind a margin, such as its number. */
export interface Excerpt {
  /** In order. Between two of them lie a line end and a margin. */
  rows: ExcerptRow[];
  language?: string;
  syntaxTable: SyntaxTable;
}

export interface ExcerptRow extends Span {
  /** Is called before a replacement joins it to the row above. */
  onJoin(): void;
}
