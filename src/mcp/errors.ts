// Turns failures into the JSON-RPC errors that a caller sees.

import { ProtocolError, ProtocolErrorCode, ResourceNotFoundError } from "@modelcontextprotocol/server";
import type { core } from "zod";
import { resourceUris } from "../../generated/catalogue.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../handlers/errors.ts";
import { suggestName } from "../lib/text/match-enum.ts";
import { quote, truncate } from "../lib/text/text.ts";
import { tryParseJson } from "./arguments/normalize-request.ts";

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

const MAX_ISSUES = 3;

/** The SDK reports bad `params` as zod's issues in JSON. Puts them into sentences, and returns any other error as it is. */
export function rewriteValidationError(error: unknown, method: string): unknown {
  if (!(error instanceof ProtocolError) || error.code !== ProtocolErrorCode.InvalidParams) return error;
  const issues = tryParseJson(/^Invalid [^:]+: (\[.*\])$/s.exec(error.message)?.[1] ?? "");
  if (!Array.isArray(issues)) return error;
  const problems = issues.slice(0, MAX_ISSUES).map(describeIssue);
  return new ProtocolError(error.code, `Invalid params for ${method}: ${problems.join("; ")}.`);
}

function describeIssue(issue: core.$ZodIssue): string {
  const name = truncate(issue.path.join("."), 100);
  if (issue.code !== "invalid_type") return `${name} has no form that the protocol allows`;
  const type = issue.expected === "record" ? "object" : issue.expected;
  return `${name} must be ${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}
