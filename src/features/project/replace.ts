// `project-query-replace-regexp`: a query-replace in one file after another, and after `Y`, the rest without asking.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { fileSetPhrase, readFileSet } from '../../files/finding/file-set';
import { Scan } from '../../files/finding/scan';
import { checkRule, compileRule } from '../../replacing/compiled-job';
import { startReplace } from '../../replacing/in-files/replace-in-files';
import { SearchAhead } from './search-ahead';

export function* projectQueryReplace(context: Context): Task {
  const fileSet = yield* readFileSet(context);
  const job = yield* new SearchAhead(context, fileSet).readReplace({
    prompt: 'Query replace',
    suffix: fileSetPhrase(fileSet),
    regexp: context.args.mode === undefined || context.args.mode === 'regexp',
    ask: true,
  });
  // An invalid regexp is the user's to hear of, before it is taken for the fault of each file.
  checkRule(job, context);
  const scan = new Scan(context.ports, { ...fileSet, within: job.query.within }, (buffer, settings) =>
    compileRule(job, buffer, settings),
  );
  yield* startReplace(context, job, scan.files());
}
