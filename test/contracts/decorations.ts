import assert from 'node:assert/strict';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

const [YELLOW, PINK] = ['hiYellowBackground', 'hiPinkBackground'];

export const decorationsContract: Contract<Rig> = {
  *'replaces what one layer has drawn, and takes it away with the layer'(rig) {
    const document = yield* shownFile(rig, 'one\r\ntwo six');
    const [yellow, pink] = [YELLOW, PINK].map((background) => rig.decorations.layer({ background }));
    yellow.draw(document, [{ start: 0, end: 3 }]);
    pink.draw(document, [{ start: 8, end: 11 }]);
    yellow.draw(document, [{ start: 4, end: 7 }]);
    yield* until(rig, () => rig.highlights(YELLOW), ['two']);
    yellow.dispose();
    yellow.draw(document, [{ start: 0, end: 3 }]);
    yield* until(rig, () => rig.highlights(YELLOW), []);
    assert.deepEqual(yield* rig.highlights(PINK), ['six']);
  },

  *'moves a decoration with edits, and leaves out what is typed at its ends'(rig) {
    const document = yield* shownFile(rig, 'a two b');
    rig.decorations.layer({ background: YELLOW }).draw(document, [{ start: 2, end: 5 }]);
    yield* until(rig, () => rig.highlights(YELLOW), ['two']);
    yield* rig.press('<right> <right> x <right> y <right> <right> z');
    yield* until(rig, () => rig.highlights(YELLOW), ['tywo']);
  },

  *'tells when a document comes into view, and how much of it'(rig) {
    const document = yield* rig.documents.open(yield* rig.write('a.txt', 'one\ntwo'));
    const shown = new Set<string>();
    rig.decorations.onDidChangeView(({ uri }) => shown.add(uri));
    assert.deepEqual(rig.decorations.inView(document), []);
    yield* rig.show(document.uri);
    yield* until(rig, () => [[...shown], rig.decorations.inView(document)], [[document.uri], [{ start: 0, end: 7 }]]);
  },
};
