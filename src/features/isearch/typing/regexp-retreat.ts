// Some characters make a regexp match more, not less: `*`, `?`, `\}` and `\|`. After one of them an earlier place may
// match, so the search goes back to before the part that has become optional.
import type { Search } from '../search';
import type { Step } from '../step';

function endsInBackslash(regexp: string): boolean {
  let start = regexp.length;
  while (regexp[start - 1] === '\\') start--;
  return (regexp.length - start) % 2 === 1;
}

function endsInRepeat({ text }: Step): boolean {
  return text !== '' && (endsInBackslash(text.slice(0, -1)) ? '}' : '*?+').includes(text.at(-1)!);
}

/** Where to search from once `character` is added, if that is not the current match. */
export function retreatFor({ now, steps }: Search, character: string): number | undefined {
  const construct = (endsInBackslash(now.text) ? '\\' : '') + character;
  if (construct === '\\|') return now.barrier;
  if (!['*', '?', '\\}'].includes(construct)) return undefined;
  // Within a set the character is an ordinary one.
  if (construct !== '\\}' && now.problem && steps.at(-2)?.problem) return undefined;
  const operand = steps.findLastIndex((step) => !step.problem && !endsInRepeat(step));
  const before: Step | undefined = steps[operand - 1];
  const start = (before?.buffer === now.buffer ? before.otherEnd : undefined) ?? now.barrier;
  return (now.forward ? Math.max : Math.min)(start, now.barrier);
}
