// `project-search`: stops at each match.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { matchSpan } from '../../engine/buffer/search';
import { widthOf } from '../../engine/characters/code-points';
import { nextMatch } from '../../engine/search/matches';
import { compileQuery, matchSource } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { fileSetPhrase, readFileSet } from '../../files/finding/file-set';
import { type Compile, Scan } from '../../files/finding/scan';
import { showNotes } from '../../files/notes';
import { openFile } from '../../files/open-file';
import { CONTINUE_HINT, FileLoop } from '../../replacing/in-files/file-loop';
import { flash } from '../../lists/paint';
import { SearchAhead } from './search-ahead';

export function* projectSearch(first: Context): Task {
  const { ports } = first;
  const fileSet = yield* readFileSet(first);
  const { query, search } = yield* new SearchAhead(first, fileSet).read(`Search${fileSetPhrase(fileSet)} (regexp)`);
  // This command comes to each file when the user does, which may be much later.
  search?.stop();
  const compile: Compile = (buffer, settings) => compileQuery(query, buffer, settings);
  const scan = new Scan(ports, { ...fileSet, within: query.within }, compile);
  let found = { name: '', start: -1, end: -1 };

  yield* new FileLoop(scan.files(), {
    *inFile(context, file, loop) {
      const document = yield* openFile(ports, file);
      const { buffer } = document;
      const from = loop.startIn(buffer, context.buffer);
      const isStuck = found.name === file.name && found.start === from && found.end === from;
      const start = isStuck ? from + widthOf(buffer.charAfter(from)) : from;
      const match =
        start <= buffer.pointMax && (yield* nextMatch(matchSource(query, buffer, document.settings), start));
      if (!match) return true;
      const ends = [buffer.marker(match[0]), buffer.marker(match[1])];
      yield* context.frontend.switchToBuffer(buffer);
      found = { name: file.name, ...matchSpan(ends.map(({ position }) => position)) };
      buffer.deactivateMark();
      buffer.point = found.end;
      loop.stopAt(buffer);
      flash(ports, document, found);
      return false;
    },

    *report({ frontend }, ending) {
      if (ending instanceof Error) throw ending;
      if (ending !== 'finished')
        return frontend.message(`${ending === 'quit' ? 'Quit' : `Found in ${found.name}`}; ${CONTINUE_HINT}`);
      frontend.message(`Searched ${counted(scan.count, 'file')}; no ${found.name ? 'more ' : ''}matches`);
      showNotes(ports, scan.notes, 'not searched');
    },
  }).run(first);
}
