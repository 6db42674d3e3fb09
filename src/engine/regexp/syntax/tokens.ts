// The constructs of a regexp, each with its place in the source.
import type { StepName } from '../../code/steps';
import type { SourceSpan } from '../errors';

export type Anchor =
  | 'line-start'
  | 'line-end'
  | 'buffer-start'
  | 'buffer-end'
  | 'point'
  | 'word-boundary'
  | 'not-word-boundary'
  | 'word-start'
  | 'word-end'
  | 'symbol-start'
  | 'symbol-end';

export type SetItem = SourceSpan & ({ type: 'range'; from: number; to: number } | { type: 'class'; name: string });

export type SetToken = SourceSpan & { type: 'set'; negated: boolean; items: SetItem[] };

/** `[[:code-NAME:]]` */
export type CodeToken = SourceSpan & { type: 'code'; step: StepName; level: number };

/** A construct with nothing inside it. */
export type Atom =
  | SetToken
  | CodeToken
  | (SourceSpan &
      (
        | { type: 'character'; codePoint: number }
        | { type: 'any' }
        | { type: 'syntax' | 'category'; name: string; negated: boolean }
        | { type: 'anchor'; anchor: Anchor }
        | { type: 'back-reference'; group: number; asCode?: boolean }
      ));

export type RepeatToken = SourceSpan & { type: 'repeat'; min: number; max: number; greedy: boolean };

/** `number` is there only when the source gives one, as in `\(?2:`. */
export type OpenToken = SourceSpan & { type: 'open'; shy: boolean; number?: number };

/** `[[:name:]]`, where the name is that of a whole regexp. */
export type NameToken = SourceSpan & { type: 'named-regexp'; name: string; definition: string };

export type Token = Atom | NameToken | RepeatToken | OpenToken | (SourceSpan & ({ type: 'close' } | { type: 'or' }));
