import type { Extension } from './extensions';

export const VIRTUAL_FOLDER = 'memory:/';

/** A folder of a few files that exists in memory alone, as a remote repository's does. */
export const virtualFolder: Extension = { name: 'virtual-folder', main: require.resolve('./memory-provider') };
