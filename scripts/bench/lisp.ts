// Whether Lisp's search-and-replace loops are linear: ten times the text should take ten times as long, in one line too.
import { runToEnd } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { evaluateAll, runLisp, withoutEditor } from '../../src/lisp/toplevel';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import { ms, printTable, timed } from '../lib/measure';
import { sampleCode } from './support/sample-code';

/** The word is in about one line of four. */
const LOOPS = {
  '`re-search-forward` and `replace-match`': `
    (while (re-search-forward "offset" nil t) (replace-match (upcase (match-string 0)) t))`,
  'the same, backward': `
    (goto-char (point-max))
    (while (re-search-backward "offset" nil t) (replace-match "place"))`,
  'the same, outside comments and strings': `
    (while (re-search-forward "offset" nil t) (unless (nth 8 (syntax-ppss)) (replace-match "place")))`,
  '`replace-regexp` with `\\,`': String.raw`(replace-regexp "offset" "\\,(format \"%d:%d\" (line-number-at-pos) \\#)")`,
};

function run(source: string, text: string): void {
  const context = { ...withoutEditor(DEFAULT_SETTINGS), buffer: new Buffer(text, 'sample', 'typescript') };
  runToEnd(runLisp(context, () => evaluateAll(source)));
}

async function main(): Promise<void> {
  const large = sampleCode(10e6);
  const texts = [sampleCode(1e6), large, large.replaceAll('\n', ' ')];
  const rows = [];
  for (const [name, source] of Object.entries(LOOPS)) {
    run(source, texts[0]);
    const times = [];
    for (const text of texts) times.push(await timed(() => run(source, text)));
    rows.push([name, ...times.map(ms), `${(times[1] / times[0]).toFixed(1)}×`]);
  }
  printTable(['loop', '1 MB', '10 MB', 'one line of 10 MB', '10 MB over 1 MB'], rows);
}

void main();
