// A contract says what a port does. The same checks run on its implementation in memory and on the real editor.
import type { Task } from '../../src/base/task';

/** Checks by their titles. Each gets a new rig: the port, and the means to play the user. */
export type Contract<Rig> = Record<string, (rig: Rig) => Task>;
