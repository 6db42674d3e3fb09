import assert from 'node:assert/strict';
import { saveRecipe } from '../../src/features/replace/save-recipe';
import type { Handler } from '../../src/interaction/command-table';
import { type Play, type Player, playKeys, type Step } from '../support/play-keys';
import { rows, run, typed } from './play';

const TIDY = {
  version: 1,
  steps: [
    { from: ' +$', to: '', regexp: true },
    { from: '^', to: '\\#. ', regexp: true },
    { from: '.', to: ')' },
  ],
};

function runRecipe(text: string, recipe: unknown, more: Partial<Play> = {}) {
  return run(
    text,
    'replace-run-recipe',
    { name: 'Tidy' },
    { settings: { 'replace-recipes': { Tidy: recipe } }, ...more },
  );
}

describe('a recipe', () => {
  it('runs its steps over the whole text as one undo step, and leaves point by its text', () => {
    const player = runRecipe('aa  \nbb ', TIDY, { point: 6 });
    assert.deepEqual(player.undoSteps, ['aa  \nbb ', '0) aa\n1) bb']);
    assert.deepEqual([player.point, player.echo], [10, 'Tidy: replaced 6 occurrences']);
  });

  it('keeps to the selections as they grow', () => {
    const prepare = ({ source }: Player) => void (source.selections = [0, 4].map((at) => ({ start: at, end: at + 1 })));
    assert.equal(runRecipe('a\n.\nc\n.', TIDY, { prepare }).text, '0) a\n.\n1) c\n.');
  });

  it('can be picked from a list', () => {
    const settings = { 'replace-recipes': { Other: { description: 'x', steps: [] }, Tidy: TIDY } };
    assert.deepEqual(rows(playKeys({ text: 'a', settings, keys: ['M-s R'] })), ['Other', 'Tidy']);
    assert.equal(playKeys({ text: 'a', settings, keys: ['M-s R t i RET'] }).text, '0) a');
  });

  const good = { from: 'a', to: 'b' };
  for (const [recipe, message] of [
    [null, 'Recipe "Tidy" needs a list of "steps"'],
    [{ version: 2, steps: [good] }, 'Recipe "Tidy" has version 2; this release reads version 1'],
    [{ steps: [good, { from: 'a' }] }, 'Recipe "Tidy", step 2: A step needs "from" and "to"'],
    [{ steps: [good, { ...good, regex: true }] }, 'Recipe "Tidy", step 2: There is no option "regex"'],
    [{ steps: [good, { from: '[', to: '', regexp: true }] }, 'Recipe "Tidy", step 2: Unmatched [ or [^'],
    [
      { steps: [good, { from: 'b', to: '\\x', regexp: true }] },
      'Recipe "Tidy", step 2: Invalid use of ‘\\’ in replacement text',
    ],
    [
      { steps: [good, { from: 'b', to: '\\?', regexp: true }] },
      'Recipe "Tidy", step 2: A recipe asks nothing, so it cannot use \\?',
    ],
  ]) {
    it(`changes nothing, and says: ${message}`, () => {
      const player = runRecipe('a', recipe);
      assert.deepEqual([player.text, player.echo], ['a', message]);
    });
  }

  it('that is missing is named, with the cause in an untrusted workspace', () => {
    assert.equal(run('a', 'replace-run-recipe', { name: 'toString' }).echo, 'There is no recipe "toString"');
    const prepare = (player: Player) => void (player.isTrusted = false);
    assert.match(run('a', 'replace-run-recipe', { name: 'Tidy' }, { prepare }).echo, /untrusted workspace/);
  });
});

describe('saving the last replacement', () => {
  function save(keys: Step[], recipes = {}) {
    const saved: Record<string, object> = {};
    const handler: Handler = (context) =>
      saveRecipe(context, function* (name, recipe) {
        saved[name] = recipe;
      });
    const { echo } = playKeys({
      text: 'a a',
      keys: [...keys, { run: 'replace-save-recipe' }, ...(keys.length > 0 ? ['RET T RET'] : [])],
      settings: { 'replace-recipes': recipes },
      handlers: { 'replace-save-recipe': handler },
    });
    return { saved, echo };
  }

  it('stores it with its options', () => {
    const { saved } = save([...typed({ run: 'query-replace-regexp', prefix: 4 }, 'a', '\\&b'), '!']);
    assert.deepEqual(saved, { T: { version: 1, steps: [{ from: 'a', to: '\\&b', regexp: true, delimited: true }] } });
  });

  it('adds a step to a recipe of that name', () => {
    const { saved, echo } = save([...typed('M-%', 'a', 'b'), '!'], { T: { description: 'mine', steps: TIDY.steps } });
    const steps = [...TIDY.steps, { from: 'a', to: 'b', regexp: false }];
    assert.deepEqual(
      [saved, echo],
      [{ T: { version: 1, description: 'mine', steps } }, 'Added step 4 to the recipe "T"'],
    );
  });

  it('leaves a recipe of a later version alone', () => {
    assert.deepEqual(save([...typed('M-%', 'a', 'b'), '!'], { T: { version: 2, steps: [] } }).saved, {});
  });

  it('needs one', () => assert.equal(save([]).echo, 'There is no replacement to save yet'));
});
