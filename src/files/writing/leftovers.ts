// A crash while a file is being replaced leaves a temporary file beside it. So each extension host notes the folders
// that it is about to write in, and the next one to start cleans up after any that did not finish.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import { storing } from '../journal/journal';
import { attempt } from '../notes';
import { parentOf } from '../uris';

const FOLDER = 'writing';

export function* noteWriting({ files, storage }: Ports, uris: readonly string[]): Task {
  const folders = new Set<string>();
  for (const uri of uris) folders.add(parentOf((yield* attempt(files.realUri(uri))) ?? uri));
  yield* storing(storage.global.write(`${FOLDER}/${files.hostId}`, [...folders].join('\n')));
}

export function noteWritten({ files, storage }: Ports): Task {
  return storing(storage.global.remove(`${FOLDER}/${files.hostId}`));
}

/** What cannot be cleaned up now is tried again the next time, and is no reason to trouble the user. */
export function* cleanUpAfterCrashes({ files, storage: { global } }: Ports): Task {
  try {
    for (const hostId of yield* global.list(FOLDER)) {
      const folders = (yield* global.read(`${FOLDER}/${hostId}`))?.split('\n').filter(Boolean) ?? [];
      if (yield* attempt(files.cleanUpAfter(hostId, folders))) yield* global.remove(`${FOLDER}/${hostId}`);
    }
  } catch (error) {
    if (error instanceof Quit) throw error;
  }
}
