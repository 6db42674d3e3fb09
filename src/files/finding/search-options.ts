// The settings of VS Code's Search that say which files a folder has.
import type { Within } from '../../engine/search/scope';
import type { Machine, Project } from '../../interaction/ports/project';
import type { Excludes } from './globs';

export interface SearchOptions {
  machine: Machine;
  excludes: Excludes;
  followsLinks: boolean;
  /** Which ignore files hold: those in the folder, those above it, and Git's global one. */
  ignoreFiles: { own: boolean; parent: boolean; global: boolean };
}

export function searchOptions(project: Project, folder: string, within?: Within): SearchOptions {
  const takesIgnored = within?.name === 'with-ignored';
  const setting = <T>(name: string, otherwise: T): T => project.editorSetting(name, otherwise, folder);
  const own = !takesIgnored && setting('search.useIgnoreFiles', true);
  return {
    machine: project.machine,
    excludes: {
      ...setting<Excludes>('files.exclude', {}),
      ...(takesIgnored ? {} : setting<Excludes>('search.exclude', {})),
    },
    followsLinks: setting('search.followSymlinks', true),
    ignoreFiles: {
      own,
      parent: own && setting('search.useParentIgnoreFiles', false),
      global: own && setting('search.useGlobalIgnoreFiles', false),
    },
  };
}
