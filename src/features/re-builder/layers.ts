// What the builder draws: the groups' colours, the outlines of the matches, and a note after its own text.
import type { Span } from '../../engine/buffer/span';
import type { Decorations, Layer } from '../../interaction/ports/decorations';
import type { Document } from '../../interaction/ports/documents';
import type { GroupSpan } from './groups';

/** For a light and a dark theme: the whole match, then groups 1, 2, … in turn. */
export const GROUP_HUES = [
  ['#8a93a040', '#9aa5b540'],
  ['#22b8e666', '#1aa3d94a'],
  ['#f5b80070', '#e0a8004a'],
  ['#f0609e59', '#f050964a'],
  ['#3cc85a66', '#35c25a4a'],
  ['#9a6bff59', '#9d70ff4a'],
  ['#ff7a2e66', '#ff70294a'],
];

function hueOf(group: number): number {
  return group === 0 ? 0 : 1 + ((group - 1) % (GROUP_HUES.length - 1));
}

export class BuilderLayers {
  private readonly hues: Layer[];
  /** Tells apart the matches that touch, and shows the empty ones. */
  private readonly outline: Layer;
  private readonly current: Layer;
  private readonly note: Layer;

  constructor(decorations: Decorations) {
    const colour = 'lazyHighlightBorder';
    this.hues = GROUP_HUES.map((_, hue) => decorations.layer({ background: `rebMatch${hue}Background` }));
    this.outline = decorations.layer({ border: { colour, width: 1 }, ruler: { colour, lane: 'center' } });
    this.current = decorations.layer({ border: { colour: 'isearchBackground', width: 2 } });
    this.note = decorations.layer({});
  }

  showGroups(document: Document, spans: readonly GroupSpan[]): void {
    for (const [hue, layer] of this.hues.entries()) {
      const own = spans.filter(({ group }) => hueOf(group) === hue);
      layer.draw(document, own);
    }
  }

  showMatches(document: Document, spans: readonly Span[]): void {
    this.outline.draw(document, spans);
  }

  showCurrent(document: Document, span: Span | undefined): void {
    this.current.draw(document, span ? [span] : []);
  }

  showNote(pad: Document, text: string, isError = false): void {
    const { size } = pad.buffer;
    this.note.draw(pad, [{ start: size, end: size, note: { text, isError } }]);
  }

  clear(document: Document): void {
    for (const layer of [...this.hues, this.outline, this.current]) layer.draw(document, []);
  }

  dispose(): void {
    for (const layer of [...this.hues, this.outline, this.current, this.note]) layer.dispose();
  }
}
