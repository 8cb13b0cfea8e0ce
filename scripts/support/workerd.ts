// Starts the Worker of wrangler.jsonc in local workerd, with local bindings.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import type { TestHarness, TestHarnessOptions } from "wrangler";
import type { Controls, KvEntries, Usage } from "./instrumented-worker-types.ts";

export interface LocalWorker {
  /** The origin, such as http://127.0.0.1:40123. */
  readonly base: string;
  readonly harness: TestHarness;
}

/** A request goes to the isolate that its `x-isolate` header names. */
export interface InstrumentedWorker extends LocalWorker {
  /** Changes the given controls, and keeps the others. */
  set(controls: Controls): Promise<void>;
  cron(isolate?: string): Promise<Usage>;
  /** What has been used since the last call of this, or the start of the last cron run. */
  takeUsage(): Promise<Usage>;
  /** Replaces every isolate, and keeps the storage. */
  restart(): Promise<void>;
  /** Empties KV and D1, restarts, and replaces all the controls. */
  reset(controls: Controls): Promise<void>;
  /** Resolves once an operation is held by the `stall` control. */
  waitForStall(): Promise<void>;
  /** Starts workerd again on the same storage, after it was killed. */
  revive(): Promise<void>;
  sql(statement: string): Promise<unknown[][]>;
  put(entries: KvEntries): Promise<void>;
  listKeys(): Promise<string[]>;
}

const ROOT = join(import.meta.dirname, "../..");
export const WORKER_CONFIG = join(ROOT, "wrangler.jsonc");

/** The wire source must be local. */
export function startWorker(
  vars: { CHATBOTNEWS_WIRE: string } & Record<string, string>,
  configPath = WORKER_CONFIG,
): Promise<LocalWorker> {
  return listen({ workers: [{ configPath, vars }] });
}

/** The same Worker behind scripts/support/instrumented-worker.ts, which reaches no address outside loopback. */
export async function startInstrumentedWorker(): Promise<InstrumentedWorker> {
  const config = { ...parse(readFileSync(WORKER_CONFIG, "utf8")), main: "scripts/support/instrumented-worker.ts" };
  const worker = await listen({ root: ROOT, workers: [{ config }] });
  const send = async <Result>(path: string, body: unknown = null, isolate = ""): Promise<Result> => {
    const init = { method: "POST", body: JSON.stringify(body), headers: { "x-isolate": isolate } };
    const response = await worker.harness.getWorker().fetch(worker.base + path, init);
    if (!response.ok) throw new Error(`${path} failed: ${await response.text()}`);
    return response.json() as Promise<Result>;
  };
  let controls: Controls = {};
  const replaceControls = (next: Controls): Promise<void> => {
    controls = next;
    return send("/_controls", controls);
  };
  return {
    ...worker,
    set: (changes) => replaceControls({ ...controls, ...changes }),
    cron: (isolate) => send("/_cron", null, isolate),
    takeUsage: () => send("/_usage"),
    restart: () => send("/_restart"),
    reset: async (next) => {
      await replaceControls(next);
      await send("/_restart");
      await send("/_clear");
    },
    waitForStall: () => send("/_stalled"),
    revive: async () => {
      await worker.harness.update({
        root: ROOT,
        workers: [{ config: { ...config, vars: { ...config.vars, START: crypto.randomUUID() } } }],
      });
      await replaceControls(controls);
    },
    sql: (statement) => send("/_sql", statement),
    put: (entries) => send("/_put", entries),
    listKeys: () => send("/_keys"),
  };
}

async function listen(options: TestHarnessOptions): Promise<LocalWorker> {
  Object.assign(process.env, {
    WRANGLER_SEND_METRICS: "false",
    WRANGLER_HIDE_BANNER: "true",
    CLOUDFLARE_CF_FETCH_ENABLED: "false",
  });
  const { createTestHarness } = await import("wrangler");
  const harness = createTestHarness(options);
  return { base: (await harness.listen()).url.origin, harness };
}
