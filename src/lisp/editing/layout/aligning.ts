// `align-regexp`, as a function.
import { alignmentEdits } from '../../../engine/lines/align';
import { checkLength } from '../../data/limits';
import { intern, nil, Sym } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { fixnum, flag, optional, position, string } from '../../eval/parameters';
import { now } from '../../eval/state';
import { symbolValue, valueNamed } from '../../eval/variables';
import { compile } from '../../searching/compile';
import { tabs } from '../columns';
import { here } from '../current-buffer';
import { deleteAndInsert } from '../insertion';

defvar('align-default-spacing', () => 1);
defvar('align-to-tab-stop', () => intern('indent-tabs-mode'));

defun(
  'align-regexp',
  [position, position, string, optional(fixnum), optional(fixnum), flag],
  function* (from, to, source, group = 1, spacing = fixnum(valueNamed('align-default-spacing')), repeats) {
    const choice = valueNamed('align-to-tab-stop');
    const toTabStop = (choice instanceof Sym ? symbolValue(choice) : choice) !== nil;
    const rule = { regexp: compile(source), group, spacing, repeats, toTabStop, tabs: tabs() };
    if (from > to) return;
    checkLength(Math.abs(spacing));
    for (const edit of (yield* alignmentEdits(here(), now.buffer.span(from, to), rule)).reverse()) {
      deleteAndInsert(edit, edit.text);
      yield nil;
    }
  },
);
