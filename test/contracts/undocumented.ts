// What src/editor/undocumented.ts leans on. Only the real editor can be asked, so these have no other half.
import assert from 'node:assert/strict';
import type * as vscode from 'vscode';
import { wait } from '../../src/base/task';
import { findRipgrep } from '../../src/editor/files/ripgrep';
import type * as undocumented from '../../src/editor/undocumented';
import type { callHarness } from '../editor/harness/in-host';
import type { Contract } from './contract';

export type Tools = typeof undocumented & { vscode: typeof vscode; callHarness: typeof callHarness };

export const undocumentedChecks: Contract<Tools> = {
  *'a round trip comes after all that was sent before it'({ vscode, roundTrip }) {
    const editor = vscode.window.activeTextEditor!;
    void editor.edit((to) => to.insert(editor.selection.active, '>'));
    yield* wait(roundTrip());
    assert.equal(editor.document.getText(), '>text');
  },

  *'text can be typed past the holder of `type`'({ vscode, typeDirectly }) {
    const holder = vscode.commands.registerCommand('type', () => undefined);
    yield* wait(typeDirectly('>').finally(() => holder.dispose()));
    assert.equal(vscode.window.activeTextEditor!.document.getText(), '>text');
  },

  *'a command can be taken from the window, and still be called in the extension host'({
    vscode,
    unregisterInWindow,
    callHarness,
  }) {
    const command = vscode.commands.registerCommand('type', () => 'called');
    try {
      unregisterInWindow('type');
      yield* callHarness('settle');
      yield* callHarness('type', 'x');
      assert.equal(vscode.window.activeTextEditor!.document.getText(), 'xtext');
      assert.equal(yield* wait(vscode.commands.executeCommand('type', { text: 'y' })), 'called');
    } finally {
      command.dispose();
    }
  },

  *"a quick-pick's caret can be set, and its rows keep their order"({ vscode, setCaret, keepRowOrder, callHarness }) {
    const pick = vscode.window.createQuickPick();
    try {
      keepRowOrder(pick);
      pick.items = ['zzz', 'abc'].map((label) => ({ label, alwaysShow: true }));
      pick.show();
      pick.value = 'ac';
      setCaret(pick, 1);
      yield* callHarness('settle', 100);
      yield* callHarness('type', 'b');
      const { value, items } = yield* callHarness<{ value: string; items: string[] }>('quickInput');
      assert.deepEqual([value, items], ['abc', ['zzz', 'abc']]);
    } finally {
      pick.dispose();
    }
  },

  *'rows that bring their own highlights still show, whatever is typed'({ vscode, setItems, callHarness }) {
    const pick = vscode.window.createQuickPick<undocumented.HighlightedItem>();
    try {
      setItems(pick, [{ label: 'abc', highlights: [{ start: 1, end: 2 }] }]);
      pick.value = 'z';
      pick.show();
      yield* callHarness('settle', 100);
      // The window no longer matches labels, or it would hide this row. picker.test.ts looks at the highlights.
      assert.deepEqual(
        [pick.items.length, (yield* callHarness<{ items: string[] }>('quickInput')).items],
        [1, ['abc']],
      );
    } finally {
      pick.dispose();
    }
  },

  *'its own ripgrep is in one of the places where we look'({ ripgrepPlaces }) {
    const places = ripgrepPlaces(process.platform, process.arch);
    assert.ok(places.some((place) => findRipgrep(places)?.startsWith(place)));
  },

  // test/editor/mac.test.ts has the other answer, and isearch.test.ts opens an address.
  *'a window that is not on a Mac is not taken for one'({ isMac }) {
    assert.equal(isMac(), process.platform === 'darwin');
  },
};
