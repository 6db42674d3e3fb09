// The colours of lists: the matches in and near view, dimmed context, editing, and a flash on a match that is visited.
import type { Task } from '../base/task';
import type { Span } from '../engine/buffer/span';
import type { Ports } from '../interaction/ports';
import type { Decoration, Layer } from '../interaction/ports/decorations';
import type { Document } from '../interaction/ports/documents';
import { perEditor } from '../interaction/ports/per-editor';
import { BLANK_MARGIN, type Listing } from './listing';

/** So many lines beyond the window are painted too, so that scrolling shows no bare ones. */
const BEYOND_VIEW = 150;
const MOST_IN_A_LINE = 500;
const FLASH_MILLISECONDS = 700;
const MATCH = { background: 'matchBackground' };
const EDITING: Decoration = { start: 0, end: 0, before: '[Editing; C-c C-c ends] ' };

const layersOf = perEditor(({ decorations }) => ({
  editable: decorations.layer({ background: 'occurEditBackground', isWholeLine: true }),
  changed: decorations.layer({ background: 'wgrepBackground', isWholeLine: true }),
  match: decorations.layer(MATCH),
  context: decorations.layer({ opacity: 0.65 }),
  margin: decorations.layer({}),
  flash: undefined as Layer | undefined,
}));

export function* paintList(ports: Ports, listing: Listing, uri: string, isEditing: boolean): Task {
  const document = ports.documents.find(uri);
  const views = document ? ports.decorations.inView(document) : [];
  // While the text is ahead of the listing or behind it, another painting is on its way.
  if (!document || views.length === 0 || document.buffer.size !== listing.text.length) return;
  const near = new Set<number>();
  for (const { start, end } of views) {
    const last = Math.min(listing.items.length - 1, listing.itemAt(end) + BEYOND_VIEW);
    for (let at = Math.max(0, listing.itemAt(start) - BEYOND_VIEW); at <= last; at++) near.add(at);
  }
  const rows = [...near].filter((at) => listing.items[at].row);
  const { editable, changed, match, context, margin } = layersOf(ports);
  editable.draw(document, isEditing ? [{ start: 0, end: listing.text.length }] : []);
  changed.draw(
    document,
    isEditing ? rows.filter((at) => isChanged(listing, at)).map((at) => listing.rowSpanOf(at)) : [],
  );
  match.draw(
    document,
    rows.flatMap((at) => listing.matchesIn(at, MOST_IN_A_LINE)),
  );
  context.draw(
    document,
    rows.filter((at) => listing.items[at].row!.kind === 'context').map((at) => listing.rowSpanOf(at)),
  );
  margin.draw(document, [
    ...(isEditing ? [EDITING] : []),
    ...rows.flatMap((at) => [...missingMargins(listing, at), ...noteOf(listing, at)]),
  ]);
}

function isChanged(listing: Listing, at: number): boolean {
  const { text, unedited = text, isDeleted } = listing.items[at].row!;
  return text !== unedited && !isDeleted;
}

function noteOf(listing: Listing, at: number): Decoration[] {
  const { note, isDeleted } = listing.items[at].row!;
  const { end } = listing.rowSpanOf(at);
  return note && !isDeleted ? [{ start: end, end, note }] : [];
}

/** The lines that were split off a row line up with it, though they get no margin until editing ends. */
function missingMargins(listing: Listing, at: number): Decoration[] {
  const { start, end } = listing.rowSpanOf(at);
  const lineStarts = [...listing.text.slice(start, end).matchAll(/\n/g)].map(({ index }) => start + index + 1);
  return lineStarts.map((offset) => ({ start: offset, end: offset, before: BLANK_MARGIN }));
}

/** Highlights a match for a moment. */
export function flash(ports: Ports, document: Document, span: Span): void {
  const layers = layersOf(ports);
  layers.flash?.dispose();
  const layer = (layers.flash = ports.decorations.layer(MATCH));
  layer.draw(document, [span]);
  ports.background.start(fade(ports, layer));
}

function* fade({ background }: Ports, layer: Layer): Task {
  yield* background.sleep(FLASH_MILLISECONDS);
  layer.dispose();
}
