// The manual's links lead somewhere, and the names in it are real.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { inProject } from '../../scripts/lib/project';

const read = (file: string): string => fs.readFileSync(inProject(file), 'utf8');
const DOCS = fs.readdirSync(inProject('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const PAGES = ['README.md', 'CHANGELOG.md', 'media/page.md', 'media/tutorial.txt', ...DOCS];

const manifest = JSON.parse(read('package.json'));
const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1]);
const withoutCode = (page: string): string => page.replace(/^```[^]*?^```|(`+).*?\1/gm, '');

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(page: string): string[] {
  const headings = captures(read(page).toLowerCase(), /^#+ (.*)/gm);
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(page), file) : page;
  return fs.existsSync(inProject(target)) && (!anchor || anchorsOf(target).includes(anchor));
}

/** What `page` matches with `pattern` and is not real. */
function unreal(pattern: RegExp, isReal: (name: string) => boolean): string[] {
  const found = PAGES.flatMap((page) => captures(read(page), pattern).map((name) => ({ page, name })));
  assert.notEqual(found.length, 0);
  return found.filter(({ name }) => !isReal(name)).map(({ page, name }) => `${page}: ${name}`);
}

describe('the manual', () => {
  it('has links that lead somewhere', () => {
    const broken = PAGES.flatMap((page) =>
      captures(withoutCode(read(page)), /\]\((?!https?:)([^)]+)\)/g)
        .filter((link) => !leadsSomewhere(page, link))
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('lists every page in the README and in its own first page', () => {
    const isListed = (page: string) =>
      read('README.md').includes(`](${page})`) &&
      (page === 'docs/manual.md' || read('docs/manual.md').includes(`](${path.basename(page)})`));
    assert.deepEqual(
      DOCS.filter((page) => !isListed(page)),
      [],
    );
  });

  it("has no link or picture outside its folder, which is all that VS Code's preview may read", () => {
    assert.deepEqual(
      DOCS.filter((page) => withoutCode(read(page)).includes('](../')),
      [],
    );
  });

  it("has no link or picture on the extension's page, where VS Code drops those without an address", () => {
    assert.doesNotMatch(withoutCode(read('media/page.md')), /\]\(/);
  });

  it('names only commands, settings, context keys and colours that the manifest has', () => {
    const id = /\b((?:emacs-search|emacsSearch)\.[\w-]*\w)/g;
    const real = new Set(captures(JSON.stringify(manifest), id));
    const others = ['emacs-search.vsix', `${manifest.publisher}.${manifest.name}`];
    assert.deepEqual(
      unreal(id, (name) => real.has(name) || others.includes(name)),
      [],
    );
  });

  it('names only scripts that npm has', () => {
    assert.deepEqual(
      unreal(/npm run (?:-s )?([\w:]+)/g, (name) => name in manifest.scripts),
      [],
    );
  });

  it('names only files that exist', () => {
    const file = /`((?:src|test|scripts|syntaxes|media)\/[a-z./-]*)`/g;
    assert.deepEqual(
      unreal(file, (name) => fs.existsSync(inProject(name))),
      [],
    );
  });
});
