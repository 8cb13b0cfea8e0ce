// Converts a wall-clock time to UTC, given its zone as an offset, an abbreviation or a name.

import { DAY_MS, HOUR_MS } from "./dates.ts";

/** Where an abbreviation has two meanings, RFC 822's American one and British Summer Time are what feeds mean. */
const ABBREVIATIONS_BY_HOURS = `
  -10 hst, -9 akst, -8 pst akdt, -7 mst pdt, -6 cst mdt, -5 est cdt cot pet, -4 edt clt, -3.5 nst, -3 adt art brt clst,
  -2.5 ndt, 0 z ut utc gmt wet, 1 bst cet met mez wat west, 2 cest mest mesz eet cat sast, 3 eest eat idt msk trt, 5 pkt,
  5.75 npt, 7 ict wib, 8 awst hkt myt pht sgt, 9 jst kst, 9.5 acst, 10 aest, 10.5 acdt, 11 aedt, 12 nzst, 13 nzdt`;
const OFFSET_HOURS = new Map(
  ABBREVIATIONS_BY_HOURS.split(",").flatMap((group) => {
    const [hours, ...names] = group.trim().split(" ");
    return names.map((name) => [name, Number(hours)] as const);
  }),
);
/** IST is India, Ireland or Israel; AST is Atlantic or Arabia; and so on. */
const AMBIGUOUS = new Set(["ist", "ast", "gst", "sst", "amt", "act", "ect"]);
/** These follow daylight saving time. */
const REGIONS = new Map([
  ["et", "America/New_York"],
  ["ct", "America/Chicago"],
  ["mt", "America/Denver"],
  ["pt", "America/Los_Angeles"],
  ["aet", "Australia/Sydney"],
]);
const AMERICAN_NAME = /^(?:us\/)?([ecmp])(?:astern|entral|ountain|acific)(?: ([sd])(?:tandard|aylight))?(?: time)?$/;
const UTC_NAME = /^(?:coordinated universal|greenwich mean) time$/;
const OFFSET = /^(?:z|utc?|gmt)? ?([+-])([01]?\d):?([0-5]\d)?(?: [a-z]{1,5}| [+-]\d{2,4})?(?: m=\S+)?$/;
const formats = new Map<string, Intl.DateTimeFormat>();

/** `wallTime` is the time as if it were UTC, and `zone` is in lower case. Undefined if the zone is unknown. */
export function toUtc(wallTime: number, zone: string): number | "ambiguous" | undefined {
  const [, first = "", bracketed = ""] = /^(.*?) ?(?:[([](.*)[)\]])?$/.exec(zone) ?? [];
  const offset = OFFSET.exec(first) ?? OFFSET.exec(bracketed) ?? OFFSET.exec(first.replace(/^[a-z]{3,4} /, ""));
  if (offset) return wallTime - Number(`${offset[1]}1`) * (Number(offset[2]) * 60 + Number(offset[3] ?? 0)) * 60_000;
  const name = (first || bracketed || "utc").replace(AMERICAN_NAME, "$1$2t").replace(UTC_NAME, "utc");
  const hours = OFFSET_HOURS.get(name);
  if (hours !== undefined) return wallTime - hours * HOUR_MS;
  if (AMBIGUOUS.has(name)) return "ambiguous";
  const region = REGIONS.get(name) ?? (/^[a-z]+\/[a-z_/-]+$/.test(name) ? name : undefined);
  const format = region && getFormat(region);
  return format ? resolveInRegion(wallTime, format) : undefined;
}

/** When the clocks change, one hour comes twice and another not at all. */
function resolveInRegion(wallTime: number, format: Intl.DateTimeFormat): number | "ambiguous" | undefined {
  const getOffset = (time: number): number => {
    const zone = format.formatToParts(time).find(({ type }) => type === "timeZoneName")?.value ?? "";
    return -Number(toUtc(0, zone.toLowerCase().replace("−", "-")));
  };
  const offsets = new Set([wallTime - DAY_MS, wallTime + DAY_MS].map(getOffset).filter(Number.isFinite));
  const times = [...offsets]
    .filter((offset) => getOffset(wallTime - offset) === offset)
    .map((offset) => wallTime - offset);
  return times.length > 1 ? "ambiguous" : times[0];
}

function getFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    formats.set(timeZone, format);
    return format;
  } catch {
    return undefined;
  }
}
