// A wire as it is served: its document, hash and Editor's Take.

import { server } from "../../generated/catalogue.ts";
import { roster } from "../../generated/roster.ts";
import { GetCitationInput, type WireDocument, type WireState } from "../../generated/schemas.ts";
import type { Steps } from "../lib/time-slicing.ts";
import { writeEditorTake } from "./editor-take.ts";
import type { GroupEvents } from "./events.ts";
import { hashDocument } from "./provenance.ts";
import { getWireWarning, type Wire } from "./wire.ts";

/** A wire with its Editor's Take and provenance hash. */
export interface PublishedWire {
  readonly wire: Wire;
  readonly editorTake: string;
  readonly sha256: string;
}

export function* publishWire(wire: Wire, groupEvents: GroupEvents): Steps<PublishedWire> {
  const editorTake = yield* writeEditorTake(wire, groupEvents);
  return { wire, editorTake, sha256: yield* hashDocument(toHashedPart(wire, editorTake)) };
}

/**
 * Builds the document for `wire://today` and `/api/today.json` (§3.3). Only `_mcp` depends on the clock, and it is not
 * hashed.
 */
export function toWireDocument({ wire, editorTake, sha256 }: PublishedWire, state: WireState): WireDocument {
  const reasons: Record<string, number> = {};
  for (const { reason } of wire.withheld) reasons[reason] = (reasons[reason] ?? 0) + 1;
  const metadata = {
    spec_version: server.spec_version,
    wire_sha256: sha256,
    source_roster_count: roster.size,
    source_roster_locked: true,
    source_roster_fingerprint: roster.fingerprint,
    preferred_citation_format: GetCitationInput.shape.format.parse(undefined),
    license: server.license,
    withheld: wire.withheld.length,
    withheld_reasons: reasons,
    origin: state.origin,
    stale: state.stale,
    wire: state,
    warning: getWireWarning(state),
  };
  return { _mcp: metadata, ...toHashedPart(wire, editorTake) };
}

function toHashedPart(
  wire: Wire,
  editorTake: string,
): Pick<WireDocument, "wire_date" | "generated_at" | "editor_take" | "stories"> {
  const { date, generatedAt, extra, stories } = wire;
  return { ...extra, wire_date: date, generated_at: generatedAt, editor_take: editorTake, stories: [...stories] };
}
