// `chatbotnews-mcp verify`: recomputes a published wire's provenance hash.

import { hashDocument } from "../../../domain/provenance.ts";
import { download, redactUrl } from "../../../ingest/download.ts";
import { decodeText, parseJson } from "../../../lib/text/decode.ts";
import { isRecord, toSingleLine } from "../../../lib/text/text.ts";
import { runSync } from "../../../lib/time-slicing.ts";
import { describeFileError } from "../files/errors.ts";
import { readFileWithLimit } from "../files/read-file.ts";

/** Recomputes a published wire's hash, and fails unless it is the one that the wire states. */
export async function verify(location: string): Promise<number> {
  const isUrl = /^https?:\/\//i.test(location) && URL.canParse(location);
  const name = toSingleLine(isUrl ? redactUrl(location) : location);
  try {
    const document = parseJson(decodeText(await (isUrl ? fetchBytes(location) : readFileWithLimit(location))));
    const stated = isRecord(document) && isRecord(document._mcp) ? document._mcp.wire_sha256 : undefined;
    if (!isRecord(document) || typeof stated !== "string" || !/^[\da-f]{64}$/i.test(stated)) {
      throw new Error("it states no _mcp.wire_sha256. Verify what a server gives at /api/today.json");
    }
    const computed = runSync(hashDocument(document));
    if (computed !== stated.toLowerCase()) {
      throw new Error(`MISMATCH: it has been changed. It states ${stated}, and its content hashes to ${computed}`);
    }
    process.stdout.write(`OK: ${name} hashes to ${computed}, as it states.\n`);
    return 0;
  } catch (error) {
    throw new Error(`${name}: ${error instanceof RangeError ? "it is nested too deeply" : describeFileError(error)}`);
  }
}

async function fetchBytes(url: string): Promise<Uint8Array> {
  return (await download(url, { fetch, now: Date.now }, { accept: "application/json" }))?.bytes ?? new Uint8Array();
}
