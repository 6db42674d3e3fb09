// The features that need VS Code itself.
import type { Feature } from './feature';

export const FEATURES: readonly Feature[] = [];
