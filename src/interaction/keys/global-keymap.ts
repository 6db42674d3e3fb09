// Which keys start which command.
import type { Settings } from '../../base/setting';
import type { Binding, Command, NamedCommand } from '../command-table';
import type { Keymap } from './keymap';

/** What decides whether a binding holds. */
export interface KeyScope {
  keymap: Settings['keymap'];
  language?: string;
  isSet(contextKey: string): boolean;
}

export function bindingsOf({ keys = [] }: Command): Binding[] {
  return keys.map((binding) => (typeof binding === 'string' ? { keys: binding } : binding));
}

/** The values of the `keymap` setting under which a binding holds. */
export function keymapsOf({ keys, language, context }: Binding): Settings['keymap'][] {
  if (language ?? context) return ['emacs', 'safe', 'none'];
  return /^C-(M-[sr]|[srux])( |$)/.test(keys) ? ['emacs'] : ['emacs', 'safe'];
}

function holds(binding: Binding, scope: KeyScope): boolean {
  const { language = scope.language, context } = binding;
  const inContext = !context || scope.isSet(context.replace(/^!/, '')) !== context.startsWith('!');
  return inContext && language === scope.language && keymapsOf(binding).includes(scope.keymap);
}

export function globalKeymap(commands: readonly NamedCommand[], scope: KeyScope): Keymap {
  const entries = commands.flatMap((command) =>
    bindingsOf(command)
      .filter((binding) => holds(binding, scope))
      .map(({ keys }) => [keys, command.name]),
  );
  return Object.fromEntries(entries);
}
