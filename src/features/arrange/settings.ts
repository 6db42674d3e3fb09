// Settings of aligning and sorting.
import { flag, type ValuesOf } from '../../base/setting';

export const arrangeSettings = {
  'sort-fold-case': flag(false, 'Sorting takes a capital for its small letter.'),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof arrangeSettings> {}
}
