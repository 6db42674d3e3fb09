// Settings of the pickers.
import { integer, type ValuesOf } from '../../base/setting';

export const pickerSettings = {
  'vertico-count': integer(10, 'How many rows a picker shows at a time. Its last row says how many more there are.', 1),
  'consult-async-min-input': integer(3, 'How many characters `consult-grep` needs before it searches.', 1),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof pickerSettings> {}
}
