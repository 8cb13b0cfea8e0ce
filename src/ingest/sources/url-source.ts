import type { Wire } from "../../domain/wire.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { toPrintable } from "../../lib/text/text.ts";
import { type Download, download, HttpStatusError, type Network, redactUrl } from "../download.ts";
import { parseWireBytes } from "../parse/parse-wire.ts";
import type { Source } from "./source.ts";

/** The wire waits for the mirror, so the mirror gets little time. */
const LLMS_TIMEOUT_MS = 2000;
const MAX_LLMS_TXT_BYTES = 100_000;

/** A `today.json` on the web, with the llms.txt of its site. */
export function createUrlSource(url: string, refreshSeconds: number, network: Network): Source {
  let last: (Download & { wire: Wire }) | undefined;
  const readLlmsTxt = createLlmsTxtMirror(new URL("/llms.txt", url).href, network);

  async function readCurrent(): Promise<Wire> {
    const reply = await download(url, network, { accept: "application/json", validators: last?.validators });
    if (last && (!reply || isSameBytes(reply.bytes, last.bytes))) last = { ...last, ...reply };
    else if (reply)
      last = { ...reply, wire: await parseWireBytes(reply.bytes, "upstream", network.now(), reply.charset) };
    if (!last) throw new Error("it answered without a body");
    return last.wire;
  }

  return {
    name: redactUrl(url),
    publicName: redactUrl(url),
    refreshSeconds,
    origin: "upstream",
    read: async () => ({ current: await readCurrent(), history: [], siteLlmsTxt: await readLlmsTxt() }),
  };
}

/** Never fails: a passing fault keeps the last copy, and a site without the file has none. */
function createLlmsTxtMirror(url: string, network: Network): () => Promise<string | undefined> {
  let last: { text: string; validators: Download["validators"] } | undefined;
  const withShortTimeout = { ...network, timeoutMs: Math.min(network.timeoutMs ?? LLMS_TIMEOUT_MS, LLMS_TIMEOUT_MS) };
  return async () => {
    try {
      const reply = await download(url, withShortTimeout, { accept: "text/plain", validators: last?.validators });
      const text =
        reply && reply.bytes.length <= MAX_LLMS_TXT_BYTES && toPrintable(decodeText(reply.bytes, reply.charset));
      // Sites with a catch-all route answer with a page, or with the wire again.
      if (text && !/^(<!doctype|<html|<\?xml|\{)/i.test(text))
        last = { text: `${text}\n`, validators: reply.validators };
    } catch (error) {
      if (error instanceof HttpStatusError && (error.status === 404 || error.status === 410)) last = undefined;
    }
    return last?.text;
  };
}

function isSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}
