// The selection or the symbol at point as something to look for. The editor's context menu works with this.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import { symbolAt } from '../engine/buffer/things';
import { foldsCase, type Query } from '../engine/search/query';
import type { Context } from '../interaction/frontend';
import { queryArguments } from './query-arguments';

export function symbolQuery({ buffer, settings }: Context): Query {
  const symbol = symbolAt(buffer);
  if (!symbol) throw userError('No symbol at point');
  const text = buffer.substring(symbol.start, symbol.end);
  return { text, mode: 'symbol', caseFold: foldsCase(text, false, settings) };
}

export function thingQuery(context: Context): Query {
  const [region] = context.buffer.regions();
  if (!region) return symbolQuery(context);
  const text = context.buffer.substring(region.start, region.end);
  return { text, mode: 'literal', caseFold: foldsCase(text, false, context.settings) };
}

/** Runs a command over the whole document, with the thing at point as its argument `name`. */
export function* withThingAtPoint(context: Context, command: string, name: 'regexp' | 'from' = 'regexp'): Task {
  const args = queryArguments({ ...thingQuery(context), scope: 'buffer' }, name);
  yield* context.frontend.call(command, { ...args, ...context.args });
}
