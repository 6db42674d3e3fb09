// A random user of lists, diffs, replaces across files and their undo, held to the rules:
// - only text that was shown, or that an answer plainly covered, is changed, and only once;
// - every count is true;
// - a replace and its undo give back the old bytes, and everybody else's edits.
import assert from 'node:assert/strict';
import type { Step } from '../../support/play-keys';
import { Random } from '../model/random';
import { LIST_SOURCES } from './list-sources';
import { type Block, blockAt, blocksIn, marksOf, trimmed } from './texts';
import { World } from './world';

interface Replace {
  number: number;
  /** The blocks that it may change. */
  agreed: Set<number>;
  /** Those that it had changed when somebody else changed or removed them. */
  touched: Set<number>;
  /** The files in which that has happened. */
  spoilt: Set<string>;
  isUndone?: boolean;
  /** Its last entry may have been stored and not made, so that only a file that has not changed since can be undone. */
  hasCrashed?: boolean;
}

interface List {
  uri: string;
  isForLines?: boolean;
  /** For each row, its block. */
  rows: number[];
  /** The blocks of the rows that can come back, the last dropped at the end. */
  dropped: number[];
  /** The blocks whose matches are still as it has shown them. */
  matches: Set<number>;
}

/** Stands for the block of a row whose file has been deleted. */
const GONE = -1;

class User {
  readonly trace: string[] = [];
  private readonly world: World;
  private readonly replaces: Replace[] = [];
  private readonly lists: List[] = [];
  /** By block, how often the user has typed in its row. */
  private readonly typed = new Map<number, number>();
  /** By its number, the list in which each `r` was pressed. */
  private readonly replacesOf = new Map<number, List>();
  private disturbances = 0;

  constructor(private readonly random: Random) {
    this.world = new World(random);
    this.world.onChange = (name, id) => {
      this.trace.push(`(${name} changes${id ? ` in ${id}` : ''})`);
      this.disturbances++;
      if (id) this.noteChanged(name, id);
      for (const { matches } of this.lists) matches.delete(id!);
    };
  }

  play() {
    const { random, world } = this;
    const activities = [
      ...Array(2).fill(['replace', 'find', 'replaceListed', 'undo', 'meanwhile']).flat(),
      ...['review', 'typeInList', 'typeInList', 'meanwhile', 'changeWindow', 'growList'],
    ] as ('replace' | 'find')[];
    this.player.clock.run(() => {
      for (let left = 4 + random.below(12); left > 0; left--) {
        const activity = random.pick(activities);
        this.trace.push(`\n${activity}:`);
        this[activity]();
        this.check();
      }
      world.saveAll();
      this.check();
      world.assertNoTemporaryFiles();
    });
  }

  meanwhile() {
    for (let left = 1 + this.random.below(4); left > 0; left--) {
      if (this.random.below(2) === 0) this.world.potter();
      else this.world.interfere();
      this.player.press();
    }
  }

  changeWindow() {
    if (this.random.below(2) === 0) this.world.switchWindow();
    else this.world.crash();
  }

  replace() {
    const replace = this.newReplace();
    const { disturbances } = this;
    this.press({ run: 'project-query-replace-regexp', args: { from: 'kiwi', to: `kiwi+${replace.number}` } });
    const isOver = this.answer(replace, () => this.blocks().map(({ id }) => id));
    // Left to itself, it replaces all that was agreed to.
    if (isOver && disturbances === this.disturbances && !/left alone/.test(this.player.echo)) {
      assert.deepEqual(new Set(this.marked(replace)), replace.agreed);
    }
  }

  review() {
    const replace = this.newReplace();
    this.press({ run: 'multi-file-replace-regexp-as-diff', args: { from: 'kiwi', to: `kiwi+${replace.number}` } });
    this.answerDiff(replace);
  }

  find() {
    const { player, random, world } = this;
    const name = random.pick(['search', ...Object.keys(LIST_SOURCES)]);
    const { steps, isForLines, isPartial } = LIST_SOURCES[name];
    this.trace.push(name);
    player.press(...steps(world));
    if (!/\b[1-9]\d* (match|reference|problem|location)/.test(player.echo)) return assert.ok(isPartial, player.echo);
    // A list with a name of its own stays when the next is made.
    this.press({ run: 'occur-rename-buffer', args: { name: `list ${this.lists.length}` } });
    const list: List = { uri: player.lists.shown.at(-1)!.uri, isForLines, rows: [], dropped: [], matches: new Set() };
    const rows = (list.rows = this.blocksListed(list));
    if (!isPartial) assert.deepEqual(new Set(rows), new Set(this.blocks().map(({ id }) => id)));
    for (let left = random.below(4); left > 0 && rows.length > 1; left--) {
      const row = random.below(rows.length);
      this.goTo(list, row);
      this.press('k');
      list.dropped.push(...rows.splice(row, 1));
    }
    this.lists.push({ ...list, matches: new Set(rows) });
  }

  /** Rows are made anew from their files, and none may come to stand for another block. */
  growList() {
    const list = this.anyList();
    if (!list) return;
    const { rows, dropped } = list;
    this.goTo(list, 0);
    if (this.random.below(2) === 0) this.press('u');
    const known = /^Brought back/.test(this.player.echo) ? [...rows, dropped.pop()] : rows;
    this.press('C-u +', ...(this.random.below(2) === 0 ? ['C-u -'] : []));
    list.rows = this.blocksListed(list);
    assert.deepEqual(
      list.rows.filter((id) => id !== GONE && !known.includes(id)),
      [],
      'these were not listed',
    );
  }

  replaceListed() {
    const list = this.anyList();
    if (!list) return;
    const replace = this.newReplace();
    const sought = list.isForLines && { from: 'kiwi' };
    this.goTo(list, 0);
    this.press({ run: 'xref-query-replace-in-results', args: { ...sought, to: `\\&+${replace.number}` } });
    const isTaken = (block: Block) =>
      !list.isForLines && marksOf(block).some((number) => this.replacesOf.get(number) === list);
    const open = new Set(this.blocks().flatMap((block) => (isTaken(block) ? [] : block.id)));
    // A block that has changed since the search may have been shown again, after a replace and its undo.
    // Saving may have trimmed its line since.
    const text = trimmed(this.modelOf(list)!.text);
    const isShown = ({ id, line }: Block) =>
      open.has(id) && (list.matches.has(id) || (list.rows.includes(id) && text.includes(`:${trimmed(line)}\n`)));
    // Like a selection, a listed line stays one when it is edited during the questions.
    const lines = new Set(this.blocks().flatMap((block) => (list.isForLines && isShown(block) ? block.id : [])));
    this.replacesOf.set(replace.number, list);
    this.answer(
      replace,
      () =>
        this.blocks()
          .filter((block) => lines.has(block.id) || isShown(block))
          .map(({ id }) => id),
      new Set(list.rows.filter((id) => open.has(id))),
    );
  }

  typeInList() {
    const list = this.anyList();
    if (!list || this.rowEnds(list).length !== list.rows.length) return;
    this.goTo(list, 0);
    this.press('e');
    for (let left = 1 + this.random.below(3); left > 0; left--) {
      if (this.random.below(2) === 0) this.meanwhile();
      const row = this.random.below(list.rows.length);
      const id = list.rows[row];
      const before = this.blocks().find((block) => block.id === id);
      this.goTo(list, row);
      const shown = this.player.editor.text.slice(0, this.rowEnds(list)[row]).replace(/^[^]*:/, '');
      this.press({ type: '!' });
      const after = this.blocks().find((block) => block.id === id);
      if (after?.line === before?.line) assert.match(this.player.echo, /has changed|left alone|has been closed/);
      else {
        assert.equal(after!.line.trim(), `${shown}!`.trim(), 'the line was not the one that its row showed');
        this.typed.set(id, 1 + (this.typed.get(id) ?? 0));
        this.noteChanged(after!.name, id);
      }
    }
    this.goTo(list, 0);
    this.press('C-c C-c');
  }

  undo() {
    const { player, world } = this;
    const before = this.replaces.map((replace) => this.marked(replace));
    const warnings = player.workbench.warnings.length;
    const changed = () => this.replaces.filter((one, index) => this.marked(one).length < before[index].length);
    this.press({ run: 'project-undo-replace' });
    const isAsked = /^Undo an earlier/.test(player.view.box?.title ?? '');
    if (isAsked) assert.deepEqual(changed(), []);
    if (isAsked) this.press('y');
    while (player.view.box) this.press('n');
    const [, count, number] = /^Undid (\d+) .*\+(\d+)/.exec(player.echo) ?? [];
    const pending = this.replaces.filter((one, index) => before[index].length > 0 && !one.isUndone);
    if (!number) return assert.deepEqual([changed(), /no project replace/.test(player.echo) ? pending : []], [[], []]);
    const replace = this.replaces[Number(number)];
    assert.deepEqual(
      changed().filter((other) => other !== replace),
      [],
    );
    assert.deepEqual(
      pending.filter((other) => other.number > replace.number),
      [],
      'it is not the newest',
    );
    assert.ok(isAsked || !this.replaces.slice(replace.number + 1).some(({ isUndone }) => isUndone), 'it did not ask');
    assert.equal(before[replace.number].length - this.marked(replace).length, Number(count));
    replace.isUndone = true;
    const notes = player.workbench.warnings.slice(warnings).join('\n');
    for (const name of world.names) {
      const own = blocksIn(world.textOf(name)).filter(({ id }) => before[replace.number].includes(id));
      const left = own.filter((block) => marksOf(block).includes(replace.number));
      if (left.every(({ id }) => replace.touched.has(id)) && (left.length === 0 || /been edited/.test(player.echo)))
        continue;
      assert.equal(left.length, own.length, `${name} is half undone`);
      const reason = notes.split('\n').find((note) => world.nameOf(note.split(':')[0]) === name);
      const isOverlaid = own.some((block) => marksOf(block).some((other) => other > replace.number));
      assert.ok(
        replace.spoilt.has(name) || replace.hasCrashed || isOverlaid || /old text/.test(reason!),
        `${name} could have been undone`,
      );
    }
  }

  private get player() {
    return this.world.user;
  }

  private press(...steps: Step[]) {
    this.trace.push(...steps.map((step) => JSON.stringify(step)));
    this.player.press(...steps);
  }

  /** Meanwhile somebody edits a document or writes a file at the last moment, auto-save runs, or the host crashes. */
  private pressInTrouble(key: string) {
    const { random, world, player } = this;
    const trouble = random.pick(['edit', 'write', 'save', 'crash', ...Array(8).fill('none')]);
    this.trace.push(trouble === 'none' ? key : `${key} (${trouble})`);
    if (trouble === 'write')
      world.disk.onReplace = (uri) => random.below(3) === 0 && world.interfere(world.nameOf(uri), 'disk');
    player.rush(key).clock.wait(random.below(random.pick([5, 40, 300])));
    const name = world.inQuestion?.uri;
    if (trouble === 'edit' && world.names.includes(world.nameOf(name ?? '')))
      world.interfere(world.nameOf(name!), 'document');
    if (trouble === 'save') world.saveAll();
    if (trouble === 'crash') {
      this.replaces.at(-1)!.hasCrashed = true;
      world.crash();
    }
    this.player.press();
    world.disk.onReplace = undefined;
    return trouble !== 'crash';
  }

  /** `rest` gives the blocks that `Y` covers. Says whether the replace has come to its end. */
  private answer(replace: Replace, rest: () => number[], listed?: Set<number>) {
    const { random, world, player } = this;
    const refused = new Set<number>();
    const agreeToRest = () => rest().forEach((id) => refused.has(id) || replace.agreed.add(id));
    let takesAll = false;
    const { onChange } = world;
    world.onChange = (name, id) => {
      onChange!(name, id);
      // A block that comes while it runs is among "all the rest".
      if (takesAll && !listed) player.clock.after(0, agreeToRest);
    };
    try {
      for (let left = 30; /Query replacing/.test(player.view.box?.title ?? ''); left--) {
        if (random.below(4) === 0) {
          world.interfere();
          player.press();
          continue;
        }
        const { text } = world.inQuestion!;
        const { id, start } = blockAt(text, player.view.match!.start);
        this.trace.push(`at ${id}:`);
        assert.ok(!listed || listed.has(id), `${id} is not listed, or has been replaced`);
        const key = takesAll ? 'y' : left < 0 ? 'q' : random.pick([...'yyynnuYYdq']);
        if (key === 'n' || key === 'q') refused.add(id);
        if (key === 'y') refused.delete(id);
        // After `u`, the rest can take in what was skipped before.
        for (const block of key === 'Y' ? blocksIn(text) : []) if (block.start >= start) refused.delete(block.id);
        if (key === 'y' || key === 'Y') replace.agreed.add(id);
        if ((takesAll ||= key === 'Y')) agreeToRest();
        const marked = this.marked(replace);
        if (!this.pressInTrouble(key)) return false;
        if (key === 'u') for (const one of marked) if (!this.marked(replace).includes(one)) replace.agreed.delete(one);
        if (player.diffs.isOpen) return (this.answerDiff(replace), false);
        if (!/goes on/.test(player.echo)) continue;
        this.assertCount(replace);
        if (left < 0 || random.below(3) === 0) return false;
        if (random.below(2) === 0) world.interfere();
        this.press('M-s ,');
      }
    } finally {
      world.onChange = onChange;
    }
    if (!/no matches left/.test(player.echo)) this.assertCount(replace);
    return true;
  }

  private answerDiff(replace: Replace) {
    const { random, world, player } = this;
    const { diffs } = player;
    for (let left = 6; diffs.isOpen; left--) {
      if (random.below(2) === 0) world.interfere();
      const index = random.below(diffs.comparisons.length);
      const { start } = random.pick(blocksIn(diffs.comparisons[index].after));
      player.press(() => diffs.moveTo(index, { start, end: start }));
      if (random.below(4) === 0) {
        this.press('k');
        continue;
      }
      const key = left > 0 ? random.pick([...'yyn!!q']) : 'q';
      const chosen = key === '!' ? diffs.comparisons : key === 'y' ? [diffs.comparisons[index]] : [];
      for (const block of chosen.flatMap(({ after }) => blocksIn(after))) {
        if (marksOf(block).includes(replace.number)) replace.agreed.add(block.id);
      }
      if (!this.pressInTrouble(key)) return;
      if (chosen.length > 0) this.assertCount(replace);
    }
  }

  /** Blocks that somebody has removed since had their replacements all the same. */
  private assertCount(replace: Replace) {
    // Auto-save and other edits clear the echo area.
    const count = this.player.echo && /[Rr]eplac(?:ed|ing) (\d+) occ/.exec(this.player.echo)![1];
    const made = new Set([...this.marked(replace), ...replace.touched]);
    if (count) assert.equal(Number(count), made.size, this.player.echo);
  }

  private check() {
    this.world.assertTheirEditsStay();
    assert.equal(this.player.text, '', 'a key has reached a document');
    for (const block of this.blocks()) {
      const marks = marksOf(block);
      assert.equal(new Set(marks).size, marks.length, `${block.id} is replaced twice`);
      for (const number of marks)
        assert.ok(this.replaces[number].agreed.has(block.id), `${block.id} has +${number} unasked`);
      assert.equal(block.line.split('!').length - 1, this.typed.get(block.id) ?? 0, `the typing in ${block.id}`);
    }
  }

  private blocks() {
    return this.world.names.flatMap((name) => blocksIn(this.world.textOf(name)).map((block) => ({ ...block, name })));
  }

  private marked({ number }: Replace) {
    return this.blocks().flatMap((block) => (marksOf(block).includes(number) ? block.id : []));
  }

  private noteChanged(name: string, id: number) {
    for (const number of marksOf(this.blocks().find((block) => block.id === id)!)) {
      this.replaces[number].touched.add(id);
      this.replaces[number].spoilt.add(name);
    }
  }

  private newReplace() {
    const replace: Replace = { number: this.replaces.length, agreed: new Set(), touched: new Set(), spoilt: new Set() };
    this.replaces.push(replace);
    return replace;
  }

  private anyList(): List | undefined {
    return this.random.pick(this.lists.filter((list) => this.modelOf(list) && this.rowEnds(list).length > 0));
  }

  private modelOf({ uri }: List) {
    return this.player.lists.shown.find((view) => view.uri === uri)?.document.model;
  }

  /** By the rows' numbers, which must be up to date. */
  private blocksListed(list: List) {
    const { world } = this;
    let text: string | undefined;
    return this.modelOf(list)!
      .text.split('\n')
      .flatMap((line) => {
        const name = world.nameOf(/ in file: (.*)/.exec(line)?.[1] ?? '');
        if (name) text = world.names.includes(name) ? world.textOf(name) : undefined;
        const number = Number(/^ *(\d+):/.exec(line)?.[1]);
        if (!number) return [];
        return text === undefined ? GONE : blockAt(text, text.split('\n', number).join('\n').length).id;
      });
  }

  private rowEnds(list: List) {
    return [...this.modelOf(list)!.text.matchAll(/^ *\d+:.*/gm)].map(({ index, 0: { length } }) => index + length);
  }

  private goTo(list: List, row: number) {
    this.trace.push(`(row ${row})`);
    this.player.press(({ window }) =>
      window.workbench.show(this.modelOf(list)!).moveTo(this.rowEnds(list)[row], 'command'),
    );
  }
}

/** Throws if a rule is broken, and says what the user had done. */
export function playWorkspace(seed: number) {
  const user = new User(new Random(seed));
  try {
    user.play();
  } catch (error) {
    throw Object.assign(error as Error, {
      message: `Seed ${seed}: ${(error as Error).message}\n${user.trace.join(' ')}`,
    });
  }
}
