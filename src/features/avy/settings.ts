// Settings of jumps.
import { seconds, type ValuesOf } from '../../base/setting';

export const avySettings = {
  'avy-timeout-seconds': seconds(
    0.5,
    'How long `avy-goto-char-timer` waits for another character before it shows its labels.',
  ),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof avySettings> {}
}
