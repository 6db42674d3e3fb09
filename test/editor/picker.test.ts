import assert from 'node:assert/strict';
import { numbered } from '../picker/play';
import { eventually, useEditor } from './harness';

const FRUIT = 'red plum\ngreen kiwi\n\nkiwi is green\nbrown kiwi\n';

describe('the pickers', () => {
  const editor = useEditor();
  const selectedRow = () => editor.page.locator('.quick-input-list .monaco-list-row.focused').innerText();
  const hasRows = (...items: string[]) =>
    eventually(async () => assert.deepEqual((await editor.quickInput())?.items, items));
  const firstLine = () => editor.evaluate(({ window }) => window.activeTextEditor!.visibleRanges[0].start.line);
  const tabs = () =>
    editor.evaluate(({ window }) =>
      window.tabGroups.activeTabGroup.tabs.map(
        ({ label, isActive, isPreview }) => `${isActive ? '>' : ''}${label}${isPreview ? '?' : ''}`,
      ),
    );
  const hasTabs = (...wanted: string[]) => eventually(async () => assert.deepEqual(await tabs(), wanted));

  it('take keys at any speed, and let none into the document', async () => {
    await editor.open(FRUIT);
    await editor.whileStalled('M-s M-l', { type: 'kiwi !is' }, '<down>', 'RET', { type: '*' });
    await editor.expect({ text: FRUIT.replace('brown ', 'brown *') });
    await editor.rush('M-s M-l', { type: 'plum' }, 'C-g', { type: '+' }, 'M-s M-r', 'C-c C-o');
    await editor.expect({
      text: FRUIT.replace('brown ', 'brown *+'),
      occur: '1 match for "plum" in buffer: case.txt\n      1:red plum\n',
    });
  });

  it('show the selected line clear of the box, and scroll back at C-g', async () => {
    const text = numbered(400);
    await editor.open(text, { point: text.indexOf('line 100') });
    await editor.command('revealLine', { lineNumber: 95, at: 'top' });
    await editor.settle();
    const before = await firstLine();
    await editor.press('M-s M-l', { type: '3.7 line' }, 'C-n', 'C-b');
    await eventually(async () => {
      const matches = await editor.decorations('emacsSearch.isearchBackground');
      const box = (await editor.page.locator('.quick-input-widget').boundingBox())!;
      assert.deepEqual(
        matches.map((match) => [match.text, match.top > box.y + box.height]),
        [
          ['line', true],
          ['317', true],
        ],
      );
    });
    assert.match(await selectedRow(), /line 317/);
    await editor.press('C-g');
    await eventually(async () => assert.equal(await firstLine(), before));
    await editor.expect({ point: text.indexOf('line 100') });
  });

  it('show text as it is and in its order, follow outside edits, and take a click', async () => {
    await editor.open('a $(zap) b\nb a\n');
    await editor.press('M-s M-l', { type: 'b a' });
    await hasRows('1 a $(zap) b', '2 b a');
    await editor.insertFromOutside(1, 'abc\n');
    await hasRows('1 a $(zap) b', '2 abc', '3 b a');
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'abc' }).click();
    await editor.expect({ point: 11, text: 'a $(zap) b\nabc\nb a\n' });
  });

  it('open a fold for a preview, and close it again', async () => {
    const visibleRanges = () => editor.evaluate(({ window }) => window.activeTextEditor!.visibleRanges.length);
    await editor.open(`${numbered(12)}head\n  kiwi\n  plum\ntail\n`);
    await editor.command('editor.foldAll');
    await eventually(async () => assert.equal(await visibleRanges(), 2));
    await editor.press('M-s M-l', { type: 'kiwi' });
    await eventually(async () => assert.deepEqual(await editor.highlights('emacsSearch.isearchBackground'), ['kiwi']));
    await editor.press('C-g');
    await eventually(async () => assert.equal(await visibleRanges(), 2));
  });

  for (const enablePreview of [true, false]) {
    it(`leave no tab of a preview, with VS Code's preview tabs ${enablePreview ? 'on' : 'off'}`, async () => {
      const word = `medlar${enablePreview}`;
      await editor.open('start', { settings: { 'workbench.editor.enablePreview': enablePreview } });
      for (const name of ['a.txt', 'b.txt']) editor.write(`${word}/${name}`, `one ${word}\n`);
      const [own] = await tabs();
      const hasPreview = (name: string) =>
        eventually(async () => assert.match((await tabs()).join(), new RegExp(`^case.txt\\??,>${name}\\??$`)));
      await editor.press('M-s g', { type: word });
      await hasPreview('a.txt');
      await editor.press('C-n');
      await hasPreview('b.txt');
      await editor.rush('C-g', { type: 'x' });
      await editor.expect({ text: 'xstart' });
      await hasTabs(own.replace('?', ''));
      await editor.rush('M-s M-r', 'RET', { type: 'y' });
      await editor.expect({ text: `one y${word}\n` }, `${word}/b.txt`);
      await hasTabs('case.txt', '>b.txt');
    });
  }

  it('keep the selected line in sight among folds', async () => {
    const block = (index: number) => `part ${index}\n  ${index % 50 === 49 ? `kiwi ${index}` : 'pear'}\n  pear\n`;
    await editor.open(Array.from({ length: 200 }, (_, index) => block(index)).join(''));
    await editor.command('editor.foldAll');
    await editor.press('M-s M-l', { type: 'kiwi' });
    const inSight = (index: number) => editor.page.locator('.view-lines .view-line', { hasText: `kiwi\u00a0${index}` });
    await inSight(49).waitFor();
    for (const index of [99, 149]) {
      await editor.press('<down>');
      await inSight(index).waitFor();
      await editor.settle(1000);
      assert.equal(await inSight(index).count(), 1);
    }
  });

  it('highlight the matches in a row, and keep them and its place in sight', async () => {
    await editor.open(`${'WIDE '.repeat(30)}quince.tart${' MORE'.repeat(40)}\n`, {
      name: `${'deep/'.repeat(20)}q.txt`,
    });
    await editor.press('M-s g', { type: 'tart qu.nce' });
    const row = editor.page.locator('.quick-input-list .monaco-list-row').first();
    await eventually(async () => {
      assert.deepEqual(await row.locator('.highlight').allInnerTexts(), ['quince', 'tart']);
      const [match, place] = [row.locator('.highlight').last(), row.locator('.quick-input-list-separator')];
      const [left, right, all] = [await match.boundingBox(), await place.boundingBox(), await row.boundingBox()];
      assert.match(await place.innerText(), /q\.txt:1$/);
      assert.ok(left!.x + left!.width < right!.x && right!.x + right!.width <= all!.x + all!.width);
    });
  });

  it('end at a click in the editor, and stay there', async () => {
    await editor.open(numbered(25));
    await editor.press('M-s M-l', { type: '22' });
    await editor.page.locator('.view-line', { hasText: /line\s24/ }).click();
    await eventually(async () => assert.equal(await editor.quickInput(), undefined));
    await editor.type('x');
    await editor.expect({ text: numbered(25).replace('line 24', 'line 24x') });
  });
});

describe('avy-isearch', () => {
  const editor = useEditor();

  for (const input of ['editor', 'input-box']) {
    it(`draws labels over the matches and takes one, reading in the ${input}`, async () => {
      await editor.open(FRUIT, { settings: { 'isearch-input': input } });
      await editor.press('C-s', { type: 'kiwi' }, "C-'");
      await eventually(async () => {
        const labels = await editor.decorations('emacsSearch.avyLeadBackground');
        assert.deepEqual(
          labels.map(({ attached }) => attached),
          ['a', 's', 'd'],
        );
      });
      await editor.rush({ type: 'xd*' });
      await editor.expect({ text: FRUIT.replace('brown ', 'brown *') });
    });
  }
});

describe('avy-goto-char-timer', () => {
  const editor = useEditor();
  const labels = async () =>
    (await editor.decorations('emacsSearch.avyLeadBackground')).map(({ attached }) => attached);

  it('takes its keys at any speed', async () => {
    await editor.open(FRUIT);
    await editor.whileStalled('M-s j', { type: 'kiwi' }, 'RET', { type: 's*' });
    await editor.expect({ text: FRUIT.replace('kiwi is', '*kiwi is') });
  });

  for (const [name, open, close] of [
    ['sticky.txt', 'outer\n  inner\n', '\n'],
    ['sticky.css', '@media print {\n  a {\n', '}}\n'],
  ]) {
    it(`labels no match that sticky scroll hides in ${name}`, async () => {
      await editor.open(open + '    order: 1;\n'.repeat(200) + close, { name });
      await editor.command('revealLine', { lineNumber: 100, at: 'top' });
      const sticky = editor.page.locator('.sticky-widget .sticky-line-content');
      await eventually(async () => assert.equal(await sticky.count(), 2));
      await editor.press('M-s j', { type: 'order' });
      await eventually(async () => {
        const [first] = await editor.decorations('emacsSearch.avyLeadBackground');
        const { y, height } = (await sticky.last().boundingBox())!;
        assert.equal((await labels())[0], 'a');
        assert.ok(first.top > y + height - 2 && first.top < y + 2 * height + 2, `${first.top} after ${y}`);
      });
    });
  }
});
