// The period that a list covers, and what a result must say when the archive is not all there.

import type { Period } from "../../../generated/schemas.ts";
import { addDays } from "../../lib/dates/dates.ts";
import { pluralize } from "../../lib/text/text.ts";
import type { ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";

/** Instants. Both ends are included, and a missing one is open. */
export interface TimeRange {
  readonly since?: string | undefined;
  readonly until?: string | undefined;
}

export interface ResolvedPeriod {
  readonly filter: TimeRange;
  /** The fields that every list's result has. */
  readonly fields: { period: Period; wire: ServedWire["state"]; notices?: string[] };
}

interface PeriodOptions {
  /** Whether the result also depends on the stories before the period, so that a gap there matters too. */
  readonly readsEarlier: boolean;
}

const UNREADABLE_DATES_SHOWN = 5;

/** The period that the arguments ask for. Without either, it is the last `windowDays` days of the wire. */
export function resolvePeriod(wire: ServedWire, { since, until }: TimeRange, options?: PeriodOptions): ResolvedPeriod {
  if (since && until && since > until) {
    throw new ArgumentError(`since (${since}) is later than until (${until}). Swap them, or leave one out.`);
  }
  return describePeriod(wire, since || until ? { since, until } : { since: getDefaultStart(wire) }, options);
}

export function getDefaultStart(wire: ServedWire): string {
  return `${addDays(wire.state.date, 1 - wire.windowDays)}T00:00:00Z`;
}

export function hasStoriesBeforeDefaultPeriod(wire: ServedWire): boolean {
  const firstDate = wire.index.summary?.firstDate;
  return typeof firstDate === "string" && firstDate < getDefaultStart(wire).slice(0, 10);
}

/** The first date from which every wire is indexed. A stray story can be older. */
export function getHistoryStart(wire: ServedWire): string {
  return wire.index.summary?.progress?.coveredFrom ?? wire.dates.at(-1) ?? wire.state.date;
}

/** A period is reported as far as the archive reaches, so that nobody takes it to cover more. */
export function describePeriod(wire: ServedWire, filter: TimeRange, options?: PeriodOptions): ResolvedPeriod {
  const { firstDate, lastDate, progress } = wire.index.summary ?? {};
  const first = progress?.coveredFrom ?? earliest(firstDate, wire.dates.at(-1), wire.state.date);
  const last = latest(lastDate, wire.state.date);
  const [askedFrom, askedTo] = [filter.since?.slice(0, 10), filter.until?.slice(0, 10)];
  const from = earliest(latest(askedFrom, first), askedTo);
  const to = latest(earliest(askedTo, last), from);
  const isOutside = from > last || (to < first && !progress);
  const notices = [
    ...listGaps(wire, options?.readsEarlier ? { until: filter.until } : filter),
    ...(isOutside ? [`The archive runs from ${first} to ${last}.`] : []),
  ];
  // An index that is being built can hold some days before the ones that it covers whole.
  const start = progress ? latest(filter.since, `${progress.coveredFrom}T00:00:00Z`) : filter.since;
  return {
    filter: { ...filter, since: start },
    fields: { period: { from, to }, wire: wire.state, ...toNotices(notices) },
  };
}

/** Says which parts of a period could not be searched. */
export function listGaps({ index }: ServedWire, { since = "", until = "9999" }: TimeRange): string[] {
  const { progress, unreadableDates = [] } = index.summary ?? {};
  const unreadable = unreadableDates.filter((date) => date >= since.slice(0, 10) && date <= until);
  const shown =
    unreadable.slice(0, UNREADABLE_DATES_SHOWN).join(", ") + (unreadable.length > UNREADABLE_DATES_SHOWN ? ", …" : "");
  return [
    progress &&
      since < progress.coveredFrom &&
      `PARTIAL: the archive is still being indexed (${progress.indexedDays} of ${progress.totalDays} days), so this covers only the stories since ${progress.coveredFrom}.`,
    unreadable.length > 0 &&
      `PARTIAL: ${pluralize(unreadable.length, "day")} of the archive cannot be read (${shown}), so stories may be missing.`,
  ].filter((notice) => typeof notice === "string");
}

export function addNotices<Fields extends { notices?: string[] | undefined }>(
  fields: Fields,
  notices: readonly (string | undefined)[],
): Fields {
  return { ...fields, ...toNotices([...(fields.notices ?? []), ...notices]) };
}

/** A result has `notices` only when there are any. */
export function toNotices(notices: readonly (string | undefined)[]): { notices?: string[] } {
  const given = notices.filter((notice) => notice !== undefined);
  return given.length > 0 ? { notices: given } : {};
}

export function formatPeriod({ from, to }: Period): string {
  return from === to ? `on ${from}` : `from ${from} to ${to}`;
}

function earliest(...dates: (string | null | undefined)[]): string {
  return dates.filter(Boolean).sort()[0] ?? "";
}

function latest(...dates: (string | null | undefined)[]): string {
  return dates.filter(Boolean).sort().at(-1) ?? "";
}
