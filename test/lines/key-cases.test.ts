import assert from 'node:assert/strict';
import type { Task } from '../../src/base/task';
import { currentPlace, readCollectSearch, readListSearch } from '../../src/features/occur/read-search';
import { type OccurSearch, searchBuffers } from '../../src/features/occur/search';
import type { Context } from '../../src/interaction/frontend';
import { checkKeyCase, type KeyCase, readKeyCases } from '../support/key-cases';

/** These move about in the list, which takes a real editor. */
const NEEDS_EDITOR = /"other-window"|"M-g n"/;

/** Emacs collects with C-u M-s o, where we have a command. */
function withOurKeys({ name, keys }: KeyCase) {
  return name.startsWith('collect/') ? [{ run: 'occur-collect' }, ...keys.slice(2)] : keys;
}

function check(keyCase: KeyCase) {
  let shown: string | undefined;
  const listing = (read: (context: Context) => Task<OccurSearch>) =>
    function* (context: Context): Task {
      const { listing, message } = yield* searchBuffers(
        yield* read(context),
        [currentPlace(context)],
        context.settings,
      );
      shown = listing && (yield* listing.text());
      context.frontend.message(message);
    };
  const { occur, ...expect } = keyCase.expect;
  const handlers = { occur: listing(readListSearch), 'occur-collect': listing(readCollectSearch) };
  checkKeyCase({ ...keyCase, keys: withOurKeys(keyCase), expect, handlers });
  assert.equal(shown, occur);
}

for (const file of ['keys-lines.jsonl', 'lines-more.jsonl', 'lines-random.jsonl']) {
  describe(`the line commands and occur: ${file}`, () => {
    for (const keyCase of readKeyCases(file)) {
      if (!NEEDS_EDITOR.test(JSON.stringify(keyCase.keys))) it(keyCase.name, () => check(keyCase));
    }
  });
}
