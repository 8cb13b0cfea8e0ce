import type { Wire } from "../../domain/wire.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { toPrintable } from "../../lib/text/text.ts";
import { type Download, download, HttpStatusError, type Network, redactUrl } from "../download.ts";
import { parseWireBytes } from "../parse/parse-wire.ts";
import type { Source } from "./source.ts";

/** Short, because a refresh waits for llms.txt before it serves the wire. */
const LLMS_TXT_TIMEOUT_MS = 2000;
const MAX_LLMS_TXT_BYTES = 100_000;

/** Creates a source that downloads a `today.json`, and the llms.txt of the same site. */
export function createUrlSource(url: string, refreshSeconds: number, network: Network): Source {
  let last: (Download & { wire: Wire }) | undefined;
  const readLlmsTxt = createLlmsTxtMirror(new URL("/llms.txt", url).href, network);

  async function readCurrent(): Promise<Wire> {
    const response = await download(url, network, { accept: "application/json", validators: last?.validators });
    if (last && (!response || isSameBytes(response.bytes, last.bytes))) last = { ...last, ...response };
    else if (response)
      last = { ...response, wire: await parseWireBytes(response.bytes, "upstream", network.now(), response.charset) };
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

/** The returned function never throws: a transient error keeps the last copy, and a 404 or 410 clears it. */
function createLlmsTxtMirror(url: string, network: Network): () => Promise<string | undefined> {
  let last: { text: string; validators: Download["validators"] } | undefined;
  const withShortTimeout = {
    ...network,
    timeoutMs: Math.min(network.timeoutMs ?? LLMS_TXT_TIMEOUT_MS, LLMS_TXT_TIMEOUT_MS),
  };
  return async () => {
    try {
      const response = await download(url, withShortTimeout, { accept: "text/plain", validators: last?.validators });
      const text =
        response &&
        response.bytes.length <= MAX_LLMS_TXT_BYTES &&
        toPrintable(decodeText(response.bytes, response.charset));
      // Sites with a catch-all route answer with a page, or with the wire again.
      if (text && !/^(<!doctype|<html|<\?xml|\{)/i.test(text)) {
        last = { text: `${text}\n`, validators: response.validators };
      }
    } catch (error) {
      if (error instanceof HttpStatusError && (error.status === 404 || error.status === 410)) last = undefined;
    }
    return last?.text;
  };
}

function isSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
