import type { UsageCounter } from "./usage.ts";

/** What wrangler.jsonc binds. */
export type Bindings = {
  readonly WIRE: KVNamespace;
  readonly USAGE: DurableObjectNamespace<UsageCounter>;
  /** A binding cannot say what its limit is, so its name does. */
  readonly [limiter: `RATE_LIMIT_${number}`]: RateLimit | undefined;
  readonly [variable: `CHATBOTNEWS_${string}`]: unknown;
};
