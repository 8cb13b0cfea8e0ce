import { join } from "node:path";
import type { TestHarness } from "wrangler";

export interface LocalWorker {
  /** The origin, such as http://127.0.0.1:40123. */
  readonly base: string;
  readonly harness: TestHarness;
}

/** Starts the Worker of wrangler.jsonc in local workerd, with local bindings. The wire source must be local. */
export async function startWorker(vars: { CHATBOTNEWS_WIRE: string } & Record<string, string>): Promise<LocalWorker> {
  Object.assign(process.env, {
    WRANGLER_SEND_METRICS: "false",
    WRANGLER_HIDE_BANNER: "true",
    CLOUDFLARE_CF_FETCH_ENABLED: "false",
  });
  const { createTestHarness } = await import("wrangler");
  const harness = createTestHarness({
    workers: [{ configPath: join(import.meta.dirname, "../wrangler.jsonc"), vars }],
  });
  return { base: (await harness.listen()).url.origin, harness };
}
