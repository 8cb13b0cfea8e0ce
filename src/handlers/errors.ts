// The errors that a handler throws for its caller or the operator to act on.

import { resourceUris, server } from "../../generated/catalogue.ts";
import { roster } from "../../generated/roster.ts";
import { findClosestPublication } from "../domain/roster.ts";
import { quote } from "../lib/text/text.ts";

/** The caller must send something else. The message says what. */
export class ArgumentError extends Error {}

/** The caller named a publication outside the roster, which §6 makes a protocol error. */
export class OffRosterError extends Error {
  /** Null when no name on the roster is close. */
  readonly closest: string | null;

  constructor(message: string, closest: string | null) {
    super(message);
    this.closest = closest;
  }
}

/** The operator must act: no source has given a wire, or the index cannot be read. */
export class NoWireError extends Error {}

/** What §6 has the server say about a name that is not on the roster. */
export function formatOffRosterNotice(name: string): string {
  const closest = findClosestPublication(name);
  return (
    `${quote(name)} is not one of the ${roster.size} publications on the ${server.publisher} roster, so no story on ` +
    `the wire may be attributed to it. ${closest ? `The closest name on the roster is "${closest.name}". ` : ""}` +
    `The full roster is at ${resourceUris.sources}.`
  );
}
