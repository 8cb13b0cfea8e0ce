import { ProtocolError, ProtocolErrorCode, ResourceNotFoundError } from "@modelcontextprotocol/server";
import { resourceUris } from "../../generated/catalogue.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../handlers/errors.ts";
import { suggestName } from "../lib/text/match-enum.ts";
import { quote } from "../lib/text/text.ts";

/** Writes an unexpected error to the operator's log. */
export type ErrorReporter = (error: unknown) => void;

export const INTERNAL_ERROR_MESSAGE = "The server failed to answer. The cause is in its log.";

export function createUnknownNameError(kind: string, name: string, names: readonly string[]): ProtocolError {
  const meant = suggestName(name, names);
  return new ProtocolError(
    ProtocolErrorCode.InvalidParams,
    `There is no ${kind} ${quote(name)}. ${meant ? `Did you mean "${meant}"? ` : ""}The ${kind}s are: ${names.join(", ")}.`,
  );
}

/** Any error as the caller may see it. Only our own messages pass: another could hold a stack or a path. */
export function toProtocolError(error: unknown, reportError: ErrorReporter, uri?: string): ProtocolError {
  if (error instanceof ProtocolError) return error;
  if (error instanceof OffRosterError) {
    const data = { closest: error.closest, roster: resourceUris.sources };
    return new ProtocolError(ProtocolErrorCode.InvalidParams, error.message, data);
  }
  if (error instanceof ArgumentError) {
    return uri === undefined
      ? new ProtocolError(ProtocolErrorCode.InvalidParams, error.message)
      : new ResourceNotFoundError(uri, error.message);
  }
  if (error instanceof NoWireError) return new ProtocolError(ProtocolErrorCode.InternalError, error.message);
  reportError(error);
  return new ProtocolError(ProtocolErrorCode.InternalError, INTERNAL_ERROR_MESSAGE);
}
