// The window's side of the model: where a key goes, by the focus, the keybindings and who holds `type`.
import type { Action, Keybinding } from '../../../scripts/manifest/keybinding';
import type { Settings } from '../../../src/base/setting';
import type { Box } from '../../../src/interaction/frontend';
import { type KeyArgument, KEY_COMMAND, PREFIX } from '../../../src/interaction/keys/context-keys';
import { vscodeKeys } from '../../../src/interaction/keys/key-names';
import { USUAL_JOBS } from '../../../src/interaction/keys/usual-jobs';
import type { MemoryFiles } from '../../support/memory-files';
import { EditorGroups } from './editor-groups';
import { Resolver } from './keybindings';
import { MOTIONS } from './motions';
import { QuickPick } from './quick-pick';
import { Reports } from './reports';
import { TextFiles } from './text-files';
import type { TextModel } from './text-model';

const DEFAULT_KEYS: Record<string, string | undefined> = {
  ...Object.fromEntries(Object.entries(USUAL_JOBS).map(([name, { plain }]) => [vscodeKeys(name), plain])),
  'ctrl+x': 'cut',
  'ctrl+shift+p': 'workbench.action.showCommands',
};

/** With no editor open, `editor` is the empty group. `input` is one in a view, such as Search. */
export type Focus = 'editor' | 'box' | 'palette' | 'explorer' | 'input' | 'terminal' | 'menu';

/** The keys that open a menu of the menu bar. */
const MNEMONICS = /^alt\+[fesvgrth]$/;

export interface WorkbenchOptions {
  files: MemoryFiles;
  settings: Settings;
  bindings: readonly Keybinding[];
  /** Typing `(` gives `()`. */
  closesBrackets?: boolean;
}

export class Workbench {
  readonly reports = new Reports();
  readonly groups = new EditorGroups(this.reports);
  readonly textFiles: TextFiles;
  readonly contextKeys = new Map<string, unknown>();
  focus: Focus = 'editor';
  /** The keys that a view, a terminal or a menu has got. */
  readonly strayKeys: string[] = [];
  /** Where the focus goes when the box closes. */
  private focusBefore: Focus = 'editor';
  /** An extension has registered `type`. */
  isTypeTaken = false;
  box?: QuickPick;
  /** What has been typed in the command palette since it was last opened. */
  palette = '';
  echo = '';
  clipboard = '';
  private readonly resolver: Resolver;

  constructor(private readonly options: WorkbenchOptions) {
    this.textFiles = new TextFiles(options.files, this.groups, this.reports);
    this.resolver = new Resolver(options.bindings);
  }

  /** The active one. There must be one. */
  get editor() {
    return this.groups.active!;
  }

  /** `chord` names the key by its place, and `character` is what it types on the user's layout. */
  press(chord: string, character?: string) {
    const action = this.resolver.resolve(chord, (name) => this.contextKey(name));
    if (action === 'swallowed') return;
    const letsThrough = action?.command.startsWith('^') ?? true;
    if (action) this.run({ ...action, command: action.command.replace('^', '') });
    if (!letsThrough) return;
    if (MNEMONICS.test(chord) && this.focus !== 'terminal') this.focus = 'menu';
    if (!['editor', 'box', 'palette'].includes(this.focus)) this.strayKeys.push(chord);
    else if (this.focus === 'palette') this.pressInPalette(chord, character);
    else if (this.focus === 'box') this.pressInBox(this.box!, chord, character);
    else if (character ?? chord === 'enter') this.run({ command: 'type', args: { text: character ?? '\n' } });
    else this.run({ command: DEFAULT_KEYS[chord] ?? 'noop' });
  }

  /** By default where it is in view, or else in the active group. */
  show(model: TextModel, { focus = true, group = this.groupOf(model) } = {}) {
    if (focus) this.focus = 'editor';
    return this.groups.show(model, group, focus);
  }

  focusEditor() {
    this.focus = 'editor';
  }

  /** In the active editor, or in another document's. */
  click(offset: number, model = this.editor.model) {
    this.show(model, { group: this.groups.tabOf(model)?.group }).moveTo(offset, 'mouse');
  }

  run({ command, args }: Action) {
    const { reports, groups } = this;
    switch (command) {
      case 'runCommands':
        return void (args as { commands: Action[] }).commands.forEach((action) => this.run(action));
      case '_setContext':
        return void this.contextKeys.set(...(args as [string, unknown]));
      case KEY_COMMAND:
        return reports.key.fire(args as KeyArgument);
      case 'workbench.action.showCommands':
      case 'workbench.action.quickOpen':
        this.hideBox();
        return void ([this.focus, this.palette] = ['palette', '']);
      case 'workbench.action.files.newUntitledFile':
        return void this.show(this.textFiles.create(`untitled:${this.textFiles.models.size}`, ''));
      case 'workbench.action.focusActiveEditorGroup':
        return this.focusEditor();
      case 'workbench.action.focusNextGroup': {
        const next = groups.visible.find(({ group }) => group > groups.activeGroup) ?? groups.visible[0];
        return void this.show(next.model, { group: next.group });
      }
      default:
        if (command.startsWith(PREFIX)) reports.command.fire({ name: command.slice(PREFIX.length), args: args ?? {} });
        else if (command === 'type' && this.isTypeTaken) reports.typed.fire((args as Typed).text);
        else if (command.endsWith('type') && this.focus !== 'editor') return;
        else if (groups.active) this.runInEditor(command, args);
    }
  }

  showBox(id: number, content: Box) {
    if (this.box?.id === id) return void (this.box.content = content);
    this.hideBox();
    this.focusBefore = this.focus === 'palette' ? 'editor' : this.focus;
    [this.box, this.focus] = [new QuickPick(id, content, this.reports), 'box'];
  }

  hideBox() {
    if (this.box) this.reports.boxHidden.fire(this.box.id);
    if (this.focus === 'box') this.focus = this.focusBefore;
    this.box = undefined;
  }

  private groupOf(model: TextModel) {
    return this.groups.visible.find((tab) => tab.model === model)?.group ?? this.groups.activeGroup;
  }

  private runInEditor(command: string, args: unknown) {
    const { editor } = this;
    const { model, text, selected, selection } = editor;
    switch (command) {
      case 'type':
      case 'default:type':
        return editor.type((args as Typed).text, this.options.closesBrackets);
      case 'tab':
        return editor.type('\t');
      case 'deleteLeft':
      case 'deleteRight':
        return editor.deleteTo(MOTIONS[command.replace('delete', 'cursor')](text, selection.active));
      case 'cut':
        this.clipboard = text.slice(selected.start, selected.end);
        return editor.deleteTo();
      case 'undo':
        return model.isReadOnly ? undefined : model.undo();
      case 'workbench.action.files.save':
        return this.textFiles.save(model);
    }
    const motion = MOTIONS[command.replace(/Select$/, '')];
    if (!motion) return;
    const edge = { cursorLeft: selected.start, cursorRight: selected.end }[command];
    const to = selected.start < selected.end && edge !== undefined ? edge : motion(text, selection.active);
    editor.moveTo(to, 'keyboard', command.endsWith('Select') ? selection.anchor : to);
  }

  private pressInPalette(chord: string, character = '') {
    if (chord === 'escape') this.focus = 'editor';
    else this.palette += character;
  }

  private pressInBox(box: QuickPick, chord: string, character?: string) {
    if (character) box.type(character);
    else if (chord === 'enter') this.reports.boxAccepted.fire(box.id);
    else if (chord === 'escape') this.hideBox();
    else box.run(DEFAULT_KEYS[chord]);
  }

  private contextKey(name: string) {
    const { active } = this.groups;
    const editor = this.focus === 'editor' ? active : undefined;
    switch (name) {
      case 'isLinux':
        return true;
      case 'inQuickInput':
        return this.focus === 'box' || this.focus === 'palette';
      case 'inputFocus':
        return ['box', 'palette', 'input', 'terminal'].includes(this.focus) || editor !== undefined;
      case 'terminalFocus':
        return this.focus === 'terminal';
      case 'listFocus':
        return this.focus === 'explorer';
      case 'focusedView':
        return ['explorer', 'input', 'terminal'].includes(this.focus);
      case 'activeEditorGroupEmpty':
        return !active;
      case 'editorTextFocus':
      case 'editorFocus':
      case 'textInputFocus':
        return editor !== undefined;
      case 'editorHasSelection':
        return editor && editor.selection.anchor !== editor.selection.active;
      case 'editorReadonly':
        return editor?.model.isReadOnly;
      case 'editorLangId':
        return editor?.model.language;
    }
    if (name.startsWith(`config.${PREFIX}`))
      return Reflect.get(this.options.settings, name.slice(`config.${PREFIX}`.length));
    return this.contextKeys.get(name);
  }
}

interface Typed {
  text: string;
}
