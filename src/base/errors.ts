/** An error that the user is meant to read. `symbol` is its Lisp condition, such as `search-failed`. */
export class EmacsError extends Error {
  constructor(
    readonly symbol: string,
    message: string,
    /** What follows the symbol when Lisp catches the error. */
    readonly data: readonly unknown[] = [message],
  ) {
    super(message);
  }
}

export function userError(message: string): EmacsError {
  return new EmacsError('user-error', message);
}

/** The user stopped the command. C-g leaves one level; Escape leaves them all. */
export class Quit extends EmacsError {
  constructor(readonly everything = false) {
    super('quit', 'Quit', []);
  }
}
