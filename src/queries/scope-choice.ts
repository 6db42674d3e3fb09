// The argument `within`, and `M-s f`, which picks it in a search or a prompt.
import { Quit, userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import { Within, WITHIN_PHRASES, type WithinName, withinPhrase } from '../engine/search/scope';
import type { Context } from '../interaction/frontend';
import { awaitAnswer } from '../interaction/progress';
import { choiceArgument } from '../interaction/prompts/arguments';
import type { Minibuffer, Prompt } from '../interaction/prompts/minibuffer';
import { readAnswer } from '../interaction/prompts/read-answer';
import { parentOf } from '../files/uris';
import { defunAtPoint, DefunScope } from './defun-scope';
import { GitScope } from './git-scope';

export const SELECT_SCOPE = 'M-s f';

export const SCOPE_BUTTON = {
  key: SELECT_SCOPE,
  description: `press ${SELECT_SCOPE}`,
  icon: 'filter',
  label: 'Choose where to look',
};

export const WITHIN_ARG = {
  within:
    'Where to look: `defun`, the `uncommitted` lines or those of the `branch`, all of the `uncommitted-files` or `branch-files`, or in a project, `with-ignored` files.',
};

/** What a command searches: the document that it is started in, several open ones, or the files in some folders. */
export type Searched = 'document' | 'documents' | { folders: readonly string[] };

const CHOICES: { key: string; name?: WithinName; icon: string; label: string }[] = [
  { key: 'd', name: 'defun', icon: 'symbol-method', label: 'This function' },
  { key: 'u', name: 'uncommitted', icon: 'diff', label: 'Uncommitted lines' },
  { key: 'b', name: 'branch', icon: 'git-branch', label: "The branch's lines" },
  { key: 'U', name: 'uncommitted-files', icon: 'files', label: 'Files with uncommitted lines' },
  { key: 'B', name: 'branch-files', icon: 'files', label: 'Files that the branch has changed' },
  { key: 'i', name: 'with-ignored', icon: 'eye', label: 'Ignored files too' },
  { key: 'e', icon: 'clear-all', label: 'Everywhere, as usual' },
];

/** It limits nothing. The listing of a project's files goes by its name. */
class WithIgnored extends Within {
  *spansIn({ size }: Buffer): Task<Span[]> {
    return [{ start: 0, end: size }];
  }

  *filesIn(): Task<undefined> {
    return undefined;
  }
}

/** Throws where there is no such scope, since looking everywhere instead could change anything. */
export function* findScope(context: Context, name: WithinName, searched: Searched): Task<Within> {
  if (name === 'defun') return new DefunScope(context.buffer, yield* defunAtPoint(context));
  if (name !== 'with-ignored') return yield* findGitScope(context, name, searched);
  if (typeof searched !== 'object') throw userError('Only a project command can take in ignored files');
  return new WithIgnored(name);
}

function* findGitScope({ buffer, frontend, ports }: Context, name: WithinName, searched: Searched): Task<Within> {
  if (!frontend.isTrusted) throw userError('Git does not run in a workspace that is not trusted');
  const scope = new GitScope(ports, name);
  const open = searched === 'document' ? [buffer] : ports.documents.all().filter(({ hasTab }) => hasTab);
  const folders =
    typeof searched === 'object' ? searched.folders : open.flatMap(({ uri }) => (uri ? parentOf(uri) : []));
  for (const folder of new Set(folders)) {
    const bases = yield* awaitAnswer(frontend, 'Git', scope.basesFor(folder, typeof searched === 'object'));
    if (bases?.length) return scope;
  }
  throw userError(
    searched === 'document' ? `${buffer.name} is not in a Git repository` : 'There is no Git repository here',
  );
}

/** One command hands another the scope itself, since point may have left the function by then. */
export function* withinArgument(context: Context, searched: Searched): Task<Within | undefined> {
  if (context.args.within instanceof Within) return context.args.within;
  const name = choiceArgument(context, 'within', Object.keys(WITHIN_PHRASES) as WithinName[]);
  return name && (yield* findScope(context, name, searched));
}

/** For searching again. A scope that has been stored is only its name. */
export function* renewedScope(
  context: Context,
  within: Within | WithinName | undefined,
  searched: Searched,
): Task<Within | undefined> {
  if (within === 'defun') throw userError('This list no longer knows its function: search again from there');
  return typeof within === 'string' ? yield* findScope(context, within, searched) : within?.renewed();
}

/** Undefined for the usual scope. */
export function* readScope(context: Context, searched: Searched, current?: Within): Task<Within | undefined> {
  const choices = CHOICES.filter(({ name }) => name !== 'with-ignored' || typeof searched === 'object');
  const items = choices.map(({ key, name, icon, label }) => ({
    key,
    label,
    icon: name === current?.name ? 'check' : icon,
    description: `press ${key}`,
  }));
  const pressed = yield* readAnswer(
    context,
    'Where to look',
    choices.map(({ key }) => key),
    items,
  );
  const { name } = choices.find(({ key }) => key === pressed)!;
  return name && (yield* findScope(context, name, searched));
}

/** Dims the rest of the text until the command ends. */
export function* showScope({ buffer, frontend }: Pick<Context, 'buffer' | 'frontend'>, within?: Within): Task {
  const edges = within
    ? [0, ...(yield* within.spansIn(buffer)).flatMap(({ start, end }) => [start, end]), buffer.size]
    : [];
  const outside = edges.flatMap((start, index) => (index % 2 === 0 ? [{ start, end: edges[index + 1] }] : []));
  frontend.highlight(
    'shadow',
    outside.filter(({ start, end }) => start < end),
  );
}

/** The scope of a command whose prompts are still open. */
export class ScopeChoice {
  private isShown = false;

  private constructor(
    private readonly context: Context,
    /** Undefined for a command that takes no scope. */
    private readonly searched: Searched | undefined,
    public within: Within | undefined,
  ) {}

  static *of(context: Context, searched: Searched | undefined): Task<ScopeChoice> {
    return new ScopeChoice(context, searched, searched && (yield* withinArgument(context, searched)));
  }

  /** C-g in the menu goes back to the prompt. */
  *select(): Task {
    try {
      this.within = yield* readScope(this.context, this.searched!, this.within);
    } catch (error) {
      if (!(error instanceof Quit) || error.everything) throw error;
    }
  }

  *show(): Task {
    if ((this.isShown ||= this.within !== undefined)) yield* showScope(this.context, this.within);
  }

  /** `prompt` with the key, a button for it, and the scope's name after its first words. */
  addTo(prompt: Prompt): Prompt {
    if (!this.searched) return prompt;
    return {
      ...prompt,
      keys: { ...prompt.keys, [SELECT_SCOPE]: () => this.select() },
      preview: (text, minibuffer) => this.preview(prompt, text, minibuffer),
      adjustBox: (usual) => {
        const named = {
          ...usual,
          title: usual.title.replace(prompt.prompt, (words) => words + withinPhrase(this.within)),
        };
        const box = prompt.adjustBox?.(named) ?? named;
        return { ...box, buttons: [...(box.buttons ?? []), SCOPE_BUTTON] };
      },
    };
  }

  private *preview({ preview }: Prompt, text: string, minibuffer: Minibuffer): Task {
    yield* this.show();
    if (preview) yield* preview(text, minibuffer);
  }
}
