import assert from 'node:assert/strict';
import fs from 'node:fs';
import { layOutExtension, shippedManifest } from '../../scripts/lib/stage';
import { emacsMcx, eventually, NO_AUTO_SAVE, rivalKeymap, typeHolder, useEditor, vim } from './harness';

const TEXT = 'one foo two foobar foo\nthree\n';
const settings = { 'isearch-lazy-count': false };

describe('the keymaps', () => {
  const editor = useEditor();

  it('emacs: C-x C-s saves, and Ctrl+X still cuts a selection', async () => {
    const file = await editor.open(TEXT, { mark: 0, point: 4 });
    await editor.press('C-x');
    await editor.expect({ text: TEXT.slice(4), clipboard: 'one ' });
    await editor.press('C-x C-s');
    await eventually(async () => assert.equal(fs.readFileSync(file, 'utf8'), TEXT.slice(4)));
  });

  it('emacs: with a selection, C-x is a prefix if a key follows soon, and cuts that selection if none does', async () => {
    const file = await editor.open(TEXT, { settings: NO_AUTO_SAVE });
    await editor.press({ type: 'zz' }, 'S-<home>');
    await editor.whileStalled('C-x C-s');
    await eventually(async () => assert.equal(fs.readFileSync(file, 'utf8'), `zz${TEXT}`));
    await editor.untilIdle();
    await editor.during(async () => {
      await editor.rush('C-x');
      await editor.page.locator('.view-line', { hasText: 'three' }).click({ position: { x: 300, y: 5 } });
    });
    await editor.expect({ text: TEXT, clipboard: 'zz', point: TEXT.length - 1 });
  });

  it('safe: Ctrl+S saves, and M-s s starts a search in which C-s repeats', async () => {
    await editor.open(TEXT, { settings: { ...settings, keymap: 'safe' } });
    await editor.press({ type: 'x' }, 'C-s');
    await editor.expect({ text: `x${TEXT}`, dirty: false });
    await editor.press('M-s s', { type: 'foo' }, 'C-s');
    await editor.expect({ point: 16, echo: 'I-search: foo' });
  });

  it('none: no key starts a command, but a search has its keys', async () => {
    await editor.open(TEXT, { settings: { ...settings, keymap: 'none' } });
    await editor.press({ type: 'x' }, 'C-s', 'M-%');
    await editor.expect({ dirty: false });
    assert.equal(await editor.quickInput(), undefined);
    await editor.press({ run: 'isearch-forward' }, { type: 'foo' }, 'C-s');
    await editor.expect({ point: 16, echo: 'I-search: foo' });
  });

  it('stays out of other inputs', async () => {
    await editor.open(TEXT);
    await editor.press('C-f', 'M-%', { type: 'two' });
    await editor.expect({ text: TEXT, selections: [[8, 11]] });
    assert.equal(await editor.quickInput(), undefined);
  });
});

describe('beside emacs-mcx', () => {
  // Here nothing but the first key activates the extension.
  const manifest = { ...shippedManifest(), activationEvents: ['onCommand:emacs-search.key'] };
  const install = (folder: string) => layOutExtension(folder, manifest);
  const editor = useEditor({ extensions: [emacsMcx], settings, install, inactive: true });

  it('takes what is typed before the extension is active', async () => {
    await editor.open(TEXT, { point: 4 });
    await editor.type('zz');
    assert.equal(
      await editor.evaluate(({ extensions }) => extensions.getExtension('emacs-search.emacs-search')!.isActive),
      false,
    );
    await editor.stall(400);
    await editor.rush('C-s', { type: 'two foo' });
    await editor.expect({ text: TEXT.replace('foo', 'zzfoo'), point: 17, echo: 'I-search: two foo' });
    await editor.press('RET', { run: 'undo' });
    await editor.expect({ text: TEXT, dirty: false });
  });

  it('wins the search keys, and its other keys end the search', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'two' }, 'C-e', { type: '!' });
    await editor.expect({ text: TEXT.replace('\n', '!\n') });
  });

  it('passes its keys on from a question', async () => {
    await editor.open(TEXT);
    await editor.press('M-%', { type: 'foo' }, 'RET', { type: 'x' }, 'RET', 'y', 'C-a', { type: '>' });
    await editor.expect({ text: '>one x two foobar foo\nthree\n' });
  });

  it('takes its prefix argument, once, and its kills', async () => {
    await editor.open(TEXT);
    await editor.press('C-u', 'M-%', { type: 'foo' }, 'RET', { type: 'two' }, 'RET', '!');
    await editor.press('C-b C-b C-b C-k');
    await editor.expect({ text: 'one two two foobar \nthree\n', clipboard: 'two' });
    await editor.press('C-r', 'C-y');
    await editor.expect({ point: 8, echo: 'I-search backward: two' });
  });
});

describe('beside a large keymap and an extension that holds `type`', () => {
  const editor = useEditor({ extensions: [rivalKeymap, typeHolder], settings });

  it('says once what the keymap takes', async () => {
    await eventually(async () => assert.match((await editor.notifications()).join(), /Ctrl\+X Ctrl\+S saves/));
  });

  it('searches in an input box by itself', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'foo' }, 'C-s');
    await eventually(async () => assert.equal((await editor.quickInput())?.value, 'foo'));
    await editor.press('RET', { type: 'X' });
    await editor.expect({ text: TEXT.replace('foobar', 'fooXbar') });
  });

  it('leaves what was typed before the search in the document', async () => {
    await editor.open(TEXT);
    await editor.whileStalled({ type: 'more ' }, 'C-s');
    await editor.press({ type: 'two' }, 'RET');
    await editor.expect({ text: `more ${TEXT}`, point: 16 });
  });

  it('loses no key in haste', async () => {
    await editor.open(TEXT);
    await editor.stall(400);
    await editor.rush('C-s', { type: 'fox' }, 'DEL', { type: 'o' }, 'C-s', { type: 'b' });
    await editor.expect({ text: TEXT, dirty: false, point: 16, echo: 'I-search: foob' });
  });
});

describe('beside emacs-mcx and a Vim extension in another extension host', () => {
  const elsewhere = { 'remote.extensionKind': { 'emacs-search.emacs-search': ['web'] } };
  const editor = useEditor({ extensions: [emacsMcx, vim], settings: { ...settings, ...elsewhere } });

  it('leaves `type` to Vim, and searches in the input box', async () => {
    await editor.open(TEXT);
    await editor.press('C-s', { type: 'two' });
    await eventually(async () => assert.equal((await editor.quickInput())?.value, 'two'));
    await editor.rush('RET', { type: 'x' });
    await editor.expect({ text: TEXT.replace('two', 'twoX') });
  });

  it("takes emacs-mcx's prefix argument, and passes its keys on", async () => {
    await editor.open(TEXT);
    await editor.press('C-u', 'M-%', { type: 'foo' }, 'RET', { type: 'x' }, 'RET', 'n');
    await editor.expect({ point: 22 });
    await editor.press('C-a');
    await editor.expect({ text: TEXT, point: 0 });
  });
});
