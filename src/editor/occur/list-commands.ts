// The commands in a list, and `next-error` from outside it.
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { OCCUR_EDITING } from '../../features/occur';
import { argument } from '../../interaction/arguments';
import type { EditorContext, Feature } from '../services';
import { roundTrip, run, setContext } from '../workbench';
import { carry } from './carry';
import type { OccurList } from './list';
import { lists } from './lists';
import { moveOver, readPosition, visit } from './visit';

function thisList({ frontend }: EditorContext): OccurList {
  const list = lists.at(frontend.editor?.document.uri);
  if (!list) throw userError('This works only in an occur list');
  readPosition(list);
  return list;
}

function* show({ frontend }: EditorContext, list: OccurList, focus: boolean): Task {
  yield* frontend.asOwnAction(() => visit(frontend.services, list, focus).then(roundTrip));
}

/** As in Emacs, the first step leaves the line, and the others go from match to match. */
function* nextError(context: EditorContext, direction: number, focus: boolean, fromTop = false): Task {
  const list = lists.at(context.frontend.editor?.document.uri) ?? lists.latest;
  if (!list) throw userError('There is no list of matches to step through');
  const count = direction * Math.trunc(context.prefix ?? 1);
  const line = fromTop ? 0 : readPosition(list).line;
  if (count !== 0) moveOver(list, { line, character: count > 0 ? Infinity : 0 }, count);
  yield* show(context, list, focus);
}

function* moveInList(context: EditorContext, direction: number): Task {
  const list = thisList(context);
  moveOver(list, list.position, direction * Math.trunc(context.prefix ?? 1));
  if (list.follows) yield* show(context, list, false);
}

export function noteEditing(list: OccurList, isEditing = list.isEditing): void {
  list.isEditing = isEditing;
  setContext(OCCUR_EDITING, isEditing);
}

function* finishEditing({ frontend }: EditorContext, list: OccurList): Task {
  if (list.isEditing) yield* wait(carry(frontend.services, list, frontend.editor!.document));
}

export const listHandlers: Feature['handlers'] = {
  'next-error': (context) => nextError(context, 1, true),
  'previous-error': (context) => nextError(context, -1, true),
  'first-error': (context) => nextError(context, 1, true, true),
  'next-error-no-select': (context) => nextError(context, 1, false),
  'previous-error-no-select': (context) => nextError(context, -1, false),
  'occur-next': (context) => moveInList(context, 1),
  'occur-prev': (context) => moveInList(context, -1),
  'occur-mode-goto-occurrence': (context) => show(context, thisList(context), true),
  'occur-mode-display-occurrence': (context) => show(context, thisList(context), false),

  *'next-error-follow-minor-mode'(context) {
    const list = thisList(context);
    list.follows = !list.follows;
    context.frontend.message(`Moving in the list ${list.follows ? 'now shows' : 'no longer shows'} each match`);
  },

  *'revert-buffer'(context) {
    const list = thisList(context);
    yield* finishEditing(context, list);
    yield* list.contents.redo(context, list.name);
  },

  *'occur-rename-buffer'(context) {
    const list = thisList(context);
    if (list.isGrowing) throw userError('The search is still running');
    const wanted = (argument(context, 'name', 'string') || `*Occur: ${list.contents.subject}*`).replaceAll('/', '∕');
    if (wanted === list.name) return;
    yield* finishEditing(context, list);
    yield* lists.show(context, lists.freeName(wanted), list.contents, { replacing: list, line: list.position.line });
  },

  *'quit-window'(context) {
    const list = thisList(context);
    yield* finishEditing(context, list);
    yield* context.frontend.asOwnAction(() => run('workbench.action.closeActiveEditor').then(roundTrip));
  },

  *'occur-edit-mode'(context) {
    const list = thisList(context);
    if (list.isGrowing) throw userError('The search is still running; C-g stops it');
    if (list.contents.origins.size === 0) throw userError('This list has no lines to edit');
    noteEditing(list, true);
    // A change of the file's permissions would reach the editor some keys later. This is at once.
    yield* wait(run('workbench.action.files.setActiveEditorWriteableInSession'));
    context.frontend.message('Editing: each change goes to its source line. C-c C-c ends');
  },

  *'occur-cease-edit'(context) {
    const list = thisList(context);
    yield* finishEditing(context, list);
    yield* wait(run('workbench.action.files.setActiveEditorReadonlyInSession'));
    noteEditing(list, false);
  },
};
