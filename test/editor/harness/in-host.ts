// The half of a contract's run that is in the extension host. contract.ts has the other half.
import { runInSlices, type Task, wait } from '../../../src/base/task';
import type { Contract } from '../../contracts/contract';

/** A check has ended, or wants a method of the harness's `Editor` called. */
export type Report = { failure?: string } | { method: string; args: unknown[] };

let report: (report: Report) => void;
let resume: (answer: unknown) => void;

const nextReport = (): Promise<Report> => new Promise((resolve) => (report = resolve));

/** Calls a method of the harness's `Editor`, such as `press` or `highlights`, from inside the extension host. */
export function callHarness<T = void>(method: string, ...args: unknown[]): Task<T> {
  const answer = new Promise<T>((resolve) => (resume = resolve as typeof resume));
  report({ method, args });
  return wait(answer);
}

/** Runs a contract's checks, each on a new rig. `folder` is an empty one in the workspace. */
export function runnerOf<Rig>(contract: Contract<Rig>, makeRig: (folder: string) => Task<Rig & { dispose(): void }>) {
  function* check(title: string, folder: string): Task {
    const rig = yield* makeRig(folder);
    try {
      yield* contract[title](rig);
    } finally {
      rig.dispose();
    }
  }
  return {
    start(title: string, folder: string): Promise<Report> {
      const next = nextReport();
      runInSlices(check(title, folder)).then(
        () => report({}),
        (error: Error) => report({ failure: error.stack ?? String(error) }),
      );
      return next;
    },
    answer(value: unknown): Promise<Report> {
      const next = nextReport();
      resume(value);
      return next;
    },
  };
}
