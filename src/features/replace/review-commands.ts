// The share of the command table for reviewing a replace as a diff.
import type { Area, Command, Handler } from '../../interaction/command-table';
import { EXACT_DIFF_FOLDER, EXACT_DIFF_LANGUAGE } from '../../interaction/ports/exact-diff';
import { DIFF_SCHEME } from '../../interaction/ports/schemes';
import { applyAll, applyFile, discard, IN_REVIEW, skipChange, skipFile } from '../../replacing/in-files/review';

const ONE_FILE = `resourceScheme == ${DIFF_SCHEME}`;
const SEVERAL_FILES = `resourceScheme == multi-diff-editor && ${IN_REVIEW}`;

function answer(
  title: string,
  keys: string[],
  icon: string,
  run: Handler,
  button: [order: number, when: string],
): Command {
  return {
    title,
    icon,
    run,
    anywhere: true,
    when: IN_REVIEW,
    // A letter that is typed just after a click in a document must reach that document.
    keys: keys.map((key) => ({ keys: key, context: IN_REVIEW, when: 'editorReadonly' })),
    menus: [{ menu: 'editor/title', when: button[1], group: `navigation@${button[0]}` }],
  };
}

export const REVIEW_COMMANDS: Area['commands'] = {
  'replace-diff-apply-all': answer('Apply All the Replacements in the Diff', ['!', 'C-c C-c'], 'check-all', applyAll, [
    -4,
    `${ONE_FILE} || ${SEVERAL_FILES}`,
  ]),
  'replace-diff-apply-file': answer('Apply the Replacements in This File', ['y'], 'check', applyFile, [
    -3,
    SEVERAL_FILES,
  ]),
  'replace-diff-skip-file': answer('Skip This File of the Diff', ['n'], 'circle-slash', skipFile, [-2, SEVERAL_FILES]),
  'replace-diff-skip-change': answer('Leave Out the Change at the Cursor', ['k'], 'remove', skipChange, [-2, ONE_FILE]),
  'replace-diff-quit': answer('Discard the Diff', ['q', 'C-g', 'C-c C-k'], 'discard', discard, [
    -1,
    `${ONE_FILE} || ${SEVERAL_FILES}`,
  ]),
};

export const REVIEW_CONTRIBUTIONS: Area['contributes'] = {
  languages: [{ id: EXACT_DIFF_LANGUAGE, filenamePatterns: [`${EXACT_DIFF_FOLDER}**`] }],
  configurationDefaults: {
    [`[${EXACT_DIFF_LANGUAGE}]`]: { 'diffEditor.ignoreTrimWhitespace': false, 'editor.renderWhitespace': 'boundary' },
  },
  resourceLabelFormatters: [{ scheme: DIFF_SCHEME, formatting: { label: '${query.name}', separator: '/' } }],
};
