// What to replace in lines that were found by several terms.
import type { Task } from '../../base/task';
import { type Query, querySource } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { completingRead } from '../../interaction/prompts/completing-read';

/** The regexp of the one term, or of the one that the user chooses. With no terms, the replace has to ask. */
export function* readTerm(context: Context, prompt: string, terms: readonly Query[]): Task<string | undefined> {
  const choices = terms.map((term) => ({ label: querySource(term, context.buffer, context.settings) }));
  if (choices.length < 2) return choices[0]?.label;
  const typed = (label: string): { label: string }[] =>
    label && !choices.some((choice) => choice.label === label) ? [{ label }] : [];
  return (yield* completingRead(context, prompt, choices, typed)).label;
}
