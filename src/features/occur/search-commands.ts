// The commands that make a list from open documents.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Context } from '../../interaction/frontend';
import { readBuffers, readMatchingBuffers } from '../../interaction/prompts/read-several';
import { listIn } from '../../lists/lists';
import { documentOf } from '../../lists/origin';
import { readCollectSearch, readListSearch, thisBuffer } from './read-search';
import { listBuffers } from './search-buffers';

export function* occur(context: Context): Task {
  const search = yield* readListSearch(context, 'buffer');
  yield* listBuffers(context, search, [thisBuffer(context, search)]);
}

export function* occurCollect(context: Context): Task {
  const search = yield* readCollectSearch(context);
  yield* listBuffers(context, search, [thisBuffer(context, search)]);
}

export function* multiOccur(context: Context): Task {
  yield* occurIn(context, yield* readBuffers(context));
}

export function* multiOccurInMatchingBuffers(context: Context): Task {
  const pathOf = (buffer: Buffer): string => documentOf(context.ports.documents, buffer).path;
  const buffers = yield* readMatchingBuffers(context, context.prefix === undefined ? pathOf : undefined);
  yield* occurIn({ ...context, prefix: undefined }, buffers);
}

function* occurIn(context: Context, buffers: Buffer[]): Task {
  const others = buffers.filter((buffer) => !listIn({ ...context, buffer }));
  const isAmbiguous = new Set(buffers.map(({ name }) => name)).size < buffers.length;
  const searched = (others.length > 0 ? others : buffers).map((buffer) => ({
    buffer,
    name: isAmbiguous ? documentOf(context.ports.documents, buffer).name : undefined,
  }));
  yield* listBuffers(context, yield* readListSearch(context), searched);
}
