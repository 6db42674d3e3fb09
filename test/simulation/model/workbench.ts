// The window's side of the model: where a key goes, by the focus, the keybindings and who holds `type`.
import type { Action, Keybinding } from '../../../scripts/manifest/keybinding';
import type { Settings } from '../../../src/base/setting';
import { type KeyArgument, KEY_COMMAND, PREFIX } from '../../../src/interaction/keys/context-keys';
import { Resolver } from './keybindings';
import { type EditorListener, TextEditor } from './text-editor';

/** What the window tells the extension host. */
export interface WorkbenchListener extends EditorListener {
  onType(text: string): void;
  onKey(argument: KeyArgument): void;
  onCommand(name: string): void;
  onBoxValue(id: number, value: string): void;
  onBoxAccept(id: number): void;
  onBoxHide(id: number): void;
}

const DEFAULT_KEYS: Record<string, string> = {
  backspace: 'deleteLeft',
  left: 'cursorLeft',
  right: 'cursorRight',
  'ctrl+z': 'undo',
  'ctrl+x': 'cut',
  'ctrl+shift+p': 'workbench.action.showCommands',
};

export class Workbench {
  readonly editor: TextEditor;
  readonly contextKeys = new Map<string, unknown>();
  /** An extension has registered `type`. */
  isTypeTaken = false;
  box?: { id: number; title: string; value: string; caret: number };
  /** What has been typed in the command palette, while it is open. */
  palette?: string;
  echo = '';
  private boxHasFocus = false;
  private readonly resolver: Resolver;

  constructor(
    text: string,
    bindings: readonly Keybinding[],
    private readonly settings: Settings,
    private readonly listener: WorkbenchListener,
  ) {
    this.editor = new TextEditor(text, listener);
    this.resolver = new Resolver(bindings);
  }

  /** `chord` names the key by its place, and `character` is what it types on the user's layout. */
  press(chord: string, character?: string) {
    const action = this.resolver.resolve(chord, (name) => this.contextKey(name));
    if (action === 'swallowed') return;
    const letsThrough = action?.command.startsWith('^') ?? true;
    if (action) this.run({ ...action, command: action.command.replace('^', '') });
    if (!letsThrough) return;
    if (this.palette !== undefined) this.palette = chord === 'escape' ? undefined : this.palette + (character ?? '');
    else if (this.boxHasFocus) this.pressInBox(chord, character);
    else if (character ?? chord === 'enter') this.run({ command: 'type', args: { text: character ?? '\n' } });
    else if (chord in DEFAULT_KEYS) this.run({ command: DEFAULT_KEYS[chord] });
  }

  click(offset: number) {
    [this.boxHasFocus, this.palette] = [false, undefined];
    this.editor.moveTo(offset, 'mouse');
  }

  run({ command, args }: Action) {
    const { editor, listener } = this;
    const { start, end } = editor.selected;
    switch (command) {
      case 'runCommands':
        return void (args as { commands: Action[] }).commands.forEach((action) => this.run(action));
      case '_setContext':
        return void this.contextKeys.set(...(args as [string, unknown]));
      case KEY_COMMAND:
        return listener.onKey(args as KeyArgument);
      case 'type':
        return this.isTypeTaken ? listener.onType((args as Typed).text) : editor.type((args as Typed).text);
      case 'default:type':
        return editor.type((args as Typed).text);
      case 'deleteLeft':
        return editor.deleteLeft();
      case 'cursorLeft':
        return editor.moveTo(start < end ? start : start - 1, 'keyboard');
      case 'cursorRight':
        return editor.moveTo(start < end ? end : end + 1, 'keyboard');
      case 'undo':
        return editor.undo();
      case 'cut':
        return editor.edit([{ start, end, text: '' }]);
      case 'workbench.action.showCommands':
        this.hideBox();
        return void (this.palette = '');
      default:
        if (command.startsWith(PREFIX)) listener.onCommand(command.slice(PREFIX.length));
    }
  }

  showBox(id: number, title: string) {
    if (this.box?.id === id) return void (this.box.title = title);
    this.hideBox();
    [this.box, this.boxHasFocus, this.palette] = [{ id, title, value: '', caret: 0 }, true, undefined];
  }

  setBoxValue(value: string, caret: number) {
    const { box } = this;
    if (!box) return;
    if (value !== box.value) this.listener.onBoxValue(box.id, value);
    Object.assign(box, { value, caret });
  }

  hideBox() {
    if (this.box) this.listener.onBoxHide(this.box.id);
    [this.box, this.boxHasFocus] = [undefined, false];
  }

  private pressInBox(chord: string, character?: string) {
    const { id, value, caret } = this.box!;
    if (character) this.setBoxValue(value.slice(0, caret) + character + value.slice(caret), caret + character.length);
    else if (chord === 'backspace' && caret > 0)
      this.setBoxValue(value.slice(0, caret - 1) + value.slice(caret), caret - 1);
    else if (chord === 'enter') this.listener.onBoxAccept(id);
    else if (chord === 'escape') this.hideBox();
  }

  private contextKey(name: string) {
    const inQuickInput = this.boxHasFocus || this.palette !== undefined;
    if (name === 'inQuickInput') return inQuickInput;
    if (/^(editorTextFocus|editorFocus|textInputFocus)$/.test(name)) return !inQuickInput;
    if (name === 'editorHasSelection') return this.editor.selection.anchor !== this.editor.selection.active;
    if (name.startsWith(`config.${PREFIX}`)) return this.settings[name.slice(`config.${PREFIX}`.length)];
    return this.contextKeys.get(name);
  }
}

interface Typed {
  text: string;
}
