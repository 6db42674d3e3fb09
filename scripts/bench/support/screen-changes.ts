// Times what the window shows, on the page's own clock.
import type { Page } from 'playwright-core';

export interface Change {
  /** Milliseconds from the first input to the frame that shows it. */
  time: number;
  text: string;
}

/** Runs in the page. It travels as text, which the TypeScript loader leaves alone. */
const RECORDER = `(selector) => {
  const read = () => [...document.querySelectorAll(selector)].map((element) => element.textContent).join('\\n');
  const changes = [];
  let [began, last] = [undefined, read()];
  const begin = (event) => (began ??= event.timeStamp);
  for (const type of ['keydown', 'beforeinput']) window.addEventListener(type, begin, { capture: true, once: true });
  const observer = new MutationObserver(() => {
    const text = read();
    if (text !== last) requestAnimationFrame(() => changes.push({ time: performance.now() - began, text }));
    last = text;
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  window.recording = { changes, observer };
}`;

/** Each text that the elements of `selector` have after `act`, up to the first that matches `final`. */
export async function changesUntil(
  page: Page,
  selector: string,
  final: RegExp,
  act: () => Promise<void>,
): Promise<Change[]> {
  await page.evaluate(`(${RECORDER})(${JSON.stringify(selector)})`);
  await act();
  await page.waitForFunction(`recording.changes.some(({ text }) => ${final}.test(text))`, undefined, { polling: 100 });
  const changes: Change[] = await page.evaluate('recording.observer.disconnect(), recording.changes');
  return changes.slice(0, changes.findIndex(({ text }) => final.test(text)) + 1);
}
