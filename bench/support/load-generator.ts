// An HTTP load generator. It writes to raw sockets, so that the client's cost does not dominate the measurement.

import { connect } from "node:net";
import { buildRequest, PROTOCOL_VERSIONS, type ProtocolVersion, type Workload } from "./workloads.ts";

export interface LoadResult {
  readonly perSecond: number;
  /** Latencies, in milliseconds. */
  readonly p50: number;
  readonly p99: number;
  readonly max: number;
  readonly failed: number;
}

export interface LoadOptions {
  readonly version?: ProtocolVersion;
  /** The run ends after this time or this many requests, whichever is given. */
  readonly seconds?: number;
  readonly count?: number;
  readonly connections: number;
}

const LAST_CHUNK = "0\r\n\r\n";
let lastId = 0;

/** Sends requests back to back on each connection. */
export async function runLoad(
  base: string,
  workload: Workload,
  { version = PROTOCOL_VERSIONS[0], seconds = Number.POSITIVE_INFINITY, count, connections }: LoadOptions,
): Promise<LoadResult> {
  const { hostname, port, host } = new URL(base);
  const latencies: number[] = [];
  let [sentCount, failed] = [0, 0];
  const started = performance.now();

  const runConnection = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let sentAt = 0;
      /** Bytes of the reply still to come: infinite if it is chunked, and undefined before its head. */
      let bytesLeft: number | undefined;
      const send = (): void => {
        const { headers, body } = buildRequest(workload(), version, ++lastId);
        const lines = Object.entries({ host, ...headers, "content-length": Buffer.byteLength(body) }).map((pair) =>
          pair.join(": "),
        );
        sentCount++;
        [bytesLeft, sentAt] = [undefined, performance.now()];
        socket.write(`POST /mcp HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n${body}`);
      };
      const buffer = Buffer.alloc(2 ** 20);
      const callback = (size: number): boolean => {
        if (bytesLeft === undefined) {
          const head = buffer.toString("latin1", 0, Math.min(size, 700));
          if (!head.startsWith("HTTP/1.1 200") || head.includes('"error":{')) failed++;
          bytesLeft =
            head.indexOf("\r\n\r\n") + 4 + Number(/content-length: (\d+)/i.exec(head)?.[1] ?? Number.POSITIVE_INFINITY);
        }
        bytesLeft -= size;
        const complete = Number.isFinite(bytesLeft)
          ? bytesLeft <= 0
          : buffer.toString("latin1", size - LAST_CHUNK.length, size) === LAST_CHUNK;
        if (!complete) return true;
        const now = performance.now();
        latencies.push(now - sentAt);
        if (now - started < seconds * 1000 && sentCount !== count) send();
        else socket.destroy();
        return true;
      };
      const socket = connect({ host: hostname, port: Number(port), noDelay: true, onread: { buffer, callback } }, send);
      socket
        .on("error", reject)
        .on("end", () => failed++)
        .on("close", () => resolve());
    });

  await Promise.all(Array.from({ length: connections }, runConnection));
  const perSecond = (1000 * latencies.length) / (performance.now() - started);
  return {
    perSecond,
    p50: quantile(latencies, 0.5),
    p99: quantile(latencies, 0.99),
    max: quantile(latencies, 1),
    failed,
  };
}

/** Returns the value at `fraction` of the sorted values: 0.5 is the median, and 1 the maximum. */
export function quantile(values: readonly number[], fraction: number): number {
  return (
    Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * fraction))] ?? Number.NaN
  );
}
