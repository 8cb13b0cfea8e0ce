// Which publications are being read. One that is not must never look like one that had nothing to say.

import { roster } from "../../generated/roster.ts";
import { isRecord, toSingleLine, truncate } from "../lib/text/text.ts";

const STATUSES = ["read", "failing", "not_read"] as const;
const MAX_DETAIL_CHARS = 300;

export interface PublicationCoverage {
  readonly status: (typeof STATUSES)[number];
  /** How it is read, or why it is not. It is public, and continues a sentence. */
  readonly detail: string;
}

/** What a source says about each publication, by name. It has no times, so it changes only when a status does. */
export type Coverage = Readonly<Record<string, PublicationCoverage>>;

/** The coverage of a source that can read nothing just now. What it never reads stays as it was. */
export function toFailingCoverage(detail: string, before?: Coverage): Coverage {
  return Object.fromEntries(
    roster.publications.map(({ name }) => [
      name,
      before?.[name]?.status === "not_read" ? before[name] : { status: "failing", detail },
    ]),
  );
}

/** Reads the `coverage` key that `collect` writes into a wire. Entries of any other shape are ignored. */
export function parseCoverage(value: unknown): Coverage | undefined {
  if (!isRecord(value)) return undefined;
  const entries = roster.publications.flatMap(({ name }) => {
    const entry = value[name];
    if (!isRecord(entry) || typeof entry.detail !== "string") return [];
    const status = STATUSES.find((known) => known === entry.status);
    return status ? [[name, { status, detail: truncate(toSingleLine(entry.detail), MAX_DETAIL_CHARS) }]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
