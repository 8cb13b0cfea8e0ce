import { server } from "../../../generated/catalogue.ts";
import type { WireState } from "../../../generated/schemas.ts";
import { getWireState, getWireWarning } from "../../domain/wire.ts";
import { createClock } from "../../lib/dates/clock.ts";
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
  readonly refreshed_at: string | null;
  readonly last_error: string | null;
  readonly errors: readonly { readonly at: string; readonly message: string }[];
}

const ERRORS_SHOWN = 40;

export async function getHealth(live: LiveWire, now: () => number): Promise<Health> {
  const snapshot = await live.snapshot();
  const { refreshedAt, failures } = live.refreshState();
  const wire = snapshot?.today.wire;
  const state = wire && getWireState(wire, createClock(now()));
  return {
    status: toStatus(state),
    version: server.version,
    origin: state?.origin ?? null,
    age_seconds: wire ? Math.max(0, Math.round((now() - Date.parse(wire.generatedAt)) / 1000)) : null,
    stale: state?.stale ?? null,
    wire: state ?? null,
    stories: wire?.stories.length ?? 0,
    withheld: wire?.withheld.length ?? 0,
    archived_days: snapshot?.dates.length ?? 0,
    refreshed_at: refreshedAt ?? null,
    last_error: failures[0]?.publicMessage ?? null,
    errors: failures.slice(0, ERRORS_SHOWN).map(({ at, publicMessage }) => ({ at, message: publicMessage })),
  };
}

function toStatus(state: WireState | undefined): Health["status"] {
  if (!state) return "no_wire";
  if (state.origin === "sample") return "sample";
  return getWireWarning(state) ? "stale" : "ok";
}
