// Keys that are pressed while the extension host is busy. The model and the real editor must agree on each outcome,
// which holds the model's keybindings and context keys to VS Code's.

export const PLAYS_TEXT = 'one fig (x) two fig\n';

export interface Play {
  keys: string;
  text: string;
  point: number;
  /** Whether the document has had any change, even one that was taken back. */
  isTouched: boolean;
}

const untouched = { text: PLAYS_TEXT, isTouched: false };

export const PLAYS: Play[] = [
  { keys: 'C-s f i x DEL g C-s RET', point: 19, ...untouched },
  { keys: 'C-s t w o RET C-r f i g ESC', point: 4, ...untouched },
  { keys: 'M-s s t w o C-g', point: 0, ...untouched },
  { keys: 'C-s ( x ) RET', text: PLAYS_TEXT, point: 11, isTouched: true },
  { keys: '<end> C-r ( x ) RET', text: PLAYS_TEXT, point: 8, isTouched: true },
  { keys: 'C-s o n e <right> A', text: 'one Afig (x) two fig\n', point: 5, isTouched: true },
  { keys: 'M-% f i g RET X RET n y', text: 'one fig (x) two X\n', point: 17, isTouched: true },
];
