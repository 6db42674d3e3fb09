// `align-regexp` as the user runs it.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { EMACS_TABS } from '../../engine/buffer/columns';
import { type Edit, editBetween } from '../../engine/buffer/span';
import { alignmentEdits } from '../../engine/lines/align';
import { isCodePatternRegexp } from '../../engine/regexp/syntax/built-in-names';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { yOrN } from '../../interaction/prompts/read-answer';
import { applyEdits, checkSelection, compile, inSelections, readPreviewed, showEdits } from './prompts';

/** What goes before a plain regexp, so that the blanks before its match are group 1. */
const BLANKS = '\\(\\s-*\\)';
const MOST_SPACING = 1000;

interface Answers {
  regexp: string;
  group: number;
  spacing: number;
  repeats: boolean;
}

function* editsFor(context: Context, { regexp, ...answers }: Answers): Task<Edit[]> {
  const { buffer, ports } = context;
  const tabs = ports.documents.holding(buffer)?.tabs ?? EMACS_TABS;
  const rule = { ...answers, regexp: compile(context, regexp), tabs, toTabStop: tabs.inserted };
  const edits = yield* inSelections(context, (span) => alignmentEdits(buffer, span, rule));
  return edits.map(({ start, end, text }) => {
    const least = editBetween(buffer.substring(start, end), text);
    return { start: start + least.start, end: start + least.end, text: least.text };
  });
}

function checkNumber(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) <= MOST_SPACING) return value;
  throw userError(`Please enter a whole number from -${MOST_SPACING} to ${MOST_SPACING}`);
}

function* readAnswers(context: Context, given: Answers): Task<Answers> {
  let answers = given;

  function* ask(prompt: string, initial: string, parse: (text: string) => Partial<Answers>, isRegexp?: boolean): Task {
    function* preview(text: string): Task {
      const edits = yield* editsFor(context, { ...answers, ...parse(text) });
      showEdits(context, edits, `${counted(edits.length, 'gap')} would change`);
    }
    answers = {
      ...answers,
      ...parse(yield* readPreviewed(context, { prompt, initial, check: parse, preview }, isRegexp)),
    };
  }

  const regexpAfter = (start: string) => (text: string) => {
    if (text === '') throw userError('Type the regexp to align at');
    const { groupCount } = compile(context, start + text);
    // The holes of a code pattern keep their numbers, so the blanks take the next.
    if (start && isCodePatternRegexp(text))
      return { regexp: `\\(?${groupCount + 1}:\\s-*\\)${text}`, group: groupCount + 1 };
    return { regexp: start + text };
  };
  const numberIn = (text: string): number => checkNumber(text.trim() === '' ? NaN : Number(text));

  if (context.prefix === undefined) {
    yield* ask('Align regexp', '', regexpAfter(BLANKS));
    return answers;
  }
  yield* ask('Complex align using regexp', `${BLANKS} `, regexpAfter(''));
  yield* ask('Parenthesis group to modify (justify if negative)', '1', (text) => ({ group: numberIn(text) }), false);
  yield* ask('Amount of spacing (or column if negative)', '1', (text) => ({ spacing: numberIn(text) }), false);
  return { ...answers, repeats: yield* yOrN(context, 'Repeat throughout line? ') };
}

export function* alignRegexp(context: Context): Task {
  yield* checkSelection(context, 'align');
  const [regexp, group] = [argument(context, 'regexp', 'string'), argument(context, 'group', 'number')];
  const given = {
    regexp: (group === undefined ? BLANKS : '') + (regexp ?? ''),
    group: checkNumber(group ?? 1),
    spacing: checkNumber(argument(context, 'spacing', 'number') ?? 1),
    repeats: argument(context, 'repeat', 'boolean') ?? false,
  };
  applyEdits(context, yield* editsFor(context, regexp === undefined ? yield* readAnswers(context, given) : given));
}
