// `sort-regexp-fields` as the user runs it.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Edit, Span } from '../../engine/buffer/span';
import { groupOfKey, regexpRecords, reorderingEdits, sortedByKey, type TextRecord } from '../../engine/lines/records';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { showSpans } from '../../queries/read-query';
import { applyEdits, checkSelection, compile, inSelections, readPreviewed, showEdits } from './prompts';

function recordsIn(context: Context, span: Span, record: string, key: string): Task<TextRecord[]> {
  return regexpRecords(context.buffer, span, record, key, (source) => compile(context, source));
}

function editsFor(context: Context, record: string, key: string): Task<Edit[]> {
  const reverse = argument(context, 'reverse', 'boolean') ?? context.prefix !== undefined;
  return inSelections(context, function* (span) {
    const records = yield* recordsIn(context, span, record, key);
    const sorted = yield* sortedByKey(records, reverse, context.settings['sort-fold-case']);
    return yield* reorderingEdits(context.buffer, records, sorted);
  });
}

function readRecord(context: Context): Task<string> {
  return readPreviewed(context, {
    prompt: 'Regexp specifying records to sort',
    placeholder: '^.*$ sorts lines, and \\w+ sorts words',
    check(text) {
      if (text === '') throw userError('Type the regexp that matches a record');
      compile(context, text);
    },
    *preview(text) {
      const records = yield* inSelections(context, (span) => recordsIn(context, span, text, ''));
      showSpans(context, 'lazy-highlight', records);
      context.frontend.message(counted(records.length, 'record'));
    },
  });
}

function readKey(context: Context, record: string): Task<string> {
  return readPreviewed(context, {
    prompt: 'Regexp specifying key within record',
    placeholder: 'Nothing or \\& for the whole record, \\1 for its first group, or a regexp',
    check: (text) => void (groupOfKey(text) ?? compile(context, text)),
    *preview(text) {
      const edits = yield* editsFor(context, record, text);
      showEdits(context, edits, `${counted(edits.length, 'record')} would move`);
    },
  });
}

export function* sortRegexpFields(context: Context): Task {
  yield* checkSelection(context, 'sort');
  const record = argument(context, 'record', 'string') ?? (yield* readRecord(context));
  const key = argument(context, 'key', 'string') ?? (yield* readKey(context, record));
  applyEdits(context, yield* editsFor(context, record, key));
}
