// Where the focus must be for a key to go to the running command.
import { AWAY, IN_BOX } from '../../src/interaction/keys/context-keys';

/** The command was started from outside the editors, and has yet to take the focus. */
export const IS_AWAY = `${AWAY} && !terminalFocus`;
export const HAS_FOCUS = `(editorTextFocus || ${IN_BOX} && inQuickInput || ${IS_AWAY})`;
