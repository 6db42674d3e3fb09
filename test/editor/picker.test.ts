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
