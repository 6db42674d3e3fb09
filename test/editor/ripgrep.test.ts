// Ripgrep against our own walk and scan. These need the editor's ripgrep, but no window.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { installCodeServer, RIPGREP_FOLDER } from '../../scripts/lib/code-server';
import { runInSlices, type Task } from '../../src/base/task';
import { compileQuery, type Query } from '../../src/engine/search/query';
import { listWithRipgrep } from '../../src/files/finding/ripgrep';
import { Scan } from '../../src/files/finding/scan';
import { wholeProject } from '../../src/files/finding/file-set';
import { listFiles } from '../../src/files/finding/find-files';
import { searchOptions } from '../../src/files/finding/search-options';
import { Walk } from '../../src/files/finding/walk';
import type { Files } from '../../src/interaction/ports/files';
import type { Ports } from '../../src/interaction/ports';
import type { Machine } from '../../src/interaction/ports/project';
import { encoded } from '../project/play';
import { JAPANESE, RUSSIAN } from '../project/samples';
import { excludes, ignoreTexts, trees } from '../project/trees';
import { joined, regexps, seed } from '../regexp/support/arbitraries';
import { canMakeLinks, diskFiles, scratchFolder, type Tree, uriOfPath, writeTree } from '../support/disk';
import { playKeys } from '../support/play-keys';

const RUNS = Number(process.env.RUNS ?? 50);
const KIWI: Query = { text: 'kiwi', mode: 'literal', caseFold: true };
const IS_WINDOWS = process.platform === 'win32';
const OWN_SYSTEM: Machine['system'] = IS_WINDOWS ? 'windows' : 'linux';

describe('ripgrep', () => {
  const files = diskFiles([RIPGREP_FOLDER]);
  const { HOME, USERPROFILE, XDG_CONFIG_HOME } = process.env;
  let scratch: string;

  // Windows keeps a folder for as long as a ripgrep that was stopped still runs in it.
  const removeScratch = () => fs.rmSync(scratch, { recursive: true, maxRetries: 10 });

  before('install the editor', function () {
    this.timeout(15 * 60_000);
    installCodeServer();
    scratch = scratchFolder();
    process.env.HOME = process.env.USERPROFILE = path.join(scratch, 'home');
    delete process.env.XDG_CONFIG_HOME;
  });

  after(() => {
    Object.assign(process.env, { HOME }, USERPROFILE && { USERPROFILE }, XDG_CONFIG_HOME && { XDG_CONFIG_HOME });
    removeScratch();
  });

  function projectOf(tree: Tree, settings: object = {}, system = OWN_SYSTEM, player = playKeys({})) {
    removeScratch();
    const possible = Object.entries(tree).filter(
      ([name, contents]) =>
        !(IS_WINDOWS && name.includes('|')) && (!Object.hasOwn(Object(contents), 'link') || canMakeLinks()),
    );
    writeTree(path.join(scratch, 'root'), Object.fromEntries(possible));
    Object.assign(player.settings, settings);
    player.project.openFolders = [{ uri: uriOfPath(path.join(scratch, 'root')), name: 'root' }];
    player.project.machine = { system, home: uriOfPath(process.env.HOME!) };
    return player;
  }

  function* namesFound(ports: Ports, query: Query): Task<string[]> {
    const scan = new Scan(ports, wholeProject(ports), (buffer, settings) => compileQuery(query, buffer, settings));
    const names = [];
    for (let hit; (hit = yield* scan.next());) names.push(hit.file.name);
    return names;
  }

  /** Its listing ends only when every run of ripgrep has, so the scan reads nothing that ripgrep would rule out. */
  function patientFiles(reads: string[] = []): Files {
    const runs: NonNullable<ReturnType<Files['ripgrep']>>[] = [];
    return {
      ...files,
      read: (uri) => (reads.push(uri), files.read(uri)),
      ripgrep(folder, args) {
        const run = files.ripgrep(folder, args)!;
        runs.push(run);
        const isOver = () => runs.every((one) => one.isOver);
        return Object.create(run, {
          isOver: { get: isOver },
          wait: { value: (time: number) => (runs.find((one) => !one.isOver) ?? run).wait(time) },
        });
      },
    };
  }

  it('lists the files that our own walk does', async () => {
    const mostly = (value: boolean) => fc.constantFrom(value, value, value, !value);
    const settings = fc.record({
      'search.exclude': excludes,
      'search.useIgnoreFiles': mostly(true),
      'search.followSymlinks': mostly(true),
      'search.useParentIgnoreFiles': fc.boolean(),
      'search.useGlobalIgnoreFiles': fc.boolean(),
    });
    const player = playKeys({});
    const systems = fc.constantFrom<Machine['system']>(OWN_SYSTEM, 'mac');
    const property = fc.asyncProperty(
      trees,
      ignoreTexts,
      ignoreTexts,
      settings,
      systems,
      async (tree, parent, global, chosen, system) => {
        const { ports, project } = projectOf(
          { ...tree, '../.gitignore': parent, '../home/.config/git/ignore': global },
          chosen,
          system,
          player,
        );
        const [place] = wholeProject(ports).searchPaths;
        const options = searchOptions(project, place.root);
        const theirs = await runInSlices(listWithRipgrep(files, place.root, options));
        const ours = await runInSlices(new Walk(files, place, options).run());
        assert.deepEqual(ours.paths.sort(), theirs?.paths.sort());
      },
    );
    await fc.assert(property, { seed, numRuns: RUNS });
  });

  it('rules out no file that has a match', async () => {
    const letters = fc.constantFrom(...'aaabbbcAB  \t\n\n_-éÉá漢😀', '\r\n', '\r', 'e\u0301');
    const FORMS: ((text: string) => Uint8Array)[] = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      (text) => Buffer.from(text, 'utf16le'),
      (text) => Buffer.from(`${'.'.repeat(300)}${text}`, 'utf16le'),
      (text) => Buffer.from(`${'.'.repeat(300)}${text}`, 'utf16le').swap16(),
      (text) => encoded(text, 'windows1252'),
      (text) => encoded(JAPANESE + text, 'shiftjis'),
      (text) => encoded(RUSSIAN + text, 'windows1251'),
      (text) => Buffer.concat([Buffer.from(`éé${text}`), Buffer.of(0xff), Buffer.from(text)]),
      (text) => Buffer.from(`${'.'.repeat(9000)}\0${text}`),
    ];
    const texts = fc.sample(joined(letters, 3, 16), { seed, numRuns: 100 });
    const player = projectOf(
      Object.fromEntries(
        texts.map((text, index) => [`${index}.${index % 3 ? 'txt' : 'py'}`, FORMS[index % FORMS.length](text)]),
      ),
    );
    player.project.overrides.python = { 'search-whitespace-regexp': '_+' };
    const options = { caseFold: fc.boolean(), laxWhitespace: fc.boolean() };
    const queries = fc.oneof(
      fc.record({ ...options, text: regexps(1), mode: fc.constant('regexp' as const) }),
      fc.record({
        ...options,
        text: joined(letters, 1, 3),
        mode: fc.constantFrom('literal' as const, 'word' as const, 'char-fold' as const),
      }),
    );
    let narrowed = 0;
    const property = fc.asyncProperty(queries, async (query) => {
      const reads: string[] = [];
      const withRipgrep = await runInSlices(namesFound({ ...player.ports, files: patientFiles(reads) }, query));
      const without = await runInSlices(
        namesFound({ ...player.ports, files: { ...files, ripgrep: () => undefined } }, query),
      );
      assert.deepEqual(withRipgrep, without);
      if (reads.length < texts.length) narrowed++;
    });
    await fc.assert(property, { seed, numRuns: RUNS });
    assert.ok(narrowed > RUNS / 3, `it narrowed only ${narrowed} searches`);
  });

  it('does not rule out unsaved text, and takes any text as it is', async () => {
    const text = `--help "$(x)" 'y' \\ ;`;
    const player = projectOf({ a: 'no', b: text, c: 'no' });
    const uri = uriOfPath(path.join(scratch, 'root/a'));
    player.files.write(uri, 'no');
    player.run(player.documents.open(uri)).edit(0, 0, text);
    player.press();
    const reads: string[] = [];
    const query = { text, mode: 'literal', caseFold: false } as const;
    assert.deepEqual(await runInSlices(namesFound({ ...player.ports, files: patientFiles(reads) }, query)), ['a', 'b']);
    assert.equal(reads.length, 1);
  });

  it('does not rule out an ignored file that has a tab', async () => {
    const player = projectOf({ '.gitignore': 'a', a: 'kiwi', b: 'no' });
    player.files.write(uriOfPath(path.join(scratch, 'root/a')), 'kiwi');
    const { workbench } = player.window;
    player.press(() => workbench.show(workbench.textFiles.open(uriOfPath(path.join(scratch, 'root/a')))));
    assert.deepEqual(await runInSlices(namesFound({ ...player.ports, files: patientFiles() }, KIWI)), ['a']);
  });

  it('rules out nothing that it may have missed in its trouble', async () => {
    const { ports } = projectOf({ a: 'kiwi', b: 'kiwi', c: 'no' });
    for (const [errors, expected] of [
      ['rg: ./a: Permission denied (os error 13)\n', ['a']],
      ['ripgrep ended with SIGKILL\n', ['a', 'b']],
    ] as const) {
      const ripgrep: Files['ripgrep'] = (folder, args) =>
        args.includes('--files')
          ? files.ripgrep(folder, args)
          : { paths: [], errors, isOver: true, *wait() {}, stop() {} };
      assert.deepEqual(await runInSlices(namesFound({ ...ports, files: { ...files, ripgrep } }, KIWI)), expected);
    }
  });

  it('excludes a folder on macOS, whichever form its accent has', async () => {
    const tree = { 'cafe\u0301/a': 'kiwi', 'ne\u0301e/a': 'kiwi', 'ne\u0301e/b': 'no' };
    const { ports } = projectOf(tree, { 'search.exclude': { 'caf\u00e9': true } }, 'mac');
    const listed = await runInSlices(listFiles({ ...ports, files }, wholeProject(ports)));
    assert.deepEqual(
      listed.files.map(({ path }) => path),
      ['n\u00e9e/a', 'n\u00e9e/b'],
    );
  });

  it('gives way to our own walk when it refuses a glob', async () => {
    const { ports } = projectOf({ a: 'kiwi', b: 'kiwi' }, { 'search.exclude': { '{x': true, b: true } });
    assert.deepEqual(await runInSlices(namesFound({ ...ports, files }, KIWI)), ['a']);
  });
});
