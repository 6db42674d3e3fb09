// Settings of highlighting.
import { flag, type ValuesOf } from '../../base/setting';

export const hiLockSettings = {
  'hi-lock-auto-select-face': flag(false, 'Highlighting takes the next free colour without asking.'),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof hiLockSettings> {}
}
