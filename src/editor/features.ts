// The features that need VS Code itself.
import { projectFeature } from './project';
import { isearchFeature } from './isearch';
import type { Feature } from './feature';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  projectFeature,
  isearchFeature,
];
