// Runs a picker, and leaves the editor at the chosen line or as it was.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { IN_PICKER } from '../../interaction/keys/context-keys';
import type { Preview } from '../../interaction/ports/previews';
import type { Candidates } from './candidates';
import type { Location } from './locate';
import { type Choice, Picker, type PickerOptions } from './picker';
import { type PastPicker, rememberPicker } from './repeat';

export interface Picking extends PickerOptions {
  /** What `vertico-repeat` needs beside the input and the selection. */
  again: Omit<PastPicker, 'input' | 'bookmark'>;
  /** These two take all the rows, and run once the editor is as it was before the picker. */
  list(input: string, caseFold: boolean | undefined, candidates: Candidates): Task;
  replace(candidates: Candidates): Task;
}

export function* pick(context: Context, picking: Picking): Task {
  const preview = context.ports.previews.begin();
  const picker = new Picker(context, picking, preview);
  try {
    const choice = yield* read(picker, picking, preview);
    if (choice.action === 'go') yield* goTo(context, choice.location, preview);
    else if (choice.action === 'list') yield* picking.list(picker.text, picker.caseFold, picker.menu.candidates);
    else {
      picker.menu.follow();
      yield* picking.replace(picker.menu.candidates);
    }
  } finally {
    picker.menu.candidates.stop?.();
  }
}

/** Unless a line is chosen, this ends the preview too. */
function* read(picker: Picker, { again, where }: Picking, preview: Preview): Task<Choice> {
  const { context, menu, display } = picker;
  context.ports.background.setContext(IN_PICKER, true);
  try {
    yield* picker.read();
    return picker.choice!;
  } finally {
    context.ports.background.setContext(IN_PICKER, false);
    rememberPicker(context, {
      ...again,
      args: { ...again.args, within: where.within, caseFold: picker.caseFold },
      input: picker.text,
      bookmark: menu.bookmark,
    });
    if (picker.choice?.action !== 'go') {
      if (!picker.hasMovedOn) yield* display.closeFolds();
      yield* preview.end(picker.hasMovedOn ? 'leave' : 'restore');
    }
  }
}

function* goTo({ buffer: origin, frontend }: Context, { buffer, target }: Location, preview: Preview): Task {
  const marker = buffer.marker(target.start);
  yield* preview.show(buffer, true);
  yield* preview.end('keep');
  // As after a search, an active region grows to the match.
  const setsMark = !origin.markActive;
  if (setsMark) origin.pushMark();
  if (buffer !== origin) buffer.deactivateMark();
  if (buffer.clamp(marker.position) !== marker.position) buffer.widen();
  buffer.point = marker.position;
  frontend.message(setsMark ? 'Mark set' : '');
}
