// An entry point for tests and benchmarks, never deployed. It runs the real Worker on the real local bindings, and adds
// what workerd lacks: several isolates, a clock that can be moved, failing storage, and counts of what a run used.

import type { Bindings } from "../../src/runtime/cloudflare/bindings.ts";
import { createWorker, type Worker } from "../../src/runtime/cloudflare/worker.ts";
import type { Controls, KvEntries, Usage } from "./instrumented-worker-types.ts";

export { UsageCounter } from "../../src/runtime/cloudflare/usage.ts";

const createUsage = (): Usage => ({
  d1Calls: 0,
  d1Statements: 0,
  rowsRead: 0,
  rowsWritten: 0,
  storyWrites: 0,
  kvOperations: 0,
  kvWrites: 0,
  fetches: 0,
  peakConnections: 0,
});

const isolates = new Map<string, Worker>();
let controls: Controls = {};
let usage = createUsage();
let connections = 0;
let hasStalled = false;

/** `operation` is a KV method and its key, such as "KV put a/day/2026-01-01", "USAGE", or "D1" and a batch's SQL. */
async function injectFault(operation: string): Promise<void> {
  if (controls.fail && new RegExp(controls.fail, "s").test(operation)) throw new Error("injected fault");
  while (controls.stall && new RegExp(controls.stall, "s").test(operation)) {
    hasStalled = true;
    await scheduler.wait(10);
  }
}

function instrumentD1(d1: D1Database): D1Database {
  const sqlByStatement = new WeakMap<D1PreparedStatement, string>();
  const prepare = (sql: string): Pick<D1PreparedStatement, "bind"> => ({
    bind: (...values) => {
      const statement = d1.prepare(sql).bind(...values);
      sqlByStatement.set(statement, sql);
      return statement;
    },
  });
  const batch = async (statements: D1PreparedStatement[]): Promise<D1Result[]> => {
    const sql = statements.map((statement) => sqlByStatement.get(statement) ?? "");
    await injectFault(`D1 ${sql.join("; ")}`);
    usage.d1Calls++;
    usage.d1Statements += sql.length;
    usage.storyWrites += sql.filter((text) =>
      /^(INSERT|UPDATE|DELETE)[A-Z ]* (stories|listings|postings)/.test(text),
    ).length;
    const results = await d1.batch(statements);
    for (const { meta } of results) {
      usage.rowsRead += meta.rows_read;
      usage.rowsWritten += meta.rows_written;
    }
    return results;
  };
  return { prepare, batch } as unknown as D1Database;
}

function instrumentKv(kv: KVNamespace): KVNamespace {
  return new Proxy(kv, {
    get:
      (_target, method: "get" | "put" | "list" | "delete") =>
      async (...args: unknown[]) => {
        await injectFault(`KV ${method} ${args[0]}`);
        usage.kvOperations++;
        if (method === "put") usage.kvWrites++;
        return Reflect.apply(kv[method], kv, args);
      },
  });
}

function instrumentCounter(counters: Bindings["USAGE"]): Bindings["USAGE"] {
  const getByName = (name: string): object => ({
    add: (counts: never) => injectFault("USAGE").then(() => counters.getByName(name).add(counts)),
    read: () => injectFault("USAGE").then(() => counters.getByName(name).read()),
  });
  return { getByName } as unknown as Bindings["USAGE"];
}

/** Sends https://host/path to STAND_IN/host/path, and refuses any other address that is not on loopback. */
const fetchLocally: typeof fetch = async (input, init) => {
  const url = new URL(String(input));
  const isLocal = url.hostname === "127.0.0.1";
  if (!isLocal && !controls.standIn) throw new Error(`${url.host} has no stand-in`);
  usage.fetches++;
  usage.peakConnections = Math.max(usage.peakConnections, ++connections);
  try {
    return await fetch(isLocal ? url : `${controls.standIn}/${url.host}${url.pathname}${url.search}`, init);
  } finally {
    connections--;
  }
};

function getIsolate(name: string, bindings: Bindings): Worker {
  const worker =
    isolates.get(name) ??
    createWorker(
      {
        ...bindings,
        ...controls.vars,
        WIRE: instrumentKv(bindings.WIRE),
        USAGE: instrumentCounter(bindings.USAGE),
        INDEX: controls.hasNoIndex ? undefined : instrumentD1(bindings.INDEX as D1Database),
      },
      { fetch: fetchLocally, now: () => Date.now() + (controls.clockOffsetMs ?? 0) },
    );
  isolates.set(name, worker);
  return worker;
}

async function clearStorage({ WIRE, INDEX }: Bindings): Promise<void> {
  for (const { name } of (await WIRE.list()).keys) await WIRE.delete(name);
  const tables = await INDEX?.prepare(
    "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_cf*' AND name NOT GLOB 'postings_*'",
  ).raw();
  if (tables?.length) await INDEX?.batch(tables.map(([name]) => INDEX.prepare(`DROP TABLE ${name}`)));
}

export default {
  async fetch(request, bindings) {
    const isolate = (): Worker => getIsolate(request.headers.get("x-isolate") ?? "", bindings);
    switch (new URL(request.url).pathname) {
      case "/_controls":
        controls = await request.json();
        return Response.json(null);
      case "/_restart":
        isolates.clear();
        return Response.json(null);
      case "/_stalled":
        while (!hasStalled) await scheduler.wait(10);
        hasStalled = false;
        return Response.json(null);
      case "/_clear":
        await clearStorage(bindings);
        return Response.json(null);
      case "/_sql":
        return Response.json(await bindings.INDEX?.prepare(await request.json()).raw());
      case "/_put":
        for (const [key, { value, metadata }] of Object.entries(await request.json<KvEntries>())) {
          await bindings.WIRE.put(key, value, { metadata });
        }
        return Response.json(null);
      case "/_keys":
        return Response.json((await bindings.WIRE.list()).keys.map(({ name }) => name));
      case "/_usage": {
        const used = usage;
        usage = createUsage();
        return Response.json(used);
      }
      case "/_cron":
        usage = createUsage();
        await isolate().refresh();
        return Response.json(usage);
      default:
        return isolate().fetch(request);
    }
  },
} satisfies ExportedHandler<Bindings>;
