/** The caller must send something else. The message says what. */
export class ArgumentError extends Error {}

/** The caller named a publication outside the roster, which §6 makes a protocol error. */
export class OffRosterError extends Error {
  readonly closest: string;

  constructor(message: string, closest: string) {
    super(message);
    this.closest = closest;
  }
}

/** The operator must act: no source has given a wire. */
export class NoWireError extends Error {}
