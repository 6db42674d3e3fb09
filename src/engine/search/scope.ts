// The part of a buffer that a search takes.
import { partitionPoint } from '../../base/binary-search';
import type { Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';
import type { MatchFilter } from './matches';

/** The selections, the text beyond point, or all that is accessible. */
export type Scope = 'selection' | 'rest' | 'buffer';

/** By the values of the argument `within`, how a prompt or a heading names each. */
export const WITHIN_PHRASES = {
  defun: ' in this function',
  uncommitted: ' in uncommitted lines',
  branch: " in the branch's lines",
  'uncommitted-files': ' in uncommitted files',
  'branch-files': " in the branch's files",
  'with-ignored': ' with ignored files',
};

export type WithinName = keyof typeof WITHIN_PHRASES;

/** A scope that takes some finding out, and can span files: a function, or what has changed since a commit. */
export abstract class Within {
  constructor(readonly name: WithinName) {}

  /** In order and apart. The buffer's `uri` says whose text it has. */
  abstract spansIn(buffer: Buffer): Task<readonly Span[]>;

  /** The URIs of the only files in these folders that can have spans. Undefined if any can. */
  abstract filesIn(folders: readonly string[]): Task<string[] | undefined>;

  /** The same scope as it is by now, for searching again. */
  renewed(): Within {
    return this;
  }

  /** A history keeps the argument that gives it. */
  toJSON(): WithinName {
    return this.name;
  }
}

export function withinPhrase(within: Within | undefined): string {
  return within ? WITHIN_PHRASES[within.name] : '';
}

/** In order. There is always at least one: a selection that has gone counts as an empty one. */
export function spansOf(scope: Scope | undefined, buffer: Buffer, backward = false): Span[] {
  const { point, pointMin, pointMax } = buffer;
  if (!scope || scope === 'buffer') return [{ start: pointMin, end: pointMax }];
  if (scope === 'rest') return [backward ? { start: pointMin, end: point } : { start: point, end: pointMax }];
  const regions = buffer.regions();
  return regions.length > 0 ? regions : [{ start: point, end: point }];
}

/** As `spansOf`, but only what lies `within` too. */
export function* spansFor(
  { scope, within }: { scope?: Scope; within?: Within },
  buffer: Buffer,
  backward = false,
): Task<Span[]> {
  if (!within) return spansOf(scope, buffer, backward);
  const limits = yield* within.spansIn(buffer);
  const spans = spansOf(scope, buffer, backward)
    .flatMap((span) =>
      limits.map(({ start, end }) => ({ start: Math.max(start, span.start), end: Math.min(end, span.end) })),
    )
    .filter(({ start, end }) => start < end);
  return spans.length > 0 ? spans : [{ start: buffer.point, end: buffer.point }];
}

/** Lets the matches pass that lie wholly in one span. It stays right while the buffer is edited. */
export function withinFilter(buffer: Buffer, within: Within | undefined): MatchFilter | undefined {
  if (!within) return undefined;
  let known: { revision: Buffer['revision']; spans: readonly Span[] } | undefined;
  return function* ([start, end]) {
    const { revision } = buffer;
    if (known?.revision !== revision) known = { revision, spans: yield* within.spansIn(buffer) };
    const { spans } = known;
    const span = spans[partitionPoint(spans.length, (index) => spans[index].start <= start) - 1];
    // What follows a span's last line end is the next line.
    return span !== undefined && end <= span.end && (start < span.end || buffer.lineStart(start) < start);
  };
}
