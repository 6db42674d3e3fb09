// The commands that search several buffers or files, one after another.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { inBuffer } from '../../interaction/frontend';
import { readBuffers, readMatchingBuffers, readSeveral } from '../../interaction/read-several';
import { BufferSequence } from './buffer-sequence';
import type { SearchContext, Visit } from './host';
import { type SearchCommand, startSearch } from './start';

function* searchSeveral(context: SearchContext, kind: 'buffer' | 'file', visits: Visit[], isRegexp: boolean): Task {
  const sequence = new BufferSequence(kind, visits, context.settings['multi-isearch-pause']);
  const inFirst = { ...context, ...(yield* inBuffer(context, yield* sequence.first())) };
  inFirst.buffer.deactivateMark();
  inFirst.buffer.point = inFirst.buffer.pointMin;
  const mode = isRegexp ? 'regexp' : inFirst.settings['search-default-mode'];
  yield* startSearch(inFirst, { forward: true, mode, sequence });
}

export function multiIsearchBuffers(isRegexp: boolean): SearchCommand {
  return function* (context) {
    const byRegexp = context.prefix !== undefined || context.args.bufferRegexp !== undefined;
    const buffers = yield* (byRegexp ? readMatchingBuffers : readBuffers)(context);
    const visits = buffers.map(
      (buffer): Visit =>
        function* () {
          return buffer;
        },
    );
    yield* searchSeveral(context, 'buffer', visits, isRegexp);
  };
}

export function multiIsearchFiles(isRegexp: boolean): SearchCommand {
  return function* (context) {
    const listed = context.listFiles ? yield* context.listFiles() : [];
    if (listed.length === 0) throw userError('No files to search');
    const areChosen = (context.prefix ?? context.args.glob ?? context.args.files) !== undefined;
    const files = areChosen ? listed : yield* readSeveral(context, 'file', listed);
    yield* searchSeveral(
      context,
      'file',
      files.map(({ visit }) => visit),
      isRegexp,
    );
  };
}
