// The problems that the editor knows of, under the names of Emacs's Flymake.
import { userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { type Context, inBuffer } from '../../interaction/frontend';
import type { Diagnostic, Position } from '../../interaction/ports/languages';
import { projectFiles } from '../../files/file-modes';
import { openFile } from '../../files/open-file';
import { listSource } from '../../lists/list-search';
import { documentOf } from '../../lists/origin';
import { flash } from '../../lists/paint';
import { comparePositions, inFileOrder, listLocations, nameOf, noteOf, spanFinder } from './list-locations';

const ofProblems = listSource('diagnostics', listProblems);

/** Those of one document, or without `uri`, all. */
function* listProblems(context: Context, { uri }: { uri?: string }, name: string): Task {
  const { ports, frontend } = context;
  const locations = inFileOrder(ports.languages.diagnostics().filter((problem) => !uri || problem.uri === uri));
  const where = uri ? ` in ${nameOf(ports, uri)}` : '';
  const count = yield* listLocations(
    context,
    {
      locations,
      header: `for problems${where}`,
      subject: `problems${where}`,
      queries: [],
      search: ofProblems({ uri }),
      matchFor: ({ message, severity }, span) => ({ ...span, note: noteOf(message, severity === 'error') }),
    },
    name,
  );
  frontend.message(count > 0 ? counted(count, 'problem') + where : `No extension reports a problem${where}`);
}

export function showBufferDiagnostics(context: Context): Task {
  return listProblems(context, { uri: documentOf(context.ports.documents, context.buffer).uri }, '*Problems*');
}

export function showProjectDiagnostics(context: Context): Task {
  return listProblems(context, {}, '*Problems*');
}

/** It goes on into other files, and round. */
export function* gotoProblem(context: Context, direction: number): Task {
  const { buffer, ports, prefix = 1 } = context;
  const problems = inFileOrder(ports.languages.diagnostics()).filter(
    (problem, index, all) => index === 0 || orderOf(all[index - 1], problem.uri, problem.start) !== 0,
  );
  if (problems.length === 0) throw userError('There is no list of matches to step through, and no problem');
  const lineStart = buffer.lineStart(buffer.point, 0);
  const here = { line: countNewlines(buffer.substring(0, lineStart)), column: buffer.point - lineStart };
  const count = direction * Math.trunc(prefix);
  const passed = problems.filter((problem) => orderOf(problem, buffer.uri ?? '', here) < (count > 0 ? 1 : 0)).length;
  const problem = problems.at((passed + count - Number(count > 0)) % problems.length)!;
  const document = yield* openFile(
    ports,
    projectFiles(ports, [{ uri: problem.uri, name: nameOf(ports, problem.uri) }])[0],
  );
  const there = (yield* inBuffer(context, document.buffer)).buffer;
  const span = spanFinder(there)(problem) ?? { start: there.size, end: there.size };
  if (there.clamp(span.start) !== span.start) there.widen();
  there.deactivateMark();
  there.point = span.start;
  flash(ports, document, span);
  context.frontend.message(
    `${problems.indexOf(problem) + 1}/${problems.length} ${noteOf(problem.message, false)?.text ?? ''}`,
  );
}

/** -1, 0 or 1, as the problem comes before the place, at it or after it. */
function orderOf(problem: Diagnostic, uri: string, position: Position): number {
  return problem.uri === uri ? Math.sign(comparePositions(problem.start, position)) : problem.uri < uri ? -1 : 1;
}
