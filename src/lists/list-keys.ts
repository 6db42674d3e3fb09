// How a command gets its keys and its button in a list.
import type { Binding, Command, Handler } from '../interaction/command-table';
import { OCCUR_LANGUAGE, OCCUR_SCHEME } from '../interaction/ports/schemes';

// The context keys that a list's bindings depend on. At most one of them is set.
export const OCCUR_EDITING = 'emacs-search.editingOccur';
export const IN_PROJECT_LIST = 'emacs-search.inProjectList';
export const IN_BUFFER_LIST = 'emacs-search.inBufferList';

const IS_LIST = `editorLangId == ${OCCUR_LANGUAGE}`;

export function listKey(keys: string, context = `!${OCCUR_EDITING}`): Binding {
  return { keys, language: OCCUR_LANGUAGE, context };
}

export function inList(title: string, keys: (string | Binding)[], run: Handler, more: Partial<Command> = {}): Command {
  const bindings = keys.map((key) => (typeof key === 'string' ? listKey(key) : key));
  return { title: `In a List: ${title}`, keys: bindings, when: IS_LIST, promptless: true, run, ...more };
}

export function button(icon: string, order: number, when = `!${OCCUR_EDITING}`): Partial<Command> {
  const menu = 'editor/title';
  return {
    icon,
    menus: [{ menu, when: `resourceScheme == ${OCCUR_SCHEME} && ${when}`, group: `navigation@${order}` }],
  };
}
