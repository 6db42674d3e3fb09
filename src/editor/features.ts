// The features that need VS Code itself.
import { projectFeature } from './project';
import { isearchFeature } from './isearch';
import { reBuilderFeature } from './re-builder';
import type { Feature } from './feature';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  projectFeature,
  reBuilderFeature,
  isearchFeature,
];
