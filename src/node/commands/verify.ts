import { decodeText, parseJson } from "../../sources/decoding.ts";
import { download, publicAddress } from "../../sources/download.ts";
import { hashDocument } from "../../wire/provenance.ts";
import { finish } from "../../wire/steps.ts";
import { isRecord, oneLine } from "../../wire/text.ts";
import { causeOf } from "../file-errors.ts";
import { readSmallFile } from "../small-file.ts";

/** Recomputes a published wire's hash, and fails unless it is the one that the wire states. */
export async function verify(place: string): Promise<number> {
  const isUrl = /^https?:\/\//i.test(place) && URL.canParse(place);
  const name = oneLine(isUrl ? publicAddress(place) : place);
  try {
    const document = parseJson(decodeText(await (isUrl ? fetchBytes(place) : readSmallFile(place))));
    const stated = isRecord(document) && isRecord(document._mcp) ? document._mcp.wire_sha256 : undefined;
    if (!isRecord(document) || typeof stated !== "string" || !/^[\da-f]{64}$/i.test(stated)) {
      throw new Error("it states no _mcp.wire_sha256. Verify what a server gives at /api/today.json");
    }
    const computed = finish(hashDocument(document));
    if (computed !== stated.toLowerCase()) {
      throw new Error(`MISMATCH: it has been changed. It states ${stated}, and its content hashes to ${computed}`);
    }
    process.stdout.write(`OK: ${name} hashes to ${computed}, as it states.\n`);
    return 0;
  } catch (error) {
    throw new Error(`${name}: ${error instanceof RangeError ? "it is nested too deeply" : causeOf(error)}`);
  }
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  return (await download(url, { fetch, now: Date.now }, { accept: "application/json" }))?.bytes ?? new Uint8Array();
}
