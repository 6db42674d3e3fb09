// The commands that search several buffers or files, one after another.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import { argumentOrRead, stringsArgument } from '../interaction/arguments';
import { inBuffer } from '../interaction/frontend';
import { readBuffers, readMatchingBuffers, readSeveral } from '../interaction/read-several';
import { BufferSequence, type Visit } from './buffer-sequence';
import type { Files, SearchContext } from './host';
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

function* readFiles(context: SearchContext, files: Files): Task<string[]> {
  const given = stringsArgument(context, 'files');
  if (given) return given;
  if (context.prefix === undefined && context.args.glob === undefined) {
    const candidates = (yield* files.list('**')).map((label) => ({ label }));
    if (candidates.length === 0) throw userError('The workspace has no files');
    return (yield* readSeveral(context, 'file', candidates)).map(({ label }) => label);
  }
  const prompt = {
    prompt: 'Search in files that match glob',
    history: 'file-name-history',
    placeholder: 'src/**/*.ts',
  };
  const glob = yield* argumentOrRead(context, 'glob', prompt);
  const matching = yield* files.list(glob);
  if (matching.length === 0) throw userError(`No file matches ${glob}`);
  return matching;
}

export function multiIsearchFiles(isRegexp: boolean): SearchCommand {
  return function* (context) {
    const { files } = context;
    if (!files) throw userError('There are no files here to search');
    const visits = [...new Set(yield* readFiles(context, files))].map((path) => () => files.visit(path));
    yield* searchSeveral(context, 'file', visits, isRegexp);
  };
}
