// A menu of the keys that work where the user is, made from the command table. Pressing one of them runs its command.
import { Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Area, Binding } from '../../interaction/command-table';
import type { BoxItem, Context } from '../../interaction/frontend';
import { bindingsOf } from '../../interaction/keys/global-keymap';
import { isQuit, keyOf } from '../../interaction/keys/input';
import { readKeySequence } from '../../interaction/keys/key-sequence';
import { browse } from '../../interaction/prompts/browse';

interface Entry {
  name: string;
  title: string;
  group: string;
  /** Whole key sequences. */
  keys: string[];
}

const PREFIX_KEY = 'M-s';
const MENU_COMMANDS = ['describe-prefix-bindings', 'describe-mode'];
const HOW_TO = 'Press a key, or choose a row with the arrows. Esc closes this.';
/** The start of a title that says where its command works, as in `In a List: Drop the Row`. */
const WHERE = /^(In [^:]+): /;
/** Em spaces keep their width in a row. */
const GAP = '\u2003';

export function* describePrefixBindings(context: Context, areas: readonly Area[]): Task {
  const entries = entriesOf(context, areas, ({ keys }) => keys.startsWith(`${PREFIX_KEY} `));
  yield* runMenu(context, entries, [PREFIX_KEY]);
}

/** The keys that belong to this kind of editor, or where there are none, all. */
export function* describeMode(context: Context, areas: readonly Area[]): Task {
  const own = entriesOf(context, areas, ({ language, context: where }) => Boolean(language ?? where));
  const where = own.map(({ title }) => WHERE.exec(title)?.[1]).find(Boolean);
  const entries = own.length > 0 ? own : entriesOf(context, areas, () => true);
  yield* runMenu(context, entries, [], `Keys ${where?.toLowerCase() ?? 'that work here'}`);
}

function entriesOf({ frontend }: Context, areas: readonly Area[], isWanted: (binding: Binding) => boolean): Entry[] {
  const keymap = frontend.globalKeymap();
  // The table starts with the general commands, which few come here for.
  return [...areas.slice(1), areas[0]].flatMap(({ title: group, commands }) =>
    Object.entries(commands).flatMap(([name, command]) => {
      const bindings = bindingsOf(command).filter((binding) => keymap[binding.keys] === name && isWanted(binding));
      // In the menu, C-g only closes it.
      const keys = [...new Set(bindings.map((binding) => binding.keys))].filter((sequence) => sequence !== 'C-g');
      return keys.length > 0 && !MENU_COMMANDS.includes(name) ? [{ name, title: command.title, group, keys }] : [];
    }),
  );
}

/** The entries whose keys start with `prefix`, each with the rest of those keys. */
function after(prefix: readonly string[], entries: readonly Entry[]): Entry[] {
  const start = prefix.map((key) => `${key} `).join('');
  return entries.flatMap((entry) => {
    const keys = entry.keys.flatMap((sequence) => (sequence.startsWith(start) ? [sequence.slice(start.length)] : []));
    return keys.length > 0 ? [{ ...entry, keys }] : [];
  });
}

function rowsOf(entries: readonly Entry[]): BoxItem[] {
  return entries.map(({ name, title, group, keys }, index) => {
    const shown = keys.join(' or ');
    const starts = keys.map((_, at) => keys.slice(0, at).reduce((sum, sequence) => sum + `${sequence} or `.length, 0));
    return {
      label: shown + GAP + title.replace(WHERE, ''),
      matches: starts.map((start, at) => ({ start, end: start + keys[at].length })),
      description: name,
      heading: group === entries[index - 1]?.group ? undefined : group,
    };
  });
}

function* runMenu({ frontend, prefix: prefixArgument }: Context, all: Entry[], first: string[], title = ''): Task {
  if (all.length === 0) throw userError('The setting emacs-search.keymap leaves no such keys');
  for (let prefix = first, placeholder = HOW_TO; ;) {
    const entries = after(prefix, all);
    const nextKeys = entries.flatMap(({ keys }) => keys.map((sequence) => sequence.split(' ')[0]));
    const box = {
      title: prefix.length > 0 ? `Keys after ${prefix.join(' ')}` : title,
      placeholder,
      items: rowsOf(entries),
    };
    const { name: next, inputs } = yield* readKeySequence(
      { read: (view) => browse(frontend, view, box) },
      { anyKey: true, keepScroll: true },
      Object.fromEntries(nextKeys.map((key) => [key, key])),
    );
    const [input] = inputs;
    const chosen =
      input.kind === 'pick' ? entries[input.index] : entries.find(({ keys }) => next && keys.includes(next));
    if (chosen) return frontend.unread({ kind: 'command', name: chosen.name, args: { prefixArgument } });
    if (isQuit(input)) throw new Quit();
    if (input.kind !== 'key') return frontend.unread(input);
    placeholder = HOW_TO;
    if (next) prefix = [...prefix, next];
    else if (keyOf(input) === 'DEL' && prefix.length > first.length) prefix = prefix.slice(0, -1);
    else placeholder = `${[...prefix, ...inputs.map(keyOf)].join(' ')} is undefined. Esc closes this.`;
  }
}
