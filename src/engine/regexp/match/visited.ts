// The choices that a search has already come to, each at an offset. If it comes to one again, all that can follow has
// failed before, whatever the start was. That keeps backtracking linear, but does not hold with back references.

const PAGE_BITS = 11;
/** Most searches are over by then, and need no record. */
const FREE_VISITS = 200;
/** Forgetting costs time, but never an answer. */
const MOST_PAGES = 200_000;

export class Visited {
  private readonly pages = new Map<number, Int32Array>();
  private visits = 0;

  constructor(private readonly choiceCount: number) {}

  /** False if it was there already. */
  add(choice: number, at: number): boolean {
    if (++this.visits < FREE_VISITS) return true;
    const key = (at >> PAGE_BITS) * this.choiceCount + choice;
    let page = this.pages.get(key);
    if (!page) {
      if (this.pages.size === MOST_PAGES) this.pages.clear();
      this.pages.set(key, (page = new Int32Array(1 << (PAGE_BITS - 5))));
    }
    const word = (at >> 5) & (page.length - 1);
    const old = page[word];
    page[word] |= 1 << (at & 31);
    return page[word] !== old;
  }
}
