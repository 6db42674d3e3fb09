// The features that need VS Code itself.
import { generalFeature } from './general';
import { projectFeature } from './project';
import { helpFeature } from './help';
import { isearchFeature } from './isearch';
import { reBuilderFeature } from './re-builder';
import type { Feature } from './services';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  generalFeature,
  projectFeature,
  reBuilderFeature,
  helpFeature,
  isearchFeature,
];
