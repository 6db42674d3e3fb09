// Asking the user.
import { userError } from '../../base/errors';
import { completingRead } from '../../interaction/prompts/completing-read';
import { type Prompt, readString } from '../../interaction/prompts/minibuffer';
import { readAnswer, yOrN } from '../../interaction/prompts/read-answer';
import { forbidInPreview } from '../data/journal';
import { toArray } from '../data/lists';
import { parseNumber } from '../data/numbers';
import { Cons, type Eval, nil, type Value } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { character, designator, flag, maybe, optional, sequence, string, unsupported } from '../eval/parameters';
import { now } from '../eval/state';
import { display } from '../text/printer';
import { readOne } from '../text/reader';

const withoutColon = (prompt: string): string => prompt.replace(/:? ?$/, '');
const nameOfChoice = (choice: Value): Value => (choice instanceof Cons ? choice.car : choice);
/** A default or an initial text may also be the first element of a list. */
const firstOf = (value: Value): string | undefined => (value === nil ? undefined : display(nameOfChoice(value)));

export function ask(prompt: string, more?: Partial<Prompt>): Eval<string> {
  forbidInPreview();
  return readString(now.context, { prompt: withoutColon(prompt), history: 'minibuffer-history', ...more });
}

export function* askNumber(prompt: string, usual: Value = nil): Eval {
  const numberIn = (text: string): Value | undefined => parseNumber(text.trim())?.[0];
  const validate = (text: string): void => {
    if (numberIn(text) === undefined) throw userError('Please enter a number');
  };
  return numberIn(yield* ask(prompt, { default: firstOf(usual), validate }));
}

export function* askCharacter(prompt: string, accepted?: string[]): Eval<number> {
  forbidInPreview();
  return (yield* readAnswer(now.context, withoutColon(prompt), accepted)).codePointAt(0)!;
}

defun('read-string', [string, optional(firstOf), maybe, optional(firstOf), maybe], (prompt, initial, _, usual) =>
  ask(prompt, { initial, default: usual }),
);
defun(
  'read-from-minibuffer',
  [string, optional(firstOf), unsupported('keymaps'), flag, maybe, optional(firstOf), maybe],
  function* (prompt, initial, _, readsLisp, __, usual) {
    // Only a form to read has a default for an empty answer.
    if (readsLisp) return readOne(yield* ask(prompt, { initial, default: usual }));
    return yield* ask(prompt, { initial, suggestions: usual === undefined ? [] : [usual] });
  },
);
defun('read-regexp', [string, optional(firstOf), maybe], (prompt, usual) =>
  ask(prompt, { default: usual, history: 'regexp-history' }),
);
defun('read-number', [string, maybe, maybe], askNumber);
defun(
  'completing-read',
  [string, sequence, maybe, maybe, maybe, maybe, optional(firstOf), maybe],
  function* (prompt, choices, predicate, _mustMatch, _initial, _history, usual): Eval {
    forbidInPreview();
    const labels: string[] = [];
    for (const choice of choices) {
      if (predicate === nil || (yield call(predicate, choice)) !== nil) labels.push(designator(nameOfChoice(choice)));
    }
    if (labels.length === 0) return yield* ask(prompt, { default: usual });
    const items = [...new Set(usual === undefined ? labels : [usual, ...labels])].map((label) => ({ label }));
    return (yield* completingRead(now.context, withoutColon(prompt), items)).label;
  },
);
defun('read-char', [optional(string), maybe, unsupported('a time limit for read-char')], (prompt = 'Character') =>
  askCharacter(prompt),
);
defun('read-char-choice', [string, toArray, maybe], (prompt, codes) =>
  askCharacter(
    prompt,
    codes.map((code) => String.fromCodePoint(character(code))),
  ),
);
defun('y-or-n-p yes-or-no-p', [string], (question) => {
  forbidInPreview();
  return yOrN(now.context, question);
});
