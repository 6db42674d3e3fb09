// The kill ring. As in a graphical Emacs, each kill goes to the clipboard, and a yank looks there first.
import { forbidInPreview } from '../../data/journal';
import { nthcdr, toArray } from '../../data/lists';
import { withoutRawBytes } from '../../data/raw-bytes';
import { error, notSupported } from '../../data/signals';
import { Cons, type Eval, intern, nameOf, nil, Str, type Value } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { call } from '../../eval/evaluate';
import { boolean, fixnum, flag, maybe, natural, optional, prefixNumber, string } from '../../eval/parameters';
import { now } from '../../eval/state';
import { setNamed, valueNamed } from '../../eval/variables';
import { here } from '../current-buffer';
import { insert, remove } from '../insertion';
import { pushMark, region } from '../mark';

defvar('kill-ring', () => nil);
defvar('kill-ring-yank-pointer', () => nil);
defvar('kill-ring-max', () => 120);

const kills = (): Value[] => toArray(valueNamed('kill-ring'));

function addToRing(text: string, replacesLatest = false): void {
  const entries = [new Str(text), ...kills().slice(Number(replacesLatest))];
  setNamed('kill-ring', entries.slice(0, natural(valueNamed('kill-ring-max'))));
  setNamed('kill-ring-yank-pointer', valueNamed('kill-ring'));
}

export function* killNew(text: string, replacesLatest = false): Eval<void> {
  forbidInPreview();
  addToRing(text, replacesLatest);
  yield* now.context.frontend.writeClipboard(withoutRawBytes(text));
}

function* killAppend(text: string, before: boolean): Eval<void> {
  const latest = string(kills()[0] ?? new Str(''));
  yield* killNew(before ? text + latest : latest + text, true);
}

/** Right after another kill, the text joins that one. */
export function* addKill(text: string, before: boolean): Eval<void> {
  yield* nameOf(valueNamed('last-command')) === 'kill-region' ? killAppend(text, before) : killNew(text);
}

function* currentKill(count: number, staysPut = false): Eval<string> {
  const copied = yield* now.context.frontend.readClipboard();
  if (copied !== '' && copied !== withoutRawBytes(string(kills()[0] ?? new Str('')))) addToRing(copied);
  const { length } = kills();
  if (length === 0) throw error('Kill ring is empty');
  const turns = length - toArray(valueNamed('kill-ring-yank-pointer')).length;
  const index = (((turns + count) % length) + length) % length;
  if (!staysPut) setNamed('kill-ring-yank-pointer', nthcdr(index, valueNamed('kill-ring')));
  return string(kills()[index]);
}

defun('kill-new', [string, flag], killNew);
defun('kill-append', [string, boolean], killAppend);
defun('current-kill', [fixnum, flag], currentKill);
defun('insert-for-yank', [string], (text) => insert(text));
defun('yank-pop', [optional(fixnum)], function* (count = 1) {
  if (nameOf(valueNamed('last-command')) !== 'yank') throw notSupported('yank-pop but right after a yank');
  const text = yield* currentKill(count);
  remove(region());
  insert(text);
  setNamed('this-command', intern('yank'));
});
defun('clipboard-yank', [], () => call(intern('yank')));
defun('yank', [maybe], function* (prefix) {
  const start = here().point;
  const leavesPointFirst = prefix instanceof Cons;
  const count = nameOf(prefix) === '-' ? -2 : leavesPointFirst ? 0 : prefixNumber(prefix) - 1;
  pushMark();
  insert(yield* currentKill(count));
  setNamed('this-command', intern('yank'));
  if (!leavesPointFirst) return;
  here().setMark();
  here().point = start;
});
