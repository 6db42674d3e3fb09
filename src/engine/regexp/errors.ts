// Invalid regexps, and the limits on valid ones.
import { EmacsError } from '../../base/errors';

/** A part of a regexp's source, in UTF-16 units. */
export interface SourceSpan {
  start: number;
  end: number;
}

export const PREMATURE_END = 'Premature end of regular expression';
export const INVALID = 'Invalid regular expression';

export class InvalidRegexp extends EmacsError {
  /** The construct at fault runs from `position` to `end`. */
  readonly position: number;
  readonly end: number;

  constructor(message: string, span: SourceSpan) {
    super('invalid-regexp', message);
    this.position = span.start;
    this.end = span.end;
  }
}

/** A fault in the definition of a named regexp. Its span is where that regexp is used. */
export class InvalidDefinition extends InvalidRegexp {}

/** Runs `work` on the definition of a named regexp. A fault is reported at `use`, with the name that holds it. */
export function inDefinition<T>(use: SourceSpan & { name: string }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InvalidRegexp)) throw error;
    const context = error instanceof InvalidDefinition ? '' : `Invalid definition of [[:${use.name}:]]: `;
    throw new InvalidDefinition(context + error.message, use);
  }
}

export const LIMITS = {
  characters: 250_000,
  'levels of nesting': 400,
  groups: 10_000,
  'different large sets': 1000,
  'steps once its counts are written out': 400_000,
};

/** The highest count in `\{m,n\}`, as in Emacs. */
export const MAX_COUNT = 65_535;

export function checkLimit(name: keyof typeof LIMITS, amount: number, span: SourceSpan): void {
  if (amount > LIMITS[name]) throw new InvalidRegexp(`Regular expression too big: over ${LIMITS[name]} ${name}`, span);
}
