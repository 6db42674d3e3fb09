import type { Feature } from '../feature';
import { stopBackground } from './background';
import { continueFileLoop } from './file-loop';
import { projectFindRegexp } from './find';
import { projectQueryReplace } from './replace';
import { projectSearch } from './search';

export const projectFeature: Feature = {
  handlers: {
    'project-find-regexp': projectFindRegexp,
    'project-stop-search': stopBackground,
    'project-query-replace-regexp': projectQueryReplace,
    'project-search': projectSearch,
    'fileloop-continue': continueFileLoop,
  },
};
