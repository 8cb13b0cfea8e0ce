import { limits } from "../../../generated/catalogue.ts";
import { type PublishedWire, toWireDocument } from "../../domain/published-wire.ts";
import type { Context } from "../../handlers/context.ts";
import { digest } from "../../lib/hash.ts";

const prepared = new WeakMap<PublishedWire, { stale: boolean; etag: string; text: string }>();

/** /api/today.json. The tag covers `_mcp` too, so a cached copy cannot hide that the wire has gone stale. */
export async function todayJson(request: Request, context: Context): Promise<Response> {
  const { today, state } = await context.wire();
  let ready = prepared.get(today);
  if (ready?.stale !== state.stale) {
    const document = toWireDocument(today, state);
    ready = {
      stale: state.stale,
      etag: `"${digest(JSON.stringify(document._mcp), 32)}"`,
      text: JSON.stringify(document),
    };
    prepared.set(today, ready);
  }
  const headers = { etag: ready.etag, "cache-control": `public, max-age=${limits.cache_seconds}` };
  const held = request.headers.get("if-none-match") ?? "";
  if (held === "*" || held.includes(ready.etag)) return new Response(null, { status: 304, headers });
  return new Response(ready.text, { headers: { ...headers, "content-type": "application/json; charset=utf-8" } });
}
