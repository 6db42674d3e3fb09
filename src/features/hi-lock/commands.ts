// The highlighting commands.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import { matchSource, type Query, querySource } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { argument, choiceArgument } from '../../interaction/prompts/arguments';
import { completingRead } from '../../interaction/prompts/completing-read';
import { symbolQuery, thingQuery } from '../../queries/at-point';
import { type QueryPrompt, readQuery } from '../../queries/read-query';
import { repaint } from './painter';
import {
  addPattern,
  facesByUse,
  HI_FACES,
  type HiFace,
  highlightsOf,
  type Pattern,
  patternsOf,
  removePatterns,
} from './patterns';

function* readFace(context: Context, asks: boolean): Task<HiFace> {
  const faces = facesByUse(context.buffer);
  const given = choiceArgument(context, 'face', HI_FACES);
  if (given ?? !asks) return given ?? faces[0];
  const choices = faces.map((label) => ({ label }));
  return (yield* completingRead(context, 'Highlight using face', choices)).label;
}

function labelOf({ buffer, settings }: Context, query: Query): string {
  return query.mode === 'char-fold' || query.mode === 'code' ? query.text : querySource(query, buffer, settings);
}

function* highlight(context: Context, query: Query, part: Pattern['part'], asks: boolean): Task {
  const { buffer, settings } = context;
  const { regexp, filter } = matchSource(query, buffer, settings);
  const isPart = part === 'lines' || (Number.isInteger(part) && part >= 0 && part <= regexp.groupCount);
  if (!isPart) throw userError(`The regexp has no group ${part}`);
  if (part !== 'lines' && (yield* searchForward(new Buffer(), regexp))) {
    throw userError('Regexp cannot match an empty string');
  }
  addPattern(buffer, { label: labelOf(context, query), regexp, filter, part, face: yield* readFace(context, asks) });
  repaint(context);
}

function unhighlight(context: Context, goes: (pattern: Pattern) => boolean): void {
  removePatterns(context.buffer, goes);
  repaint(context);
}

function* readAndHighlight(context: Context, prompt: QueryPrompt, part: Pattern['part']): Task {
  const query = yield* readQuery(context, { ...prompt, offersLast: true });
  yield* highlight(context, query, part, !context.settings['hi-lock-auto-select-face']);
}

export function highlightRegexp(context: Context): Task {
  const group = argument(context, 'group', 'number') ?? context.prefix ?? 0;
  return readAndHighlight(context, { prompt: 'Regexp to highlight' }, group);
}

export function highlightPhrase(context: Context): Task {
  return readAndHighlight(context, { prompt: 'Phrase to highlight', laxWhitespace: true }, 0);
}

export function highlightLines(context: Context): Task {
  return readAndHighlight(context, { prompt: 'Regexp to highlight' }, 'lines');
}

export function highlightSymbolAtPoint(context: Context): Task {
  return highlight(context, symbolQuery(context), 0, context.prefix !== undefined);
}

export function* toggleHighlightAtPoint(context: Context): Task {
  const query = thingQuery(context);
  const isSame = ({ label }: Pattern): boolean => label === labelOf(context, query);
  if (patternsOf(context.buffer).some(isSame)) unhighlight(context, isSame);
  else yield* highlight(context, query, 0, false);
}

export function* unhighlightRegexp(context: Context): Task {
  const { buffer } = context;
  if (patternsOf(buffer).length === 0) throw userError('No highlighting to remove');
  const removesAll = argument(context, 'all', 'boolean') ?? context.prefix !== undefined;
  const label = removesAll ? undefined : (argument(context, 'regexp', 'string') ?? (yield* readLabel(context)));
  unhighlight(context, (pattern) => label === undefined || pattern.label === label);
}

/** The pattern at point comes first, then the newest. Gives nothing for all of them. */
function* readLabel(context: Context): Task<string | undefined> {
  const { buffer } = context;
  const { point } = buffer;
  const line = { start: buffer.lineStart(), end: buffer.lineEnd() };
  const choices: { label: string; description?: string; pattern?: Pattern }[] = [];
  for (const pattern of patternsOf(buffer).toReversed()) {
    const spans = yield* highlightsOf(buffer, pattern, line, Infinity);
    const isAtPoint = spans.some(({ start, end }) => start <= point && point <= end);
    choices[isAtPoint ? 'unshift' : 'push']({ label: pattern.label, description: pattern.face, pattern });
  }
  if (choices.length > 1) choices.push({ label: 'All highlights' });
  return (yield* completingRead(context, 'Regexp to unhighlight', choices)).pattern?.label;
}
