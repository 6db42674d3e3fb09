import assert from 'node:assert/strict';
import { eventually, playCase, readKeyCases, type Step, useEditor } from './harness';

const typed = (start: Step, from: string, to: string): Step[] => [start, { type: from }, 'RET', { type: to }, 'RET'];

describe('replacing', () => {
  const editor = useEditor();
  const row = (text: string) => editor.page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();
  const expectTexts = (colour: string, texts: string[]) =>
    eventually(async () => assert.deepEqual(await editor.highlights(`emacsSearch.${colour}Background`), texts));
  const expectResults = (results: string[]) =>
    eventually(async () => {
      const attached = (await editor.decorations('emacsSearch.previewInsertedBackground')).map((d) => d.attached);
      assert.deepEqual(attached, results);
    });

  const recorded = [...readKeyCases('keys-replace.jsonl'), ...readKeyCases('replace-more.jsonl')];
  for (const name of [
    'one undo reverts a bang',
    'recursive edit',
    'C-r with a replace inside',
    'E edits the replacement',
    'both halves can be edited',
    'lines joined',
  ]) {
    it(`${name}, with CRLF`, () =>
      playCase(
        editor,
        recorded.find((keyCase) => keyCase.name === `replace/${name}`)!,
        { crlf: true },
      ));
  }

  it('takes every key of a quick typist, and none lands in the text', async () => {
    await editor.open('a a a a a a a', { point: 0 });
    await editor.stall(300);
    await editor.rush(...typed('M-%', 'a', 'bb'), 'y n SPC DEL , u y q !');
    await editor.expect({ text: 'bb a bb a bb a! a' });
  });

  it('takes a click on a row or a button as an answer, and drops the rows after a key', async () => {
    await editor.open('\n'.repeat(12) + 'a a a a a a', { point: 0 });
    await editor.press(...typed('M-%', 'a', 'b'), '?');
    for (const [label, text] of [
      ['Replace', 'b a a a a a'],
      ['Replace', 'b b a a a a'],
      ['Skip', 'b b a a a a'],
    ]) {
      await row(label).click();
      await editor.expect({ text: '\n'.repeat(12) + text });
    }
    await editor.press('n');
    await row('Skip').waitFor({ state: 'hidden' });
    await editor.expect({ echo: '5/6 Query replacing “a” with “b”' });
    await editor.page.locator('.quick-input-titlebar .codicon-replace-all').click();
    await editor.expect({ text: '\n'.repeat(12) + 'b b a a b b', echo: 'Replaced 4 occurrences' });
  });

  it('never hides the match behind the answers', async () => {
    await editor.open(`a\n\n\na${'\n'.repeat(60)}a\n\na${'\n'.repeat(60)}`, { point: 0 });
    await editor.press(...typed('M-%', 'a', 'b'), '?');
    // Clicks keep the rows, which cover the most.
    await row('Skip').click();
    for (const answer of ['arrow-down', 'arrow-down', 'close']) {
      await editor.settle(100);
      await eventually(async () => {
        const [match] = await editor.decorations('emacsSearch.queryReplaceBackground');
        const box = (await editor.page.locator('.quick-input-widget').boundingBox())!;
        assert.ok(match && match.top >= box.y + box.height);
      });
      await editor.page.locator(`.quick-input-titlebar .codicon-${answer}`).click();
    }
  });

  const FOLDED = `top\n${'  b\n'.repeat(60)}  x\nend x x`;
  const expectClosedFold = async () =>
    assert.equal(await editor.evaluate(({ window }) => window.activeTextEditor!.visibleRanges.length), 2);
  async function openFolded(settings = {}) {
    await editor.open(FOLDED, { point: 0, settings });
    await eventually(() => editor.command('editor.foldAll').then(expectClosedFold));
  }

  it('opens the fold of the match in question, shows the result there, and closes the fold again', async () => {
    await openFolded();
    await editor.press(...typed('M-%', 'x', 'c'));
    await expectTexts('queryReplace', ['x']);
    await expectResults(['→c']);
    await editor.press('y');
    await eventually(expectClosedFold);
    await editor.press('y n');
    await editor.expect({ text: FOLDED.replace('x', 'c').replace('x', 'c') });
  });

  it('skips folded text if search-invisible is false', async () => {
    for (const answers of ['y y', '!']) {
      await openFolded({ 'search-invisible': false });
      await editor.press(...typed('M-%', 'x', 'cc'), answers);
      await editor.expect({ text: FOLDED.replace('x x', 'cc cc'), echo: /skipped 1 filtered out/ });
    }
  });

  it('swaps two words, with M-s t for the second pair', async () => {
    await editor.open('left Right', { point: 0 });
    await editor.press(...typed({ run: 'query-replace-parallel' }, 'left', 'right'), 'M-s t', 'RET', 'RET', '!');
    await editor.expect({ text: 'right Left' });
  });

  it('keeps to a column selection', async () => {
    await editor.open('aaa\naaa\naaa', { point: 1 });
    for (const way of ['Right', 'Down']) await editor.command(`cursorColumnSelect${way}`);
    await editor.press(...typed('M-%', 'a', 'bb'), '!');
    await editor.expect({ text: 'abba\nabba\naaa', echo: 'Replaced 2 occurrences' });
  });

  it('previews matches, groups and results, and changes nothing', async () => {
    await editor.open('\n\na1 b2', { point: 0 });
    await editor.press('C-M-%', { type: '[a-z]\\([0-9]\\)' });
    await expectTexts('lazyHighlight', ['a1', 'b2']);
    await expectTexts('isearchGroup1', ['1', '2']);
    await editor.press('RET', { type: '<\\1\\#>' });
    await expectResults(['<10>', '<21>']);
    await editor.type('\\,(* 2 \\#1)');
    await expectResults(['<10>2', '<21>4']);
    await editor.press('C-g');
    await expectResults([]);
    await editor.expect({ text: '\n\na1 b2', point: 0, dirty: false });
  });

  it('reopens the last command with C-x ESC ESC or C-x M-:', async () => {
    await editor.open('a a', { point: 0 });
    await editor.press(...typed('M-%', 'a', 'b'), '.', 'C-x ESC ESC');
    await editor.expect({ echo: 'Redo (query-replace "a" "b")' });
    await editor.press('<left> <left>', { type: 'c' }, 'RET', '!');
    await editor.expect({ text: 'b bc' });
    await editor.press('C-x M-:');
    await editor.expect({ echo: 'Redo (query-replace "a" "bc")' });
  });

  it('offers the Emacs spelling of JavaScript, by key or click', async () => {
    await editor.open('a12', { point: 0 });
    await editor.press('C-M-%', { type: '(\\d+)' });
    await row('In Emacs this pattern is \\([0-9]+\\)').click();
    await editor.expect({ echo: /\\\(\[0-9\]\+\\\)$/ });
    await editor.press('RET', { type: '<$1>' }, 'M-s h', 'RET', '!');
    await editor.expect({ text: 'a<12>' });
    await editor.run('replace-regexp', { from: '\\d', to: '', wholeBuffer: true });
    await editor.expect({ echo: 'Replaced 0 occurrences' });
    await eventually(async () => assert.match((await editor.notifications()).join(), /this pattern is \[0-9\]/));
    await editor.command('notifications.clearAll');
  });

  it('has both toggles, on keys and buttons', async () => {
    await editor.open('userName = USER_NAME; // user_name', { point: 0, language: 'c' });
    await editor.press('M-%', 'M-s y', { type: 'user name' }, 'RET', { type: 'account id' });
    await editor.page.locator('.quick-input-titlebar .codicon-comment').click();
    await editor.expect({ echo: 'Query replace (identifier style, in code) user name with' });
    await editor.press('RET', 'y', 'M-s ;', 'y');
    await editor.expect({ text: 'accountId = USER_NAME; // account_id' });
  });

  it('saves replacements as a recipe, and runs it as one undo step', async () => {
    await editor.open('a b', { point: 0, settings: { 'replace-recipes': { Other: { steps: [] } } } });
    for (const [from, to, echo] of [
      ['a', 'x', 'Saved the recipe "Mine"'],
      ['b', 'y', 'Added step 2 to the recipe "Mine"'],
    ]) {
      await editor.run('replace-string', { from, to });
      await editor.press({ run: 'replace-save-recipe' }, { type: 'Mine' }, 'RET');
      await editor.expect({ echo });
    }
    await editor.press({ type: ' b a' }, 'M-s R', { type: 'mi' }, 'RET');
    await editor.expect({ text: 'x y y x', echo: 'Mine: replaced 2 occurrences' });
    await editor.press({ run: 'undo' });
    await editor.expect({ text: 'x y b a' });
  });

  it('goes on when the document is changed from outside, and stops when it is closed', async () => {
    await editor.open('a a a', { point: 0 });
    await editor.press(...typed('M-%', 'a', 'b'), 'y');
    await editor.evaluate(({ window, Position }) =>
      window.activeTextEditor!.edit((edit) => edit.insert(new Position(0, 0), '>')),
    );
    await editor.press('n', 'y');
    await editor.expect({ text: '>b a b', echo: 'Replaced 2 occurrences' });
    await editor.open('a a a', { point: 0 });
    await editor.press('M-%', 'RET');
    await editor.command('workbench.action.closeActiveEditor');
    await eventually(async () => assert.match((await editor.status()).join(), /case.txt was closed/));
    // The box stays for a moment, to take the answers that were still on their way.
    await eventually(async () => assert.equal(await editor.quickInput(), undefined));
  });

  it('deletes nothing for an undo that reaches the box after the last answer', async () => {
    await editor.open('foo foo');
    await editor.press('M-%', { type: 'foo' }, 'RET', { type: 'bar' }, 'RET');
    await editor.stall(800);
    await editor.rush({ type: '!' });
    await editor.page.evaluate("document.execCommand('undo')");
    await editor.expect({ echo: 'Replaced 2 occurrences' });
    await editor.settle(300);
    await editor.expect({ text: 'bar bar' });
  });

  it('makes a bulky replace as one edit, whatever its text, and undoes it in one step', async () => {
    const lines = (lower: string, upper: string) =>
      `first\n${`\t ${lower} border ${upper} ${'é😀 '.repeat(20)}\n`.repeat(12_000)}last`.replaceAll('\n', '\r\n');
    await editor.open(lines('order', 'ORDER'), { point: 2 });
    const version = () => editor.evaluate(({ window }) => window.activeTextEditor!.document.version);
    const before = await version();
    await editor.command('emacs-search.replace-string', { from: 'order', to: '${1:a}\\n/$', prefixArgument: 1 });
    await editor.expect({ echo: 'Replaced 24000 occurrences' });
    assert.ok((await editor.state()).text === lines('${1:a}\\n/$', '${1:A}\\N/$'), 'The text is wrong');
    assert.equal(await version(), before + 1);
    await editor.command('undo');
    await editor.expect({ dirty: false, selections: [[2, 2]] });
  });

  it('sends a bulky replace in a long document as one range to its end, and a small one as it is', async () => {
    const text = `first\n${'order\n'.repeat(20_000)}${'table\n'.repeat(20_000)}`;
    await editor.open(`${text}end end`, { crlf: true });
    const rangesOf = (from: string, to: string) =>
      editor.evaluate(
        async ({ commands, workspace }, args) => {
          const ranges: number[][] = [];
          const listener = workspace.onDidChangeTextDocument(({ contentChanges }) => {
            for (const { range } of contentChanges) ranges.push([range.start.line, range.end.line]);
          });
          await commands.executeCommand('emacs-search.replace-string', args);
          listener.dispose();
          return ranges;
        },
        { from, to, wholeBuffer: true },
      );
    assert.deepEqual(await rangesOf('order', 'request'), [[1, 40_001]]);
    assert.equal((await rangesOf('end', 'stop')).length, 2);
    const wanted = `${text.replaceAll('order', 'request')}stop stop`.replaceAll('\n', '\r\n');
    assert.ok((await editor.state()).text === wanted, 'The text is wrong');
  });

  it('can be stopped with C-g in the middle of !', async () => {
    const total = 400;
    // Each search backtracks for a while, since a back reference rules out the linear methods.
    const line = `${'x'.repeat(19)} a\n`;
    await editor.open(line.repeat(total), { point: 0 });
    await editor.run('query-replace-regexp', { from: '\\(x*\\)*\\1y\\|a', to: 'bb' });
    await editor.expect({ echo: /^Query replacing/ });
    await editor.press('!');
    await editor.expect({ echo: /C-g stops it/ });
    await editor.press('C-g');
    await editor.expect({ echo: /^Quit after replacing \d+ occurrence/ });
    const count = Number(/\d+/.exec((await editor.status()).join())![0]);
    await editor.expect({ text: line.replace('a', 'bb').repeat(count) + line.repeat(total - count) });
  });
});
