// The commands that search several buffers or files, one after another.
import { userError } from '../../../base/errors';
import { interruptibly } from '../../../base/run-tasks';
import type { Task } from '../../../base/task';
import { type Context, inBuffer } from '../../../interaction/frontend';
import { readBuffers, readMatchingBuffers, readSeveral } from '../../../interaction/prompts/read-several';
import { FileModes } from '../../../files/file-modes';
import { readFileSet } from '../../../files/finding/file-set';
import { listFiles } from '../../../files/finding/find-files';
import { openFile } from '../../../files/open-file';
import { uriIn } from '../../../files/uris';
import { withinArgument } from '../../../queries/scope-choice';
import { BufferSequence, type Visit } from '../buffer-sequence';
import { type SearchCommand, startSearch } from './start';

function* searchSeveral(context: Context, kind: 'buffer' | 'file', visits: Visit[], isRegexp: boolean): Task {
  const sequence = new BufferSequence(kind, visits, context.settings['multi-isearch-pause']);
  const args = { ...context.args, within: yield* withinArgument(context, 'documents') };
  const inFirst = { ...(yield* inBuffer(context, yield* sequence.first())), args };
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

/** The files that the command's arguments name, or all. With a prefix argument it asks for a glob. */
function* filesToSearch(context: Context): Task<{ label: string; visit: Visit }[]> {
  const { ports } = context;
  const modes = new FileModes(ports.project);
  const { files } = yield* interruptibly(listFiles(ports, yield* readFileSet(context)));
  return files.map(({ searchPath: { root, prefix }, path }) => ({
    label: prefix + path,
    *visit() {
      return (yield* openFile(ports, { uri: uriIn(root, path), name: prefix + path, mode: modes.ofPath(root, path) }))
        .buffer;
    },
  }));
}

export function multiIsearchFiles(isRegexp: boolean): SearchCommand {
  return function* (context) {
    const listed = yield* filesToSearch(context);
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
