// The commands around a search: the mark, narrowing, the prefix argument and recursive edits.
import { userError } from '../../base/errors';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Area } from '../../interaction/command-table';
import { FACE_COLOURS } from '../../interaction/highlighting/face-colours';
import { RECURSIVE_EDIT } from '../../interaction/keys/context-keys';
import { readPrefixArgument } from '../../interaction/keys/prefix-argument';
import { MINIBUFFER_KEYMAP } from '../../interaction/prompts/minibuffer';
import { defunAtPoint } from '../../queries/defun-scope';
import { listIn, listsOf } from '../../lists/lists';
import { saveSources } from '../../lists/save-sources';

function markOf({ mark }: Buffer): number {
  if (mark === undefined) throw userError('No mark set in this buffer');
  return mark;
}

export const generalArea: Area = {
  title: 'General',
  commands: {
    'pop-to-mark-command': {
      title: 'Return to Where the Last Search or Replace Began',
      keys: ['M-s C-SPC', 'M-s b'],
      immediate: true,
      *run({ buffer }) {
        buffer.point = markOf(buffer);
        buffer.popMark();
      },
    },
    'exchange-point-and-mark': {
      title: 'Select Back to Where the Last Search or Replace Began',
      keys: ['M-s x'],
      immediate: true,
      *run({ buffer }) {
        const mark = markOf(buffer);
        buffer.setMark();
        buffer.point = mark;
        buffer.markActive = true;
      },
    },
    'narrow-to-region': {
      title: 'Limit Searches to the Selection',
      keys: ['C-x n n', 'M-s n n'],
      menus: [{ menu: 'editor', when: 'editorHasSelection', group: '9_narrow' }],
      immediate: true,
      *run({ buffer }) {
        const regions = buffer.regions();
        if (regions.length === 0) throw userError('Select the text to narrow to first');
        buffer.narrow(regions[0].start, regions.at(-1)!.end);
        buffer.deactivateMark();
      },
    },
    'narrow-to-defun': {
      title: 'Limit Searches to This Function',
      keys: ['C-x n d', 'M-s n d'],
      promptless: true,
      *run(context) {
        const { buffer } = context;
        const { pointMin, pointMax } = buffer;
        const [min, max] = [buffer.marker(pointMin), buffer.marker(pointMax, true)];
        // As in Emacs, the function may reach beyond an earlier narrowing.
        buffer.widen();
        let span: Span | undefined;
        try {
          span = yield* defunAtPoint(context);
        } finally {
          buffer.narrow(span?.start ?? min.position, span?.end ?? max.position);
        }
      },
    },
    widen: {
      title: 'Search the Whole Document Again',
      keys: ['C-x n w', 'M-s n w'],
      immediate: true,
      *run({ buffer }) {
        buffer.widen();
      },
    },
    'universal-argument': {
      title: 'Give the Next Command a Prefix Argument',
      keys: ['C-u', 'M-s u'],
      anywhere: true,
      *run(context) {
        const { frontend } = context;
        // In a list, C-u - is for the lines around all the rows.
        const prefixArgument = yield* readPrefixArgument(frontend, {}, listIn(context)?.isEditing ?? true);
        frontend.message('');
        frontend.unread({ kind: 'command', name: 'universal-argument', args: { prefixArgument } });
      },
    },
    'cua-cut-region': {
      title: 'Cut the Selection',
      when: 'editorHasSelection',
      immediate: true,
      edits: true,
      *run({ buffer, frontend }) {
        const regions = buffer.regions();
        if (regions.length === 0) return;
        yield* frontend.writeClipboard(regions.map(({ start, end }) => buffer.substring(start, end)).join('\n'));
        buffer.replaceEach(regions.map((region) => ({ ...region, text: '' })));
        buffer.markActive = false;
      },
    },
    'save-buffer': {
      title: 'Save',
      keys: ['C-x C-s'],
      immediate: true,
      anywhere: true,
      *run(context) {
        const list = listIn(context);
        if (list) yield* saveSources(context, list);
        else context.ports.workbench.save();
      },
    },
    'clear-history': {
      title: 'Clear the History of Searches, Prompts and Lists',
      immediate: true,
      anywhere: true,
      *run({ history, frontend, ports }) {
        history.clear();
        yield* listsOf(ports).store.clear();
        frontend.message('History cleared');
      },
    },
    'exit-recursive-edit': {
      title: 'Resume After a Recursive Edit',
      keys: ['C-M-c', 'M-s M-c'].map((keys) => ({ keys, context: RECURSIVE_EDIT })),
      when: RECURSIVE_EDIT,
      anywhere: true,
    },
    'abort-recursive-edit': {
      title: 'Abort a Recursive Edit',
      keys: ['C-]', 'M-s M-a'].map((keys) => ({ keys, context: RECURSIVE_EDIT })),
      when: RECURSIVE_EDIT,
      anywhere: true,
    },
  },
  keymaps: { 'In a prompt': { keymap: MINIBUFFER_KEYMAP, in: 'prompt' } },
  colours: FACE_COLOURS,
};
