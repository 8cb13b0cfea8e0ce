// The document of /health: the state of the wire, the index and each publication.

import { server } from "../../../generated/catalogue.ts";
import { roster } from "../../../generated/roster.ts";
import type { WireState } from "../../../generated/schemas.ts";
import { getWireState, getWireWarning } from "../../domain/wire.ts";
import { createContext } from "../../handlers/context.ts";
import { type CoverageReport, loadCoverage, reportCoverage } from "../../handlers/shared/coverage.ts";
import { createClock } from "../../lib/dates/clock.ts";
import type { IndexSummary } from "../../storage/index/index-reader.ts";
import type { LiveWire } from "../../storage/snapshot.ts";

/** The document of /health. */
export interface Health {
  readonly status: "ok" | "stale" | "sample" | "no_wire";
  readonly version: string;
  readonly origin: WireState["origin"] | null;
  readonly age_seconds: number | null;
  readonly stale: boolean | null;
  readonly wire: WireState | null;
  readonly stories: number;
  readonly withheld: number;
  readonly archived_days: number;
  readonly index: IndexHealth | null;
  readonly publications: readonly ({ readonly name: string } & CoverageReport)[];
  readonly refreshed_at: string | null;
  readonly last_error: string | null;
  readonly errors: readonly { readonly at: string; readonly message: string }[];
}

interface IndexHealth {
  readonly status: "ready" | "building";
  readonly stories: number;
  /** The dates that searches cover. */
  readonly from: string | null;
  readonly to: string | null;
  readonly indexed_days: number;
  readonly total_days: number;
}

const ERRORS_SHOWN = 40;

export async function getHealth(live: LiveWire, now: () => number): Promise<Health> {
  const publications = await listPublications(live, now());
  const snapshot = await live.snapshot();
  const { refreshedAt, failures } = live.refreshState();
  const wire = snapshot?.current;
  const summary = snapshot?.index.summary;
  const state = wire && getWireState(wire, createClock(now()));
  return {
    status: toStatus(state),
    version: server.version,
    origin: state?.origin ?? null,
    age_seconds: wire ? Math.max(0, Math.round((now() - Date.parse(wire.generatedAt)) / 1000)) : null,
    stale: state?.stale ?? null,
    wire: state ?? null,
    stories: wire?.storyCount ?? 0,
    withheld: wire?.withheldCount ?? 0,
    archived_days: snapshot?.dates.length ?? 0,
    index: snapshot && summary ? toIndexHealth(summary, snapshot.dates.length) : null,
    publications,
    refreshed_at: refreshedAt ?? null,
    last_error: failures[0]?.publicMessage ?? null,
    errors: failures.slice(0, ERRORS_SHOWN).map(({ at, publicMessage }) => ({ at, message: publicMessage })),
  };
}

/** /health answers even when the index does not. The times of the last stories are then missing, and `errors` says why. */
async function listPublications(live: LiveWire, now: number): Promise<Health["publications"]> {
  const context = createContext(live, createClock(now));
  const report = await context
    .retry(async () => loadCoverage(await context.wireIfLoaded()))
    .catch(async () => {
      const snapshot = await live.snapshot();
      return snapshot ? (name: string) => reportCoverage(snapshot, name, undefined) : loadCoverage(undefined);
    });
  return roster.publications.map(({ name }) => ({ name, ...report(name) }));
}

function toIndexHealth({ storyCount, firstDate, lastDate, progress }: IndexSummary, days: number): IndexHealth {
  return {
    status: progress ? "building" : "ready",
    stories: storyCount,
    from: progress?.coveredFrom ?? firstDate,
    to: lastDate,
    indexed_days: progress?.indexedDays ?? days,
    total_days: progress?.totalDays ?? days,
  };
}

function toStatus(state: WireState | undefined): Health["status"] {
  if (!state) return "no_wire";
  if (state.origin === "sample") return "sample";
  return getWireWarning(state) ? "stale" : "ok";
}
