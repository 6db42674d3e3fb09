// Makes the pictures in docs/images, for the manual and the walkthrough, from a real editor.
import { pathToFileURL } from 'node:url';
import type { Editor } from '../test/editor/harness';
import { scriptInEditor } from './lib/in-editor';
import { findProgram, run } from './lib/programs';
import { inProject } from './lib/project';

const CODE = `// Totals an order. An Order has lines, and a discount on some.
const MAX_ORDER_LINES = 500;

export function total(order) {
  if (order.lines.length > MAX_ORDER_LINES) {
    throw new Error('Order too long');
  }
  let sum = 0;
  for (const line of order.lines) {
    sum += line.price * line.count;
  }
  // TODO: round in the order's currency
  return sum - order.discount;
}

export const isFree = (order) => total(order) === 0;
`;

const STYLES = `.card {
  display: flex;
  flex-direction: column;
  color: inherit;
  background: none;
  margin: 24px 8px;
  padding: 12px;
  border-radius: 4px;
}

.card h2 {
  font-size: 20px;
  line-height: 28px;
}
`;

const TESTS = `describe('total', () => {
  it('adds up the lines', () => {
    const order = { lines: [line(2, 5), line(1, 3)], discount: 0 };

    assert.equal(total(order), 13);
    assert.equal(label(order, ', '), 'tea (2), cake (1)');
    // assert.equal(total(null), 0);
    assert.equal(
      Math.max(total(order), 20),
      20,
    );
  });
});
`;

const SCENES: Record<string, (editor: Editor) => Promise<void>> = {
  async commands(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('<f1>', { type: 'Emacs Search: replace' });
  },
  async keys(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('M-s ?');
    await editor.expect({ echo: 'Keys after M-s' });
  },
  async isearch(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('C-s', { type: 'order' }, 'C-s', 'C-s', 'C-s');
    await editor.expect({ echo: /I-search: order/ });
  },
  async 'query-replace'(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('M-%', { type: 'order' }, 'RET', { type: 'invoice' }, 'RET', ...'yyyyyyyy');
    await editor.expect({ echo: /^Query replacing/ });
  },
  async preview(editor) {
    await editor.open(STYLES, { name: 'card.css' });
    await editor.press('C-M-%', { type: '\\([0-9]+\\)px' }, 'RET', { type: '\\,(/ \\#1 16.0)rem' });
  },
  async 'code-pattern'(editor) {
    await editor.open(TESTS, { name: 'order.test.js' });
    await editor.press('M-%', 'M-s $', { type: 'assert.equal($A, $B)' });
  },
  async review(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('M-s d', { type: 'order' }, 'RET', { type: 'invoice' }, 'RET');
    await editor.expect({ echo: /y applies/ });
  },
  async picker(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('M-s M-l', { type: 'lines order !max' }, 'C-n');
  },
  async occur(editor) {
    await editor.open(CODE, { name: 'order.js' });
    await editor.press('M-s o', { type: 'sum' }, 'RET');
    await editor.expect({ echo: /^Searched 1 buffer/ });
  },
};

const settings = {
  'workbench.activityBar.location': 'hidden',
  'workbench.layoutControl.enabled': false,
  'window.commandCenter': false,
  'window.title': '${activeEditorShort}',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.stickyScroll.enabled': false,
};

scriptInEditor(
  async (editor) => {
    for (const [name, play] of Object.entries(SCENES)) {
      await play(editor);
      await editor.settle(1500);
      const file = inProject(`docs/images/${name}.png`);
      await editor.screenshot(file);
      // The pictures ship in the .vsix, and a palette makes them a third of the size.
      if (findProgram('pngquant')) run('pngquant', ['--nofs', '--force', '--output', file, file]);
    }
    await editor.page.setViewportSize({ width: 128, height: 128 });
    await editor.page.goto(pathToFileURL(inProject('docs/images/icon.svg')).href);
    await editor.page.screenshot({ path: inProject('media/icon.png'), omitBackground: true });
  },
  {
    settings: { ...settings, 'workbench.colorTheme': 'Dark Modern' },
    viewport: { width: 860, height: 410 },
    deviceScaleFactor: 1.5,
  },
);
