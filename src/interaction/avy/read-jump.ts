// Labels the matches in sight, and reads one label.
import { Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { MatchSource } from '../../engine/search/matches';
import type { Frontend, View } from '../frontend';
import { matchesInSight } from '../highlighting/lazy-highlight';
import { keyFitting } from '../keys/input';
import { midSequence } from '../keys/key-sequence';
import { labelsFor } from './labels';

interface Target {
  label: string;
  start: Marker;
  end: Marker;
}

/** One match needs no label. A key that is no label is dropped. C-g quits, and DEL takes back a letter or else quits. */
export function* readJump(frontend: Frontend, view: View, source: MatchSource): Task<Span> {
  let targets = yield* labelMatches(frontend, source, []);
  let typed = '';
  let note = '';
  if (targets.length === 1) return spanOf(targets[0]);

  // The window may scroll or the text change. The labels follow that until a part of one has been typed.
  function* idle(): Task {
    if (!typed) targets = yield* labelMatches(frontend, source, targets);
    draw(frontend, targets, typed);
  }

  try {
    for (;;) {
      const echo = `Jump to label: ${typed}${note}`;
      const box = view.box && { title: echo, value: '' };
      const input = yield* frontend.read(midSequence({ echo, box, isSearch: true, keepScroll: true, idle }));
      const pressed = keyFitting(input, (name) => targets.some(({ label }) => label.startsWith(typed + name)));
      if (pressed === undefined) frontend.unread(input);
      if (pressed === undefined || pressed === 'C-g' || (pressed === 'DEL' && !typed)) throw new Quit();
      if (pressed === 'ESC') throw new Quit(true);
      const wanted = pressed === 'DEL' ? typed.slice(0, -1) : typed + pressed;
      const target = targets.find(({ label }) => label.startsWith(wanted));
      if (target?.label === wanted) return spanOf(target);
      note = target ? '' : ` [No label ${wanted}]`;
      if (target) typed = wanted;
    }
  } finally {
    frontend.highlight('avy-lead-face', []);
  }
}

/** The matches that the user can see. */
export function* jumpTargets(frontend: Frontend, source: MatchSource): Task<Span[]> {
  const clear = frontend.endOfStickyLines ? yield* frontend.endOfStickyLines() : 0;
  return (yield* matchesInSight(frontend, source)).filter(({ start }) => start >= clear);
}

/** Shows the labels that `readJump` will give these matches. */
export function showLabels(frontend: Frontend, { buffer }: MatchSource, matches: readonly Span[]): void {
  draw(frontend, labelled(buffer, matches), '');
}

function spanOf({ start, end }: Target): Span {
  return { start: start.position, end: end.position };
}

/** An edit must not give a label to another match as it is about to be typed, so `earlier` stays while in sight. */
function* labelMatches(frontend: Frontend, source: MatchSource, earlier: Target[]): Task<Target[]> {
  const matches = yield* jumpTargets(frontend, source);
  const starts = new Set(matches.map(({ start }) => start));
  if (earlier.length > 0 && earlier.every(({ start }) => starts.has(start.position))) return earlier;
  if (matches.length === 0 && earlier.length === 0) throw userError('No match is in sight');
  return labelled(source.buffer, matches);
}

function labelled(buffer: Buffer, matches: readonly Span[]): Target[] {
  const labels = labelsFor(matches.length);
  return matches.map(({ start, end }, index) => ({
    label: labels[index],
    start: buffer.marker(start, true),
    end: buffer.marker(end),
  }));
}

function draw(frontend: Frontend, targets: Target[], typed: string): void {
  const labels = targets
    .filter(({ label }) => label.startsWith(typed))
    .map(({ label, start: { position } }) => ({ start: position, end: position, after: label.slice(typed.length) }));
  frontend.highlight('avy-lead-face', labels);
}
