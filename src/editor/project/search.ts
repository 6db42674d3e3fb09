// `project-search`: stops at each match.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { matchSpan, searchForward } from '../../engine/buffer/search';
import { widthOf } from '../../engine/characters/code-points';
import { compileQuery } from '../../engine/search/query';
import { flash } from '../../features/occur/paint';
import { readOccurQuery } from '../../features/occur/read-search';
import type { EditorContext } from '../feature';
import { CONTINUE_HINT, showFile, startFileLoop } from './file-loop';
import { type Compile, Scan } from './scan';
import { readScope, scopePhrase } from './scope';
import { showNotes } from './summary';

export function* projectSearch(first: EditorContext): Task {
  const { services } = first.frontend;
  const scope = yield* readScope(first);
  const query = yield* readOccurQuery(first, `Search${scopePhrase(scope)} (regexp)`);
  const compile: Compile = (buffer, settings) => compileQuery(query, buffer, settings);
  const scan = new Scan(services, scope, compile);
  let found = { name: '', start: -1, end: -1 };

  yield* startFileLoop(first, scan, {
    *inFile(context, { file, document, from }) {
      const pair = services.documents.of(document);
      const { buffer } = pair;
      const isStuck = found.name === file.name && found.start === from && found.end === from;
      const start = isStuck ? from + widthOf(buffer.charAfter(from)) : from;
      const regexp = compile(buffer, services.settings.applyTo(buffer, document));
      const match = start <= buffer.pointMax && (yield* searchForward(buffer, regexp, start));
      if (!match) return true;
      yield* showFile(context, document);
      found = { name: file.name, ...matchSpan(match) };
      buffer.deactivateMark();
      buffer.point = found.end;
      flash(services.ports, services.ports.documents.of(document), found);
      return false;
    },

    report({ frontend }, ending) {
      if (ending !== 'finished')
        return frontend.message(`${ending === 'quit' ? 'Quit' : `Found in ${found.name}`}; ${CONTINUE_HINT}`);
      frontend.message(`Searched ${counted(scan.count, 'file')}; no ${found.name ? 'more ' : ''}matches`);
      void showNotes(scan.notes, 'not searched');
    },
  });
}
