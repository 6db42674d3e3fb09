import assert from 'node:assert/strict';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

export const documentsContract: Contract<Rig> = {
  *'opens a file once, without a tab, and finds it by its URI and its buffer'({ documents, write }) {
    const uri = yield* write('a b.txt', 'text');
    const opened: string[] = [];
    documents.onDidOpen((document) => opened.push(document.uri));
    assert.equal(documents.find(uri), undefined);
    const document = yield* documents.open(uri);
    const { buffer, path, hasTab, isDirty, isUntitled, isClosed, encoding } = document;
    assert.deepEqual([buffer.text(), buffer.name, path.endsWith('/a b.txt')], ['text', 'a b.txt', true]);
    assert.deepEqual([hasTab, isDirty, isUntitled, isClosed, yield* document.isReadOnly()], Array(5).fill(false));
    for (const same of [yield* documents.open(uri), documents.find(uri), documents.holding(buffer)]) {
      assert.equal(same, document);
    }
    assert.deepEqual([documents.all().includes(document), opened, encoding], [true, [uri], 'utf8']);
  },

  *'throws for a file that is not there'({ documents, write }) {
    const uri = yield* write('a.txt', '');
    let failure: unknown;
    try {
      yield* documents.open(`${uri}.gone`);
    } catch (error) {
      failure = error;
    }
    assert.match(String(failure), /a\.txt\.gone/);
  },

  *'gives a buffer LF, and saves the CRLF that its file had'(rig) {
    const document = yield* shownFile(rig, 'a\r\nb\r\n');
    assert.deepEqual([document.buffer.text(), document.hasCrlf], ['a\nb\n', true]);
    document.buffer.replace(3, 3, '\nc');
    assert.equal(yield* document.save(), true);
    assert.deepEqual([yield* rig.read(document.uri), document.isDirty], ['a\r\nb\r\nc\r\n', false]);
  },

  *"makes a buffer's edits at flush, as one undo step, and leaves the file"(rig) {
    const document = yield* shownFile(rig, 'one two');
    const seen: string[] = [];
    rig.documents.onDidChange(({ buffer }) => seen.push(buffer.text()));
    document.buffer.replace(4, 7, '2');
    document.buffer.replace(0, 3, '1');
    yield* rig.pause();
    assert.deepEqual([document.isDirty, seen], [false, []]);
    yield* document.flush();
    yield* until(rig, () => document.isDirty, true);
    assert.deepEqual([seen, yield* rig.read(document.uri)], [['1 2'], 'one two']);
    yield* rig.undo();
    yield* until(rig, () => document.buffer.text(), 'one two');
  },

  *'reports an edit from outside once, when the buffer and its markers have followed'(rig) {
    const document = yield* shownFile(rig, 'one\r\ntwo');
    const marker = document.buffer.marker(4);
    const seen: unknown[] = [];
    rig.documents.onDidChange(({ buffer }) => seen.push([buffer.text(), marker.position]));
    yield* rig.edit(document, { start: 0, end: 0, text: 'zero\n' });
    yield* until(rig, () => seen, [['zero\none\ntwo', 9]]);
    assert.equal(document.buffer.hasChanges, false);
  },

  *'reports a save once the file has the text'(rig) {
    const document = yield* shownFile(rig, 'one');
    const saved: unknown[] = [];
    rig.documents.onDidSave((one) => saved.push(one === document));
    document.buffer.replace(0, 3, 'two');
    yield* document.save();
    yield* until(rig, () => saved, [true]);
    assert.equal(yield* rig.read(document.uri), 'two');
  },

  *'knows whether a document has a tab'(rig) {
    const document = yield* shownFile(rig, '');
    assert.equal(document.hasTab, true);
    yield* rig.closeEditor();
    yield* until(rig, () => document.hasTab, false);
  },
};
