import assert from 'node:assert/strict';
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
    const selections = [0, 4].map((at) => ({ start: at, end: at + 1 }));
    assert.equal(runRecipe('a\n.\nc\n.', TIDY, { selections }).text, '0) a\n.\n1) c\n.');
  });

  it('can be picked from a list', () => {
    const settings = { 'replace-recipes': { Other: { description: 'x', steps: [] }, Tidy: TIDY } };
    assert.deepEqual(rows(playKeys({ text: 'a', settings, keys: ['M-s R'] })), ['Other', 'Tidy']);
    assert.equal(playKeys({ text: 'a', settings, keys: ['M-s R t i RET'] }).text, '0) a');
  });

  it('that is parallel runs its steps in one pass, each with its own options', () => {
    const steps = [
      { from: 'a', to: 'b', syntaxFilter: 'code' },
      { from: 'a+', to: '<\\&>', regexp: true },
      { from: 'b', to: 'a', delimited: true },
    ];
    const { text, echo } = runRecipe('aa b bb /* aa b */', { parallel: true, steps }, { language: 'c' });
    assert.deepEqual([text, echo], ['bb a bb /* <aa> a */', 'Tidy: replaced 5 occurrences']);
  });

  const good = { from: 'a', to: 'b' };
  for (const [recipe, message] of [
    [null, 'Recipe "Tidy" needs a list of "steps"'],
    [{ version: 4, steps: [good] }, 'Recipe "Tidy" has version 4; this release reads versions 1 to 3'],
    [{ parallel: 'yes', steps: [good] }, 'In the recipe "Tidy", "parallel" must be true or false'],
    [
      { parallel: true, steps: [good, { ...good, backward: true }] },
      'Recipe "Tidy" is parallel, so all its steps must go the same way',
    ],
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
    const prepare = (player: Player) => void (player.window.isTrusted = false);
    assert.match(run('a', 'replace-run-recipe', { name: 'Tidy' }, { prepare }).echo, /untrusted workspace/);
  });
});

describe('saving the last replacement', () => {
  function save(keys: Step[], recipes = {}) {
    const { echo, settings } = playKeys({
      text: 'a a',
      keys: [...keys, { run: 'replace-save-recipe' }, ...(keys.length > 0 ? ['RET T RET'] : [])],
      settings: { 'replace-recipes': recipes },
    });
    return { saved: settings['replace-recipes'], echo };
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
    const recipes = { T: { version: 4, steps: [] } };
    assert.deepEqual(save([...typed('M-%', 'a', 'b'), '!'], recipes).saved, recipes);
  });

  const swap: Step[] = [{ run: 'query-replace-parallel' }, 'a RET b RET M-s t RET RET !'];

  it('stores parallel pairs with a version that older releases refuse', () => {
    const steps = ['ab', 'ba'].map(([from, to]) => ({ from, to, regexp: false }));
    assert.deepEqual(save(swap).saved, { T: { version: 2, parallel: true, steps } });
  });

  it('does not add parallel pairs to steps that run in turn', () => {
    const { saved, echo } = save(swap, { T: TIDY });
    assert.deepEqual(saved, { T: TIDY });
    assert.match(echo, /run one after another/);
  });

  it('needs one', () => assert.equal(save([]).echo, 'There is no replacement to save yet'));
});
