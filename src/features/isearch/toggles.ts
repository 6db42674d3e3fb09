// The toggles. None searches: the next input does, under the new rule.
import type { Task } from '../../base/task';
import { CASE_COUNTS } from '../../queries/code-toggle';
import { readScope } from '../../queries/scope-choice';
import type { Search } from './search';
import type { Variant } from './step';

function toggled(search: Search, note: string): void {
  search.now.failing = false;
  search.note = note;
}

export function toggleVariant(search: Search, variant: Variant): void {
  const { now } = search;
  now.variant = now.variant === variant && !search.beganWithWords ? undefined : variant;
  search.beganWithWords = false;
  search.isRegexp = false;
  toggled(search, `${search.mode} search`);
}

export function toggleRegexp(search: Search): void {
  search.isRegexp = !search.isRegexp;
  if (search.isRegexp) search.now.variant = undefined;
  toggled(search, `${search.mode} search`);
}

export function toggleCaseFold(search: Search): void {
  const { now } = search;
  if (search.mode === 'code') return void (search.note = CASE_COUNTS);
  now.caseRule = now.caseRule === 'exact' ? 'fold' : 'exact';
  toggled(search, now.caseRule === 'exact' ? 'case sensitive' : 'case insensitive');
}

export function toggleLaxWhitespace(search: Search): void {
  const kind = search.isRegexp ? 'regexp' : 'text';
  search.laxWhitespace[kind] = !search.laxWhitespace[kind];
  toggled(search, search.laxWhitespace[kind] ? 'match spaces loosely' : 'match spaces literally');
}

export function toggleInvisible(search: Search): void {
  search.seesFolded = !search.seesFolded;
  toggled(search, search.seesFolded ? 'match folded text' : 'skip folded text');
}

const SYNTAX_FILTERS = {
  everywhere: { next: 'code', note: 'skip comments and strings' },
  code: { next: 'comments-and-strings', note: 'only comments and strings' },
  'comments-and-strings': { next: 'everywhere', note: 'match everywhere' },
} as const;

export function cycleSyntaxFilter(search: Search): void {
  const { next, note } = SYNTAX_FILTERS[search.syntaxFilter];
  search.syntaxFilter = next;
  toggled(search, note);
}

export function* selectScope(search: Search): Task {
  search.within = yield* readScope(search.context, search.searched, search.within);
  search.followEdits();
  search.now.failing = false;
}
