// The features that need VS Code itself.
import { generalFeature } from './general';
import type { Feature } from './services';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  generalFeature,
];
