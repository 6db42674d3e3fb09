// C-h in a search: the list of its keys, what one key does, and the rules in force.
import type { Task } from '../../base/task';
import { withinPhrase } from '../../engine/search/scope';
import type { BoxItem, View } from '../../interaction/frontend';
import { type Input, keyOf, printingCharacter } from '../../interaction/keys/input';
import { readKeySequence } from '../../interaction/keys/key-sequence';
import type { Keymap } from '../../interaction/keys/keymap';
import { browse } from '../../interaction/prompts/browse';
import type { Search } from './search';

export interface HelpTopics {
  keymap: Keymap;
  actions: Readonly<Record<string, { title: string }>>;
  view: View;
}

function bindings({ keymap, actions }: HelpTopics): BoxItem[] {
  return Object.entries(actions).flatMap(([name, { title }]) => {
    const keys = Object.keys(keymap).filter((sequence) => keymap[sequence] === name);
    return keys.length > 0 ? [{ label: title, description: keys.join(', '), key: keys[0] }] : [];
  });
}

function rules(search: Search): BoxItem[] {
  const { mode, caseFold, laxWhitespace } = search.query();
  const row = (label: string, pressed: string): BoxItem => ({ label, description: pressed, key: pressed });
  const modeRow = (name: string, pressed: string): BoxItem =>
    row(`${mode === name ? 'A' : 'Not a'} ${name} search`, pressed);
  return [
    row(caseFold ? 'Case is ignored' : 'Case matters', 'M-c'),
    row(laxWhitespace ? 'A space matches a run of blanks' : 'A space matches a space', 'M-s SPC'),
    row(search.seesFolded ? 'Folded text is searched' : 'Folded text is skipped', 'M-s i'),
    row(
      `Matches count ${search.syntaxFilter === 'everywhere' ? '' : 'in '}${search.syntaxFilter.replaceAll('-', ' ')}`,
      'M-s ;',
    ),
    row(`It looks${withinPhrase(search.within) || ' in all the text'}`, 'M-s f'),
    modeRow('regexp', 'M-r'),
    modeRow('word', 'M-s w'),
    modeRow('symbol', 'M-s _'),
    modeRow('char-fold', "M-s '"),
    modeRow('code', 'M-s $'),
  ];
}

/** The key that closes a list goes on to the search, unless its whole job is to close things. */
function resume({ frontend }: Search, input: Input): void {
  if (!['ESC', 'C-g'].includes(keyOf(input) ?? '')) frontend.unread(input);
}

export function* describeBindings(search: Search, topics: HelpTopics): Task {
  resume(search, yield* browse(search.frontend, topics.view, { title: 'Keys in a search', items: bindings(topics) }));
}

export function* describeMode(search: Search, { view }: HelpTopics): Task {
  resume(search, yield* browse(search.frontend, view, { title: 'This search', items: rules(search) }));
}

export function* describeKey(search: Search, { keymap, actions, view }: HelpTopics): Task {
  const asking = { ...view, echo: 'Describe key in a search: ', box: undefined, idle: undefined, anyKey: true };
  const { name, inputs } = yield* readKeySequence(search.frontend, asking, keymap);
  if (inputs[0].kind !== 'key') return search.frontend.unread(...inputs);
  const keys = inputs.map(keyOf).join(' ');
  const otherwise = printingCharacter(inputs[0]) ? 'adds itself to the string' : 'has no job of its own in a search';
  search.note = name ? `${keys} runs ${name}: ${actions[name].title}` : `${keys} ${otherwise}`;
}

export function* help(search: Search, topics: HelpTopics): Task {
  const title = 'Keys in a search (m: the rules in force, k: describe a key, q: close)';
  for (;;) {
    const input = yield* browse(search.frontend, topics.view, { title, items: bindings(topics) });
    const pressed = keyOf(input) ?? '';
    if (pressed === 'b') return yield* describeBindings(search, topics);
    if (pressed === 'm') return yield* describeMode(search, topics);
    if (pressed === 'k') return yield* describeKey(search, topics);
    if (pressed === 'q') return;
    if (pressed !== '?' && topics.keymap[pressed] !== 'isearch-help-for-help') return resume(search, input);
  }
}
