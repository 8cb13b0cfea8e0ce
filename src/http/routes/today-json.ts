import { type PublishedWire, toWireDocument } from "../../domain/published-wire.ts";
import type { Context } from "../../handlers/context.ts";
import { digest } from "../../lib/hash.ts";

interface SerializedWire {
  readonly stale: boolean;
  readonly text: string;
  /** The ETag. It covers `_mcp` too, so a cached copy cannot hide that the wire has gone stale. */
  readonly tag: string;
}

const cache = new WeakMap<PublishedWire, SerializedWire>();

/** The body of /api/today.json, serialised once for each wire. */
export async function serializeToday(context: Context): Promise<SerializedWire> {
  const { today, state } = await context.retry(async () => {
    const wire = await context.wire();
    return { today: await wire.today(), state: wire.state };
  });
  const cached = cache.get(today);
  if (cached?.stale === state.stale) return cached;
  const document = toWireDocument(today, state);
  const tag = `"${digest(JSON.stringify(document._mcp), 32)}"`;
  const serialized = { stale: state.stale, text: JSON.stringify(document), tag };
  cache.set(today, serialized);
  return serialized;
}
