// The highlights that a search leaves behind. They have faces of their own, since a command's go when it ends.
import type { Span } from '../../engine/buffer/span';
import { Faces } from './faces';
import type { ShownEditor } from './shown-editor';

export class Leftovers {
  private faces?: Faces;

  replace(editor: ShownEditor | undefined, spans: Span[]): void {
    this.dispose();
    if (!editor || spans.length === 0) return;
    this.faces = new Faces();
    this.faces.paint(editor.textEditor, editor.document, 'lazy-highlight', spans);
  }

  dispose(): void {
    this.faces?.dispose();
    this.faces = undefined;
  }
}
