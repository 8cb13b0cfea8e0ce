// The types of the bindings and variables that the Worker is given.

import type { UsageCounter } from "./usage.ts";

/** What wrangler.jsonc binds. */
export type Bindings = {
  readonly WIRE: KVNamespace;
  /** Missing from a configuration that was written for 1.1. */
  readonly INDEX?: D1Database;
  readonly USAGE: DurableObjectNamespace<UsageCounter>;
  /** A binding cannot say what its limit is, so its name does. */
  readonly [limiter: `RATE_LIMIT_${number}`]: RateLimit | undefined;
  readonly [variable: `CHATBOTNEWS_${string}`]: unknown;
};
