import assert from 'node:assert/strict';
import { eventually, NO_AUTO_SAVE, useEditor } from './harness';

describe('incremental search', () => {
  const editor = useEditor();
  const type = (text: string) => ({ type: text });
  const expectHighlights = (colour: string, texts: string[]) =>
    eventually(async () => assert.deepEqual(await editor.highlights(`emacsSearch.${colour}Background`), texts));
  /** The first and last line of each stretch in sight. */
  const linesInSight = () =>
    editor.evaluate(({ window }) =>
      window.activeTextEditor!.visibleRanges.map(({ start, end }) => [start.line, end.line]),
    );

  it('shows the count, the matches, the groups and the failing part', async () => {
    await editor.open('foo1 Foo2\nfoo3\n');
    await editor.press('C-M-s', type('foo\\(.\\)'), 'C-s');
    await editor.expect({ echo: '2/3 Regexp I-search: foo\\(.\\)' });
    await expectHighlights('lazyHighlight', ['foo1', 'Foo2', 'foo3']);
    await expectHighlights('isearch', ['Foo2']);
    await expectHighlights('isearchGroup1', ['2']);
    await editor.type('xy');
    await eventually(async () =>
      assert.deepEqual(await editor.status(), ['0/0 Failing regexp I-search: foo\\(.\\)xy', 'xy']),
    );
    await expectHighlights('isearchFail', ['Foo2']);
    assert.ok((await editor.decorations()).every(({ attached }) => !attached));
    await editor.press('C-g', 'RET');
    await expectHighlights('lazyHighlight', []);
  });

  it('stands out, and tells who meant to save that nothing was saved', async () => {
    await editor.open('text\n', { settings: NO_AUTO_SAVE });
    // Only a new user gets the remark at the cursor.
    await editor.command('emacs-search.clear-history');
    await editor.press(type('1 '), 'C-s');
    await editor.expect({ echo: /^Not saved/ });
    await editor.page.locator('.statusbar-item.warning-kind', { hasText: 'I-search:' }).waitFor();
    await eventually(async () => assert.match((await editor.decorations())[0].attached, /Not.saved/));
  });

  it('gives the Emacs spelling of a JavaScript regexp', async () => {
    await editor.open('a 12');
    await editor.press('C-M-s', type('\\d'));
    await editor.expect({ echo: 'In Emacs this pattern is [0-9]' });
    await editor.press('C-g');
    await eventually(async () =>
      assert.deepEqual(await editor.status(), ['Regexp I-search:', 'Type to search. Esc leaves, C-h helps.']),
    );
  });

  it('shows the count in the input box', async () => {
    await editor.open('abc abc', { settings: { 'isearch-input': 'input-box' } });
    await editor.press('C-s', type('abc'));
    await eventually(async () => assert.equal((await editor.quickInput())?.title, '1/2 I-search:'));
  });

  it('leaves the highlights if asked, until lazy-highlight-cleanup', async () => {
    await editor.open('abc abc', { settings: { 'lazy-highlight-cleanup': false } });
    await editor.press('C-s', type('abc'));
    await editor.expect({ echo: '1/2 I-search: abc' });
    await editor.press('RET');
    await editor.expect({ echo: 'Mark saved where search started' });
    await expectHighlights('lazyHighlight', ['abc', 'abc']);
    await editor.run('lazy-highlight-cleanup');
    await expectHighlights('lazyHighlight', []);
  });

  it('turns the matches into cursors', async () => {
    await editor.open('ab x Ab ab');
    await editor.press('C-s', type('ab'), 'C-s', 'M-RET', type('Y'));
    await editor.expect({ text: 'Y x Y Y' });
  });

  it('hands over to query-replace, from the current match on', async () => {
    await editor.open('ab ab ab');
    await editor.press('C-s', type('ab'), 'C-s', 'M-%');
    await editor.settle(200);
    await editor.press(type('x'), 'RET', type('!'));
    await editor.expect({ text: 'ab x x' });
  });

  it('takes its commands from the palette', async () => {
    await editor.open('ab abc ab', { settings: { 'isearch-lazy-count': false } });
    await editor.press('C-s', type('ab'), 'C-S-p', type('isearch-toggle-word'));
    await eventually(async () => assert.match((await editor.quickInput())?.items[0] ?? '', /Toggle Word Search/));
    await editor.press('RET');
    await editor.expect({ echo: 'Word I-search: ab' });
    await editor.press('C-s');
    await editor.expect({ point: 9 });
  });

  it('lists its keys, and goes on', async () => {
    await editor.open('ab ab');
    await editor.press('C-s', type('a'), 'C-h', 'b');
    await eventually(async () => assert.equal((await editor.quickInput())?.title, 'Keys in a search'));
    await editor.press(type('b'), 'C-s');
    await editor.expect({ text: 'ab ab', point: 5, echo: '2/2 I-search: ab' });
    assert.equal(await editor.quickInput(), undefined);
  });

  it('scrolls without ending', async () => {
    await editor.open(`ab${'\n'.repeat(300)}ab`, { settings: { 'isearch-allow-scroll': 'unlimited' } });
    await editor.press('C-s', type('ab'), '<next>', '<next>');
    await eventually(async () => assert.ok((await linesInSight())[0][0] > 20));
    await editor.expect({ point: 2, echo: '1/2 I-search: ab' });
    await editor.press('C-s');
    await editor.expect({ point: 304 });
  });

  describe('with folds', () => {
    const BLOCKS = 'one\n  two\n    key\n  end\nkey\nthree\n  key\nlast';

    async function openFolded(text: string, settings = {}) {
      await editor.open(text, { settings });
      await editor.command('editor.foldAll');
    }
    const expectInSight = (lines: number[][]) => eventually(async () => assert.deepEqual(await linesInSight(), lines));

    it('opens nested folds for a match, and closes them on moving on or cancelling', async () => {
      await openFolded(BLOCKS);
      const folded = await linesInSight();
      await editor.press('C-s', type('key'));
      await expectInSight([
        [0, 5],
        [7, 7],
      ]);
      await editor.press('C-s');
      await expectInSight(folded);
      await editor.press('C-s');
      await expectInSight([
        [0, 0],
        [4, 7],
      ]);
      await editor.press('C-g');
      await expectInSight(folded);
      await editor.command('editor.unfold');
      await expectInSight([
        [0, 1],
        [3, 5],
        [7, 7],
      ]);
    });

    it('leaves open the fold in which it ends, and closes one that was out of sight', async () => {
      const text = `top\n${'x\n'.repeat(200)}a\n  key\n${'x\n'.repeat(200)}b\n  key\nend`;
      await openFolded(text);
      await editor.press('C-s', type('key'), 'C-s', 'RET');
      await editor.expect({ point: text.length - 4 });
      assert.equal((await linesInSight()).length, 1);
      await editor.command('revealLine', { lineNumber: 201, at: 'center' });
      await eventually(async () => assert.equal((await linesInSight())[0][1], 201));
    });

    it('skips folded matches until M-s i', async () => {
      await openFolded(BLOCKS, { 'search-invisible': false, 'isearch-lazy-count': false });
      const folded = await linesInSight();
      await editor.press('C-s', type('key'), 'C-s');
      await editor.expect({ point: BLOCKS.indexOf('\nthree'), echo: 'Failing I-search: key' });
      await expectInSight(folded);
      await editor.press('M-s i', 'C-s');
      await editor.expect({ point: BLOCKS.indexOf('\nlast') });
    });
  });

  describe('in several documents', () => {
    it('goes from buffer to buffer, and back on C-g', async () => {
      await editor.open('key', { name: 'multi/first.txt' });
      await editor.show(editor.write('multi/second.txt', 'a key'));
      await editor.press({ run: 'multi-isearch-buffers' }, type('first'), 'RET', type('second'), 'RET', 'RET');
      await editor.press(type('key'), 'C-s', 'C-s');
      editor.file = undefined;
      await editor.expect({ text: 'a key', point: 5, echo: '1/1 Multi-buffer I-search: key' });
      await editor.press('C-g');
      await editor.expect({ text: 'key', point: 0, dirty: false });
    });

    it('goes through the files of a glob, past one that is not text', async () => {
      await editor.reset({ 'multi-isearch-pause': false });
      editor.write('globbed/a.txt', 'none');
      editor.write('globbed/b.txt', new Uint8Array([1, 0, 0, 0, 2, 0, 0, 3]));
      editor.write('globbed/c.txt', 'a key');
      await editor.press({ run: 'multi-isearch-files-regexp', prefix: 4 }, type('globbed/*'), 'RET');
      await editor.expect({ text: 'none', echo: 'Regexp multi-file I-search:' });
      await editor.press(type('k.y'), 'RET');
      await editor.expect({ text: 'a key', point: 5 });
    });
  });

  it('searches the web for the selection', async () => {
    const browser = editor.page.context();
    const asked: string[] = [];
    await browser.route('https://search.invalid/**', (route) => {
      asked.push(route.request().url());
      return route.fulfill({ body: '' });
    });
    await editor.open('c++ a&b', { mark: 7, settings: { 'eww-search-prefix': 'https://search.invalid/?q=' } });
    const opened = browser.waitForEvent('page');
    await editor.press('M-s M-w');
    await editor.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Open', exact: true }).click();
    await eventually(async () => assert.equal(asked[0], 'https://search.invalid/?q=c%2B%2B+a%26b'));
    await (await opened).close();
  });

  it('keeps its rings over a reload', async () => {
    await editor.open('x kept, words');
    await editor.press('M-s w', type('kept words'), 'RET', 'C-M-s', type('k.pt'), 'RET');
    await editor.settle(500);
    await editor.reload();
    await editor.open('kept; words');
    await editor.press('C-s', 'C-s');
    await editor.expect({ point: 11, echo: '1/1 Word I-search: kept words' });
    await editor.press('C-g', 'C-M-s', 'C-s');
    await editor.expect({ point: 4 });
  });
});
