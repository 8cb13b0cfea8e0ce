import type { Origin } from "../../generated/schemas.ts";
import { finishInSlices } from "../wire/steps.ts";
import type { Wire } from "../wire/wire.ts";
import { readWire } from "../wire/wire-reading.ts";
import { decodeText, parseJson } from "./decoding.ts";

/** The wire in the bytes of a `today.json`, from a file or a URL alike. */
export async function readWireDocument(
  bytes: Uint8Array,
  origin: Origin,
  now: number,
  charset?: string,
): Promise<Wire> {
  return finishInSlices(readWire(parseJson(decodeText(bytes, charset)), origin, now));
}
