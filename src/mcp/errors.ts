import { ProtocolError, ProtocolErrorCode, ResourceNotFoundError } from "@modelcontextprotocol/server";
import { resourceUris } from "../../generated/catalogue.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../handlers/errors.ts";
import { probablyMeant } from "../wire/choices.ts";
import { quoted } from "../wire/text.ts";

/** Takes a fault of ours to the operator's log. */
export type ReportFault = (error: unknown) => void;

export const FAULT_MESSAGE = "The server failed to answer. The cause is in its log.";

export function unknownName(kind: string, name: string, names: readonly string[]): ProtocolError {
  const meant = probablyMeant(name, names);
  return new ProtocolError(
    ProtocolErrorCode.InvalidParams,
    `There is no ${kind} ${quoted(name)}. ${meant ? `Did you mean "${meant}"? ` : ""}The ${kind}s are: ${names.join(", ")}.`,
  );
}

/** Any error as the caller may see it. Only our own messages pass: another could hold a stack or a path. */
export function asProtocolError(error: unknown, reportFault: ReportFault, uri?: string): ProtocolError {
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
  reportFault(error);
  return new ProtocolError(ProtocolErrorCode.InternalError, FAULT_MESSAGE);
}
