import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import { OCCUR_LANGUAGE } from '../../src/interaction/ports/schemes';
import type { Contract } from './contract';
import { type Rig, shownFile, until } from './rig';

const TEXT = 'head\none\ntwo\n';

function* shownList(rig: Rig, focus: boolean, id = 'id1') {
  const source = yield* shownFile(rig, 'some source');
  const events = new Set<string>();
  const view = yield* rig.lists.create(
    '*List*',
    TEXT,
    {
      onEdit: (isUndo) => events.add(isUndo ? 'undo' : 'edit'),
      onFocus: () => events.add('focus'),
      onMove: () => undefined,
      onClose: () => events.add('close'),
      folds: () => [],
    },
    id,
  );
  view.point = 6;
  yield* view.show({ focus });
  return { view, source, events, document: rig.documents.find(view.uri)! };
}

export const listsContract: Contract<Rig> = {
  *'shows a list beside the document, which keeps the focus'(rig): Task {
    const { view, document, source, events } = yield* shownList(rig, false);
    assert.deepEqual([view.hasTab, view.hasFocus, view.point, [...events]], [true, false, 6, []]);
    const { buffer } = document;
    assert.deepEqual([buffer.text(), buffer.name, buffer.language], [TEXT, '*List*', OCCUR_LANGUAGE]);
    yield* rig.press('x');
    yield* until(rig, () => source.buffer.text(), 'xsome source');
  },

  *'shows a list that was expected, and nothing of one that never comes'(rig) {
    const [kept, dropped] = [rig.lists.expect('*List*', 'id2'), rig.lists.expect('*Never*', 'id3')];
    const { view, document } = yield* shownList(rig, true, 'id2');
    for (const expectation of [kept, dropped]) expectation.dispose();
    yield* rig.press('x');
    assert.deepEqual([view.hasFocus, document.buffer.text()], [true, TEXT]);
    assert.ok(!rig.documents.all().some(({ uri }) => uri.includes('Never')));
  },

  *'shows an untitled copy, which takes typing'(rig) {
    const { view, document } = yield* shownList(rig, true);
    yield* view.showCopy();
    yield* rig.press('x');
    const copies = () => rig.documents.all().filter(({ isUntitled, hasTab }) => isUntitled && hasTab);
    yield* until(rig, () => copies().map(({ buffer }) => buffer.text()), [`x${TEXT}`]);
    assert.deepEqual([view.hasTab, view.hasFocus, document.buffer.text()], [true, false, TEXT]);
  },

  *'takes typing only while it is editable'(rig) {
    const { view, document, events } = yield* shownList(rig, true);
    assert.deepEqual([view.hasFocus, yield* document.isReadOnly()], [true, true]);
    yield* rig.press('x');
    yield* view.setEditable(true);
    yield* rig.press('y');
    yield* until(rig, () => view.text(), 'head\noyne\ntwo\n');
    yield* view.markSaved();
    yield* view.setEditable(false);
    yield* rig.press('z');
    assert.deepEqual([document.buffer.text(), document.isDirty], ['head\noyne\ntwo\n', false]);
    assert.deepEqual([...events], ['focus', 'edit']);
  },

  *'edits only the text that it is told of, and can join the last undo step'(rig) {
    const { view, events } = yield* shownList(rig, true);
    const edits = [{ start: 0, end: 1, text: 'H' }];
    yield* view.setEditable(true);
    yield* rig.press('y');
    assert.equal(yield* view.edit(TEXT, edits, true), false);
    assert.equal(yield* view.edit(yield* view.text(), edits, true), true);
    assert.equal(yield* view.text(), 'Head\noyne\ntwo\n');
    yield* rig.undo();
    yield* until(rig, () => view.text(), TEXT);
    assert.ok(events.has('undo'));
  },

  *'loads another text as no edit, and point keeps its line and column'(rig) {
    const { view, document, events } = yield* shownList(rig, true);
    yield* view.load('longer head\nsix\n');
    assert.deepEqual([document.buffer.text(), yield* view.text()], Array(2).fill('longer head\nsix\n'));
    yield* until(rig, () => [view.point, document.isDirty, [...events]], [13, false, ['focus']]);
  },

  *'visits a source, with the focus or without'(rig) {
    const { view, source } = yield* shownList(rig, true);
    yield* view.visit(source, { start: 2, end: 4 }, false);
    assert.equal(view.hasFocus, true);
    yield* view.visit(source, { start: 5, end: 8 }, true);
    yield* rig.press('x');
    yield* until(rig, () => [source.buffer.text(), view.hasFocus], ['some xsource', false]);
  },

  *'closes with no question after an edit, and keeps its point and text'(rig) {
    const { view, events } = yield* shownList(rig, true);
    yield* view.setEditable(true);
    yield* rig.press('y');
    yield* view.close();
    yield* until(rig, () => [view.hasTab, events.has('close')], [false, true]);
    assert.deepEqual([view.point, yield* view.text()], [7, 'head\noyne\ntwo\n']);
  },
};
