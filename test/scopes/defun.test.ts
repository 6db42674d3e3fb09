// The function around point. In each text, | is point, and « and » are the ends of what is found.
import assert from 'node:assert/strict';
import { pause } from '../../src/base/task';
import { evalLisp } from '../../src/core';
import type { DocumentSymbol } from '../../src/interaction/ports/languages';
import { type Play, playKeys } from '../support/play-keys';

function play(marked: string, more: Partial<Play>) {
  const bare = marked.replace(/[«»]/g, '');
  return playKeys({ text: bare.replace('|', ''), point: bare.indexOf('|'), ...more });
}

function assertNarrows(marked: string, more: Partial<Play>) {
  const { source, echo } = play(marked, more).press('M-s n d');
  const found = source.isNarrowed ? source.substring(source.pointMin, source.pointMax) : echo;
  assert.equal(found, /«([^]*)»/.exec(marked)?.[1].replace('|', '') ?? 'There is no function around point');
}

const BY_SHAPE: Record<string, string[]> = {
  javascript: [
    'let n;\n«function f(n) {\n  return |n;\n}\n»function g(n) {}\n',
    'let n;\n«|function f(n) {\n  return n;\n}\n»\n',
    'let n;\n«function f(n) {\n  return n;\n}|\n»\n',
    'let n;\n«function f(n) {\nif (n) {\n|n++;\n}\n}\n»g();\n',
    'class A {\n  a() {}\n«  static async b(\n    x,\n  ): T {\n    if (x) {\n      y;\n    } else {\n      |z;\n    }\n  }\n»}\n',
    'x;\n«export const f = async (a) => {\n  a.map((b) => {\n    |b;\n  });\n};\n»',
    "describe('a', () => {\n«  it('b', function () {\n    |c;\n  });\n»});\n",
    'x;\n«function f() {\n  const s = `\n}\n|`; // }\n\n}\n»y;\n',
    'function f() {\n«  function g() {\n    |1;\n  }\n»}\n',
    'x;\n«function f() {\n  function g() {\n    1;\n  }\n|\n  g();\n}\n»',
    'x;\n«class A {\n  a() {}\n  |b = 1;\n}\n»',
    'function f() {\n}\n|\nfunction g() {\n}\n',
    'function f() {\n}\nlet |n;\n',
  ],
  c: [
    'int n;\n«static int *f(int n)\n{\n  for (;;)\n  {\n    |n++;\n  }\n}\n»int g;\n',
    'int n;\n«int f(void)\n|{\n#if A\n  a;\n#endif\n}\n»',
  ],
  java: [
    'class A {\n  @Override\n«  public List<T> f(int n) throws E {\n    synchronized (n) {\n      |n++;\n    }\n  }\n»}\n',
  ],
  go: ['package a\n«func (r *T) f() (int, error) {\n\tgo func() {\n\t\t|g()\n\t}()\n}\n»'],
  rust: [
    'impl A {\n«    pub(crate) fn f<T>(n: T) -> T {\n        match n {\n            _ => |n,\n        }\n    }\n»}\n',
  ],
  python: [
    'class A:\n«    def f(self):\n        if x:\n            |y\n\n# out\n        z\n»\n    def g(self): pass\n',
    'x\n«async def f(\n    a,\n):\n    """\nb\n"""\n    return g(\n|1)\n»y\n',
  ],
  ruby: ['class A\n«  def f\n    xs.each do\n      |x\n    end\n  end\n»end\n', 'x\n«def f\n  x\n|end\n»'],
  lua: ['x = 1\n«local function f(n)\n  return |n\nend\n»'],
  shellscript: ['x=1\n«f() {\n  echo |a\n}\n»'],
  clojure: ['(ns a)\n«(defn f [n]\n  (let [m n]\n    |m))\n»(f 1)\n'],
};

describe('narrow-to-defun, by brackets and indentation', () => {
  for (const [language, texts] of Object.entries(BY_SHAPE)) {
    for (const text of texts) it(`${language}: ${JSON.stringify(text)}`, () => assertNarrows(text, { language }));
  }
});

describe("narrow-to-defun, by the language's symbols", () => {
  const TEXT = 'top\nconst a = (n) => [\nn.map(cb {\nx\n})\n]; b{ y } c{ z }\n';
  const symbol = (name: string, kind: DocumentSymbol['kind'], from: string, to: string) => ({
    name,
    kind,
    start: TEXT.indexOf(from),
    end: TEXT.indexOf(to) + to.length,
  });
  const [a, callback] = [symbol('a', 'variable', 'a =', ']'), symbol('n.map() callback', 'function', 'cb', '\n}')];
  const having = (...symbols: DocumentSymbol[]): Partial<Play> => ({
    prepare: ({ ports }) => void (ports.languages.provided = { symbols }),
  });

  it('passes over a callback for the function that has a name', () =>
    assertNarrows('top\n«const a = (n) => [\nn.map(cb {\n|x\n})\n]»; b{ y } c{ z }\n', having(a, callback)));

  it('takes a callback that is in no function', () =>
    assertNarrows('top\nconst a = (n) => [\nn.map(«cb {\n|x\n}»)\n]; b{ y } c{ z }\n', having(callback)));

  it('tells two functions on one line apart', () =>
    assertNarrows(
      'top\nconst a = (n) => [\nn.map(cb {\nx\n})\n]; «b{ |y }» c{ z }\n',
      having(symbol('b', 'function', 'b{', 'y }'), symbol('c', 'function', 'c{', 'z }')),
    ));

  const SLOW = 'x\n«f() {\n  |y\n}\n»';
  const waiting = () => {
    const player = play(SLOW, {});
    player.ports.languages.provided = { symbols: player.clock.run(() => pause(60_000).then(() => [])) };
    player.clock.drift = 2;
    player.rush('M-s n d').clock.wait(2000);
    assert.match(player.echo, /^Waiting for the language's symbols/);
    return player;
  };

  it('goes by the brackets when the symbols do not come', () => {
    const player = waiting();
    player.clock.wait(5000);
    assert.equal(player.source.pointMin, 2);
  });

  it('stops waiting at C-g', () => {
    const player = waiting().rush('C-g').press();
    assert.deepEqual([player.echo, player.source.isNarrowed], ['Quit', false]);
  });
});

describe('moving over functions in Lisp', () => {
  const text = 'x = 1\ndef f():\n    a\n\n    b\n\nclass A:\n    def g(self):\n        c\n';
  const lineAfter = (line: number, form: string) =>
    evalLisp(
      `(progn (python-mode) (insert "${text}") (goto-char 1) (forward-line ${line - 1}) ${form} (line-number-at-pos))`,
    );

  it('goes to the ends of the one around point, and then on', () =>
    assert.deepEqual(
      [
        lineAfter(5, '(beginning-of-defun)'),
        lineAfter(3, '(end-of-defun)'),
        lineAfter(3, '(end-of-defun 2)'),
        lineAfter(2, '(beginning-of-defun -1)'),
      ],
      ['2', '6', '10', '8'],
    ));
});
