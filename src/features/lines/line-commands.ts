// The line commands as the user runs them: a prompt with a preview, then one edit and a count.
import { spend, type Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import {
  copyLines,
  deleteLines,
  flushedLines,
  howMany,
  type LineFinder,
  matchingLines,
  unmatchedLines,
} from '../../engine/lines/matching-lines';
import type { Regexp } from '../../engine/regexp/types';
import type { MatchSource } from '../../engine/search/matches';
import { matchSource } from '../../engine/search/query';
import { spansFor } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { readQuery, showMatches, showSpans } from '../../queries/read-query';

interface LineCommand {
  prompt: string;
  find: LineFinder;
  deletes?: boolean;
  copies?: boolean;
  /** The first word of its message. Emacs's keep-lines has none. */
  done?: string;
}

const LINE_COMMANDS = {
  keep: { prompt: 'Keep lines containing match for regexp', find: unmatchedLines, deletes: true },
  flush: { prompt: 'Flush lines containing match for regexp', find: flushedLines, deletes: true, done: 'Deleted' },
  kill: {
    prompt: 'Kill lines containing match for regexp',
    find: flushedLines,
    deletes: true,
    copies: true,
    done: 'Killed',
  },
  copy: { prompt: 'Copy lines containing match for regexp', find: matchingLines, copies: true, done: 'Copied' },
} satisfies Record<string, LineCommand>;

/** Two selections can share a line, which is taken once. */
function* linesIn({ buffer, regexp, filter }: MatchSource<Regexp>, ranges: Span[], find: LineFinder): Task<Span[]> {
  const lines: Span[] = [];
  for (const { start, end } of ranges) {
    const from = Math.max(start, lines.at(-1)?.end ?? start);
    if (from < end) for (const found of yield* find(buffer, regexp, { start: from, end }, filter)) lines.push(found);
  }
  return lines;
}

function* countLines(buffer: Buffer, spans: Span[]): Task<number> {
  let count = 0;
  for (const { start, end } of spans) {
    for (let at = start; at < end; at = buffer.lineEnd(at) + 1, count++) if (spend(20)) yield;
  }
  return count;
}

export function* lineCommand(context: Context, name: keyof typeof LINE_COMMANDS): Task {
  const { buffer, settings, frontend } = context;
  const { prompt, find, deletes, copies, done }: LineCommand = LINE_COMMANDS[name];

  function* preview(source: MatchSource<Regexp>, ranges: Span[]): Task {
    const lines = yield* linesIn(source, ranges, find);
    showSpans(context, deletes ? 'preview' : 'lazy-highlight', lines);
    frontend.message(`${counted(yield* countLines(buffer, lines), 'line')} would be ${deletes ? 'deleted' : 'copied'}`);
  }

  const ifEmpty = find === flushedLines ? 'With nothing typed, every line matches and RET deletes them all' : undefined;
  const query = yield* readQuery(context, { prompt, preview, ifEmpty, scope: 'rest', searched: 'document' });
  const ranges = yield* spansFor(query, buffer);
  const lines = yield* linesIn(matchSource(query, buffer, settings), ranges, find);
  if (copies && lines.length > 0) yield* frontend.writeClipboard(copyLines(buffer, lines).text);
  buffer.deactivateMark();
  if (query.scope !== 'buffer') buffer.point = ranges[0].start;
  if (deletes) yield* deleteLines(buffer, lines);
  frontend.message(done ? `${done} ${counted(lines.length, 'matching line')}` : '');
}

export function* howManyCommand(context: Context): Task {
  const { buffer, settings, frontend } = context;

  function* report({ regexp, filter }: MatchSource<Regexp>, ranges: Span[]): Task {
    let count = 0;
    for (const range of ranges) count += yield* howMany(buffer, regexp, range, filter);
    frontend.message(counted(count, 'occurrence'));
  }

  function* preview(source: MatchSource<Regexp>, ranges: Span[]): Task {
    yield* showMatches(frontend, source, ranges);
    yield* report(source, ranges);
  }

  const query = yield* readQuery(context, {
    prompt: 'How many matches for regexp',
    preview,
    scope: 'rest',
    searched: 'document',
  });
  yield* report(matchSource(query, buffer, settings), yield* spansFor(query, buffer));
}
