// Starts the servers that the benchmark and the endurance run use.

import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { type ServerProcess, startServer } from "../../scripts/support/server-process.ts";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import { type LocalWorker, startWorker } from "../../scripts/support/workerd.ts";
import type { WireFile } from "./wires.ts";

/** The rate limiter still counts every request, but never rejects one. */
const RATE_LIMIT = "1000000000";

export interface LoadedWorker extends LocalWorker {
  /** Serves `wire` as upstream and triggers the cron job, which ingests it. */
  publish(wire: WireFile): Promise<void>;
}

/** Listens on a free loopback port, and returns the origin. */
export async function listenOnLoopback(listener: RequestListener, { keepProcessAlive = false } = {}): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  if (!keepProcessAlive) server.unref().on("connection", (socket) => socket.unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Starts the built server as an operator would. The archive is empty unless the flags name one. */
export function startNodeServer(wire: string, ...flags: string[]): Promise<ServerProcess> {
  const archive = flags.includes("--archive") ? [] : ["--archive", createTempDir()];
  return startServer(["--wire", wire, ...archive, "--rate-limit", RATE_LIMIT, ...flags]);
}

/** Starts the Worker in local workerd, and ingests each wire with one cron run. */
export async function startLoadedWorker(wires: readonly WireFile[], configPath?: string): Promise<LoadedWorker> {
  let currentWire: WireFile | undefined;
  const upstream = await listenOnLoopback((_request, response) => response.end(JSON.stringify(currentWire)));
  const worker = await startWorker(
    {
      CHATBOTNEWS_WIRE: `${upstream}/today.json`,
      CHATBOTNEWS_RATE_LIMIT: RATE_LIMIT,
    },
    configPath,
  );
  const publish = async (wire: WireFile): Promise<void> => {
    currentWire = wire;
    await worker.harness.getWorker().scheduled({ cron: "*/5 * * * *" });
  };
  for (const wire of wires) await publish(wire);
  return { ...worker, publish };
}
