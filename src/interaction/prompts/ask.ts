// A question that one key answers.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { BoxItem, Context, View } from '../frontend';
import { readKeySequence } from '../keys/key-sequence';
import type { Keymap } from '../keys/keymap';

export const FILE_QUESTION_MAP = {
  y: 'act',
  SPC: 'act',
  n: 'skip',
  N: 'skip',
  DEL: 'skip',
  Y: 'automatic-all',
  '!': 'automatic',
  '.': 'act-and-exit',
  q: 'exit',
  RET: 'exit',
  ESC: 'exit',
  'C-g': 'quit',
} as const satisfies Keymap;

export type FileAnswer = Exclude<(typeof FILE_QUESTION_MAP)[keyof typeof FILE_QUESTION_MAP], 'quit'>;

type AnswerKey = keyof typeof FILE_QUESTION_MAP;

export interface Question extends Pick<View, 'match'> {
  title: string;
  answers: [key: AnswerKey, icon: string, label: string, otherKey?: AnswerKey][];
}

/** These do nothing but stop, so they need no offering. */
const WAYS_OUT: AnswerKey[] = ['q', 'RET', 'ESC', 'C-g'];

/** A key that is not offered asks again. Going elsewhere is `exit`. */
export function* ask({ frontend }: Context, { title, answers, match }: Question): Task<FileAnswer> {
  const items = answers.map(([key, icon, label, other]): BoxItem => ({
    key,
    icon,
    label,
    description: `press ${key}${other ? ` or ${other}` : ''}`,
  }));
  const offered = [...answers.flatMap(([key, , , other]) => (other ? [key, other] : [key])), ...WAYS_OUT];
  const keymap = Object.fromEntries(offered.map((key) => [key, FILE_QUESTION_MAP[key]]));
  const echo = `${title} (${answers.map(([key]) => key).join(', ')})`;
  for (;;) {
    const view = { echo, match, isQuestion: true, box: { title, value: '', items, keepClear: match } };
    const { name, inputs } = yield* readKeySequence(frontend, view, keymap);
    if (name === 'quit') throw new Quit();
    if (name) return name;
    if (inputs[0].kind === 'key') continue;
    frontend.unread(...inputs);
    return 'exit';
  }
}

/** For a question that the user does not expect: what was typed ahead of it is no answer. */
export function* askAfresh(context: Context, question: Question): Task<FileAnswer> {
  if (context.frontend.inputPending) yield* context.frontend.discardInput({ echo: question.title });
  return yield* ask(context, question);
}
