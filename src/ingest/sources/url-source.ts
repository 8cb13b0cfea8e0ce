// A source that downloads a `today.json`, and the llms.txt of the same site.

import { digestBytes } from "../../lib/hash.ts";
import { decodeText } from "../../lib/text/decode.ts";
import { toPrintable } from "../../lib/text/text.ts";
import { download, HttpStatusError, type Network, redactUrl, type Validators } from "../download.ts";
import { parseWireBytes } from "../parse/parse-wire.ts";
import type { Source, SourceResult } from "./source.ts";

interface UrlState {
  readonly validators: Validators;
  /** Of the body, for a site that sends no validators. */
  readonly hash: string;
  readonly llmsValidators: Validators | undefined;
}

interface LlmsTxt {
  readonly text: string | undefined;
  readonly validators: Validators | undefined;
}

/** Short, because a refresh waits for llms.txt before it serves the wire. */
const LLMS_TXT_TIMEOUT_MS = 2000;
const MAX_LLMS_TXT_BYTES = 100_000;

export function createUrlSource(url: string, refreshSeconds: number, network: Network): Source {
  async function read(previous?: SourceResult): Promise<SourceResult> {
    const last = previous?.state as UrlState | undefined;
    const response = await download(url, network, { accept: "application/json", validators: last?.validators });
    const hash = response ? await digestBytes(response.bytes) : last?.hash;
    const current =
      response && hash !== last?.hash
        ? await parseWireBytes(response.bytes, "upstream", network.now(), response.charset)
        : previous?.current;
    if (!current) throw new Error("it answered without a body");
    const llmsTxt = await readLlmsTxt(url, network, { text: previous?.siteLlmsTxt, validators: last?.llmsValidators });
    const state = { validators: response?.validators ?? last?.validators, hash, llmsValidators: llmsTxt.validators };
    return { current, history: [], siteLlmsTxt: llmsTxt.text, state };
  }

  return { name: redactUrl(url), publicName: redactUrl(url), refreshSeconds, origin: "upstream", read };
}

/** Never throws: a transient error keeps the last copy, and a 404 or 410 clears it. */
async function readLlmsTxt(wireUrl: string, network: Network, last: LlmsTxt): Promise<LlmsTxt> {
  const timeoutMs = Math.min(network.timeoutMs ?? LLMS_TXT_TIMEOUT_MS, LLMS_TXT_TIMEOUT_MS);
  try {
    const url = new URL("/llms.txt", wireUrl).href;
    const response = await download(
      url,
      { ...network, timeoutMs },
      { accept: "text/plain", validators: last.validators },
    );
    if (!response || response.bytes.length > MAX_LLMS_TXT_BYTES) return last;
    const text = toPrintable(decodeText(response.bytes, response.charset));
    // Sites with a catch-all route answer with a page, or with the wire again.
    return text && !/^(<!doctype|<html|<\?xml|\{)/i.test(text)
      ? { text: `${text}\n`, validators: response.validators }
      : last;
  } catch (error) {
    const isGone = error instanceof HttpStatusError && (error.status === 404 || error.status === 410);
    return isGone ? { text: undefined, validators: undefined } : last;
  }
}
