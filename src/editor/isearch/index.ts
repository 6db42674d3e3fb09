// What searching needs of VS Code: the workspace's files.
import { SEARCH_COMMANDS } from '../../features/isearch';
import type { SearchContext } from '../../features/isearch/host';
import type { EditorContext, Feature } from '../feature';
import { listFiles } from './files';

const withFiles = (context: EditorContext): SearchContext => ({ ...context, listFiles: () => listFiles(context) });

export const isearchFeature: Feature = {
  handlers: Object.fromEntries(
    ['multi-isearch-files', 'multi-isearch-files-regexp'].map((name) => [
      name,
      (context: EditorContext) => SEARCH_COMMANDS[name].run!(withFiles(context)),
    ]),
  ),
};
